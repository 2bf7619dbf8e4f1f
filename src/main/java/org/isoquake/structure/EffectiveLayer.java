package org.isoquake.structure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.law.Cycle;
import org.isoquake.law.RubberTerm;
import org.isoquake.law.Spring;

/**
 * An isolation layer under a rigid building, as the linear system of one cycle to a displacement.
 */
public record EffectiveLayer(double period, double damping) {
  /**
   * For bearings that carry these weights. Each is taken as bilinear, apart from the further terms
   * of its rubber, which are cycled.
   */
  public static EffectiveLayer at(double displacement, List<Bearing> bearings, double[] weights) {
    double force = 0;
    double loop = 0;
    Map<Spring, Integer> terms = new LinkedHashMap<>();
    for (int b = 0; b < weights.length; b++) {
      List<Spring> springs = bearings.get(b).springs(weights[b]);
      springs.stream()
          .filter(RubberTerm.class::isInstance)
          .forEach(term -> terms.merge(term, 1, Integer::sum));
      Spring spring =
          Spring.equivalent(
              springs.stream().filter(part -> !(part instanceof RubberTerm)).toList());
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
    List<Spring> joined =
        terms.entrySet().stream()
            .<Spring>map(term -> ((RubberTerm) term.getKey()).of(term.getValue()))
            .toList();
    // The velocity is zero at the peaks, so their force is the same at any period.
    force += Cycle.of(joined, displacement, 1, 1).get(0).effectiveStiffness() * displacement;
    double period =
        2 * Math.PI * Math.sqrt(StatUtils.sum(weights) / Building.GRAVITY * displacement / force);
    loop += Cycle.of(joined, displacement, period, 1).get(0).energy();
    return new EffectiveLayer(period, loop / (2 * Math.PI * force * displacement));
  }
}
