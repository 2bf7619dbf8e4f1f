package org.isoquake.design;

import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.law.Cycle;
import org.isoquake.motion.DesignSpectrum;
import org.isoquake.structure.IsolationLayer;

/**
 * The linear system that is equivalent to one cycle of an isolation layer.
 *
 * @param stiffness the secant stiffness F(D) / D
 * @param energy that the cycle dissipates
 * @param largestForce in the cycle, which exceeds the force at the peak displacement where forces
 *     depend on the velocity
 */
public record EffectiveProperties(
    double displacement, double stiffness, double period, double energy, double largestForce) {
  private static final int MOST_ITERATIONS = 30;

  /**
   * Of a cycle at the layer's own effective period. There are none if the layer has no positive
   * stiffness at this amplitude.
   */
  public static Optional<EffectiveProperties> at(IsolationLayer layer, double displacement) {
    double period = 3;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      Cycle cycle = layer.cycle(displacement, period);
      if (!(cycle.effectiveStiffness() > 0)) {
        return Optional.empty();
      }
      double next = layer.period(cycle.effectiveStiffness());
      if (Math.abs(next / period - 1) < 1e-7) {
        return Optional.of(
            new EffectiveProperties(
                displacement,
                cycle.effectiveStiffness(),
                next,
                Math.max(0, cycle.energy()),
                Math.max(StatUtils.max(cycle.force()), -StatUtils.min(cycle.force()))));
      }
      period = next;
    }
    return Optional.empty();
  }

  /** The equivalent viscous damping ratio E / (2π Keff D²). */
  public double damping() {
    double ratio = energy / (2 * Math.PI * stiffness * displacement * displacement);
    return ratio < 1e-9 ? 0 : ratio;
  }

  /** The force Keff D. */
  public double baseShear() {
    return stiffness * displacement;
  }

  /** The displacement that a spectrum gives for this period and damping. */
  public double demand(DesignSpectrum spectrum) {
    return spectrum.displacement(period, damping());
  }
}
