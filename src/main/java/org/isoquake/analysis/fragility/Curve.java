package org.isoquake.analysis.fragility;

import java.util.List;
import org.isoquake.probability.StandardNormal;

/**
 * A lognormal fragility curve, with its median in SI.
 *
 * @param atRest the share of buildings that exceed the limit with no excitation, as under their own
 *     weight. The median and the dispersion are those of the others
 * @param parts if there are any, the curve is their upper envelope. Its median is then the
 *     envelope's, and its dispersion is half the logarithm of the ratio of the envelope's 84% and
 *     16% intensities
 */
public record Curve(double median, double dispersion, double atRest, List<Curve> parts) {
  // Not zero, so that a step can pass through any probability at its intensity.
  private static final double STEP_DISPERSION = 1e-10;

  /** A single lognormal curve. */
  public Curve(double median, double dispersion, double atRest) {
    this(median, dispersion, atRest, List.of());
  }

  /** The curve of buildings that all stand when at rest. */
  public Curve(double median, double dispersion) {
    this(median, dispersion, 0);
  }

  /** A step from 0 to 1 at an intensity, at which it has the given probability. */
  static Curve step(double intensity, double probability) {
    double score =
        probability <= 0 ? -40 : probability >= 1 ? 40 : StandardNormal.score(probability);
    return new Curve(intensity * Math.exp(-score * STEP_DISPERSION), STEP_DISPERSION);
  }

  /** The dispersion as it is reported, which is zero for a step. */
  public double reportedDispersion() {
    return dispersion < 100 * STEP_DISPERSION ? 0 : dispersion;
  }

  /** The upper envelope of some curves. */
  public static Curve envelope(List<Curve> curves) {
    Curve parts =
        new Curve(
            Double.NaN,
            Double.NaN,
            curves.stream().mapToDouble(Curve::atRest).max().orElseThrow(),
            List.copyOf(curves));
    return new Curve(
        parts.capacity(0),
        Math.log(parts.capacity(1) / parts.capacity(-1)) / 2,
        parts.atRest,
        parts.parts);
  }

  /** The probability that the limit is exceeded at an intensity. */
  public double probability(double intensity) {
    double greatest =
        parts.isEmpty()
            ? atRest
                + (1 - atRest) * StandardNormal.probability(Math.log(intensity / median) / scale())
            : 0;
    for (Curve part : parts) {
      greatest = Math.max(greatest, part.probability(intensity));
    }
    return greatest;
  }

  /** The intensity that buildings which stand at rest can take, at a standard normal score. */
  public double capacity(double score) {
    double least = parts.isEmpty() ? median * Math.exp(score * scale()) : Double.POSITIVE_INFINITY;
    for (Curve part : parts) {
      least = Math.min(least, part.capacity(score));
    }
    return least;
  }

  /** This curve with its median and its dispersion multiplied by factors. */
  public Curve times(double onMedian, double onDispersion) {
    return parts.isEmpty()
        ? new Curve(median * onMedian, dispersion * onDispersion, atRest)
        : envelope(parts.stream().map(part -> part.times(onMedian, onDispersion)).toList());
  }

  /** A median of zero or infinity has no dispersion, and every dispersion gives the same curve. */
  private double scale() {
    return median == 0 || Double.isInfinite(median) ? 1 : dispersion;
  }
}
