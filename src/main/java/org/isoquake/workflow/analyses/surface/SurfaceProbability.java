package org.isoquake.workflow.analyses.surface;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.surface.Surface;
import org.isoquake.probability.Estimate;

/**
 * A response surface's probability of exceeding a limit at one intensity.
 *
 * @param ifMissingFail with the runs that gave no result counted as collapses
 */
record SurfaceProbability(Estimate probability, Surface.Exceedance details, double ifMissingFail) {
  /** {@code worst} is the surface with those runs counted so, if it could be fitted. */
  static SurfaceProbability of(
      Alternatives<Surface> surfaces, Optional<Surface> worst, double limit, double intensity) {
    Surface best = surfaces.best();
    Surface.Exceedance found = best.exceedance(limit, intensity);
    ToDoubleFunction<Surface> probability =
        surface ->
            surface.equals(best)
                ? found.probability()
                : surface.exceedance(limit, intensity).probability();
    Estimate estimate = Estimate.of(found.probability(), best.interval(limit, intensity));
    return new SurfaceProbability(
        estimate.interval().isEmpty()
            ? estimate
            : surfaces.widen(estimate, Alternatives.Range.FRACTION, probability),
        found,
        worst
            .map(surface -> Math.max(found.probability(), probability.applyAsDouble(surface)))
            .orElse(Double.NaN));
  }
}
