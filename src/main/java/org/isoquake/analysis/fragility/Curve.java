package org.isoquake.analysis.fragility;

import org.isoquake.probability.StandardNormal;

/** A lognormal fragility curve, with its median in SI. */
public record Curve(double median, double dispersion) {
  /** The chance that the limit is exceeded at an intensity. */
  public double probability(double intensity) {
    return StandardNormal.probability(Math.log(intensity / median) / dispersion);
  }
}
