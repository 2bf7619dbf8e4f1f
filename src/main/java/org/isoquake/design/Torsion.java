package org.isoquake.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.structure.BearingPlan;

/**
 * The static effect of torsion on the displacement of the worst bearing: DT = D (1 + e y / r²).
 *
 * @param eccentricity e, from the centre of stiffness to the centre of mass, with the accidental
 *     part
 * @param distance y, from the centre of stiffness to the bearing, at right angles to the excitation
 * @param radius r, the torsional radius of the layer
 */
public record Torsion(double eccentricity, double distance, double radius) {
  /** For bearings that are spread evenly over a rectangular plan. */
  public static Torsion ofRectangle(double lengthX, double lengthY, double accidental) {
    double longer = Math.max(lengthX, lengthY);
    return new Torsion(
        accidental * longer, longer / 2, Math.hypot(lengthX, lengthY) / Math.sqrt(12));
  }

  /**
   * For bearings with these secant stiffnesses, in the worse direction and with the accidental
   * eccentricity on the worse side.
   */
  public static Torsion of(BearingPlan plan, double[] stiffnesses, double accidental) {
    double[] weights = MathArrays.normalizeArray(stiffnesses, 1);
    double[] centre =
        Arrays.stream(plan.places())
            .mapToDouble(places -> MathArrays.linearCombination(places, weights))
            .toArray();
    double square =
        IntStream.range(0, 2)
            .mapToDouble(
                axis ->
                    MathArrays.linearCombination(
                        Arrays.stream(plan.places()[axis])
                            .map(place -> Math.pow(place - centre[axis], 2))
                            .toArray(),
                        weights))
            .sum();
    List<Torsion> edges = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      double actual = plan.centreOfMass()[axis] - centre[axis];
      double extra = accidental * plan.lengths()[axis];
      edges.add(
          new Torsion(
              extra + actual,
              StatUtils.max(plan.places()[axis]) - centre[axis],
              Math.sqrt(square)));
      edges.add(
          new Torsion(
              extra - actual,
              centre[axis] - StatUtils.min(plan.places()[axis]),
              Math.sqrt(square)));
    }
    return Collections.max(edges, Comparator.comparingDouble(Torsion::factor));
  }

  /** DT / D. */
  public double factor() {
    return 1 + eccentricity * distance / (radius * radius);
  }
}
