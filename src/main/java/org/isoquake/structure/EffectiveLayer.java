package org.isoquake.structure;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.law.Spring;

/**
 * An isolation layer under a rigid building, as the linear system of one cycle to a displacement.
 */
public record EffectiveLayer(double period, double damping) {
  /** For bearings that carry these weights, each taken as bilinear. */
  public static EffectiveLayer at(double displacement, List<Bearing> bearings, double[] weights) {
    double force = 0;
    double loop = 0;
    for (int b = 0; b < weights.length; b++) {
      Spring spring = Spring.equivalent(bearings.get(b).springs(weights[b]));
      double strength = spring.characteristicStrength();
      force +=
          Math.min(
              spring.initialStiffness() * displacement,
              spring.postYieldStiffness() * displacement + strength);
      loop +=
          strength > 0
              ? 4
                  * strength
                  * Math.max(
                      0,
                      displacement
                          - strength / (spring.initialStiffness() - spring.postYieldStiffness()))
              : 0;
    }
    return new EffectiveLayer(
        2 * Math.PI * Math.sqrt(StatUtils.sum(weights) / Building.GRAVITY * displacement / force),
        loop / (2 * Math.PI * force * displacement));
  }
}
