package org.isoquake.analysis.fragility;

import org.isoquake.probability.StandardNormal;

/**
 * A lognormal fragility curve, with its median in SI.
 *
 * @param atRest the share of buildings that exceed the limit with no shaking, as under their own
 *     weight. The median and the dispersion are those of the others
 */
public record Curve(double median, double dispersion, double atRest) {
  /** The curve of buildings that all stand when at rest. */
  public Curve(double median, double dispersion) {
    this(median, dispersion, 0);
  }

  /** The chance that the limit is exceeded at an intensity. */
  public double probability(double intensity) {
    return atRest
        + (1 - atRest) * StandardNormal.probability(Math.log(intensity / median) / dispersion);
  }
}
