package org.isoquake.motion;

/** A spectrum at 5% damping, with the rule that converts it to other damping ratios. */
public record DesignSpectrum(TargetSpectrum elastic, DampingRule rule) {
  /** The pseudo-acceleration η Sa. */
  public double acceleration(double period, double damping) {
    return rule.factor(period, damping) * elastic.at(period);
  }

  /** The spectral displacement η Sa T² / 4π². */
  public double displacement(double period, double damping) {
    return acceleration(period, damping) * period * period / (4 * Math.PI * Math.PI);
  }
}
