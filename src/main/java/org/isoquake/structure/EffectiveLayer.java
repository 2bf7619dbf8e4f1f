package org.isoquake.structure;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * An isolation layer under a rigid building, as the linear system of one cycle to a displacement.
 */
public record EffectiveLayer(double period, double damping) {
  /** For linear and bilinear bearings that carry these weights. */
  public static EffectiveLayer at(double displacement, List<Bearing> bearings, double[] weights) {
    double force = 0;
    double loop = 0;
    for (int b = 0; b < weights.length; b++) {
      Spring spring = bearings.get(b).springs(weights[b]).get(0);
      double strength =
          spring instanceof Spring.Bilinear bilinear ? bilinear.characteristicStrength() : 0;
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
