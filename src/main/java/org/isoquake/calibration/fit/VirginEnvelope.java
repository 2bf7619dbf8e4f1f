package org.isoquake.calibration.fit;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.isoquake.law.Cycle;
import org.isoquake.law.Spring;

/**
 * What is known of rubber apart from the tests. When scragged rubber is stretched farther than
 * before, it rejoins the curve of virgin rubber (Mullins 1969). The largest force of a test is
 * therefore close to that of a new bearing which is pushed there at once, as by a pulse. A test
 * whose amplitude grows in steps never shows that push, and a scragging law could fit it with any
 * force.
 *
 * @param force the largest that a new bearing may have at the displacement {@code reach}
 */
record VirginEnvelope(double reach, double force) implements Evidence {
  /** How much the secant stiffness may grow from that displacement to twice as far. */
  private static final double MOST_STIFFENING = 1.25;

  /** A limit gives way only where it would spoil the peak forces that were measured. */
  private static final double WEIGHT = 1.5;

  private static final int STEPS = 200;

  @Override
  public double[] residuals(List<Spring> springs) {
    double[] forces = Cycle.firstLoading(springs, 2 * reach, 2 * STEPS);
    return DoubleStream.of(forces[STEPS] / force, forces[2 * STEPS] / (2 * MOST_STIFFENING * force))
        .map(ratio -> WEIGHT * Math.max(0, ratio - 1))
        .toArray();
  }

  /** It is no measurement, so it has no scatter. */
  @Override
  public Scatter scatter(List<Spring> springs, RealMatrix jacobian) {
    return new Scatter(
        MatrixUtils.createRealMatrix(jacobian.getColumnDimension(), jacobian.getColumnDimension()),
        0,
        true);
  }
}
