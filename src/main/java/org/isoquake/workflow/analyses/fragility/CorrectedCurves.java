package org.isoquake.workflow.analyses.fragility;

import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.analysis.fragility.CloudFragility;
import org.isoquake.analysis.fragility.Curve;
import org.isoquake.analysis.fragility.Fit;
import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.IdaFragility;
import org.isoquake.analysis.fragility.StripeFragility;
import org.isoquake.workflow.analyses.Alternatives;

/**
 * Adds a correction's error to fragility curves: each replicate is moved as one of the alternatives
 * moves the curve.
 */
final class CorrectedCurves {
  private CorrectedCurves() {}

  static List<Fragility> widen(List<Fragility> results, Alternatives<List<Fragility>> others) {
    return IntStream.range(0, results.size())
        .mapToObj(
            i -> {
              Fragility fragility = results.get(i);
              List<Curve> moved =
                  others.found().stream()
                      .flatMap(all -> all.get(i).fit().curve().stream())
                      .toList();
              return fragility
                  .fit()
                  .curve()
                  .filter(curve -> !moved.isEmpty())
                  .map(curve -> with(fragility, widen(fragility.fit(), curve, moved)))
                  .orElse(fragility);
            })
        .toList();
  }

  private static Fit widen(Fit fit, Curve curve, List<Curve> moved) {
    return new Fit(
        fit.curve(),
        fit.obstacle(),
        IntStream.range(0, fit.replicates().size())
            .mapToObj(
                r -> {
                  Curve replicate = fit.replicates().get(r);
                  Curve other = moved.get(r / 2 % moved.size());
                  // Each move is taken both ways, since the best estimate need not lie amid the
                  // alternatives.
                  int way = r % 2 == 0 ? 1 : -1;
                  return replicate.times(
                      Math.pow(other.median() / curve.median(), way),
                      Math.pow(other.dispersion() / curve.dispersion(), way));
                })
            .toList(),
        fit.unfitted());
  }

  private static Fragility with(Fragility fragility, Fit fit) {
    if (fragility instanceof StripeFragility stripes) {
      return new StripeFragility(fragility.limit(), fit, stripes.levels(), stripes.runs());
    } else if (fragility instanceof CloudFragility cloud) {
      return new CloudFragility(
          fragility.limit(), fit, cloud.intensities(), cloud.ratios(), cloud.fitted());
    }
    return new IdaFragility(fragility.limit(), fit, ((IdaFragility) fragility).curves());
  }
}
