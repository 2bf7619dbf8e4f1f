package org.isoquake.structure;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Where the bearings of a three-dimensional frame lie. Each pair holds the value along x and that
 * along y.
 *
 * @param places for each direction, the coordinate of every bearing
 * @param centreOfMass of everything that the bearings carry
 * @param lengths of the whole plan
 */
public record BearingPlan(double[][] places, double[] centreOfMass, double[] lengths) {
  static BearingPlan of(Frame frame) {
    Plan plan = frame.plan();
    List<ToDoubleFunction<Plan.Crossing>> axes = List.of(plan::x, plan::y);
    double[] moments = new double[2];
    double mass = 0;
    for (int level = frame.layerOrLowestStorey(); level < frame.levels().size(); level++) {
      FloorLoads floor = new FloorLoads(frame, level);
      double[] masses = floor.masses();
      mass += StatUtils.sum(masses);
      Arrays.setAll(
          moments,
          axis ->
              moments[axis]
                  + MathArrays.linearCombination(
                      masses, floor.columns().stream().mapToDouble(axes.get(axis)).toArray()));
    }
    List<Plan.Crossing> columns = frame.planOf(frame.layerOrLowestStorey()).columns();
    return new BearingPlan(
        axes.stream()
            .map(axis -> columns.stream().mapToDouble(axis).toArray())
            .toArray(double[][]::new),
        MathArrays.scale(1 / mass, moments),
        new double[] {plan.lengthX(), plan.lengthY()});
  }
}
