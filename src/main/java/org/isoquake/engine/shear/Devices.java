package org.isoquake.engine.shear;

import static org.isoquake.engine.shear.Kernel.BLOCK;
import static org.isoquake.engine.shear.Kernel.DEFORMATION;
import static org.isoquake.engine.shear.Kernel.FLEXIBILITY;
import static org.isoquake.engine.shear.Kernel.PARTIAL;
import static org.isoquake.engine.shear.Kernel.SECOND_COPY;
import static org.isoquake.engine.shear.Kernel.SHARE;
import static org.isoquake.engine.shear.Kernel.SHEAR;
import static org.isoquake.engine.shear.Kernel.VELOCITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isoquake.law.LawState;

/**
 * The springs of a shear building that are neither linear nor bilinear, in a lane of the kernel.
 * Between the kernel's two sweeps, the step's deformations are those without them, less a
 * flexibility times the change of their forces. Those few equations are solved here, level by
 * level, and the change is added to the first sweep's result.
 */
final class Devices {
  static final Devices NONE = new Devices(new LawState[0][], 0, 0, new double[0], 0);

  static final int MOST_ITERATIONS = 60;

  /** The correction of a deformation that may be left, in m. */
  static final double LEAST_MOVE = 1e-7;

  private final double[] data;
  private final int origin;
  private final double dt;
  final double tolerance;

  /** The levels that have any, from the bottom, and theirs. */
  private final int[] levels;

  final LawState[][] laws;

  // For a unit of force in each: what the first sweep gains at each level below and then in the
  // base shear, and how they all deform.
  final double[][] influence;
  final double[][] flexibility;

  // The forces as of the last step, their trial changes, the tangents, and the deformations without
  // them.
  final double[] force;
  final double[] change;
  final double[] tangent;
  private final double[] free;

  Devices(LawState[][] byLevel, double weight, double dt, double[] data, int origin) {
    this.data = data;
    this.origin = origin;
    this.dt = dt;
    tolerance = 1e-8 * weight;
    levels =
        IntStream.range(0, byLevel.length).filter(level -> byLevel[level].length > 0).toArray();
    laws = Arrays.stream(levels).mapToObj(level -> byLevel[level]).toArray(LawState[][]::new);
    influence =
        Arrays.stream(levels).mapToObj(level -> new double[level + 2]).toArray(double[][]::new);
    flexibility = new double[levels.length][levels.length];
    force = new double[levels.length];
    change = new double[levels.length];
    tangent = new double[levels.length];
    free = new double[levels.length];
  }

  /** Follows a change of the lane's factors. */
  void factorise() {
    for (int d = 0; d < levels.length; d++) {
      double passed = 0;
      for (int level = levels[d]; level >= 0; level--) {
        double resisted = level == levels[d] ? -1 : 0;
        influence[d][level] = (resisted + passed) * data[block(level) + FLEXIBILITY];
        passed = (resisted + passed) * data[block(level) + SHARE] - resisted;
      }
      influence[d][levels[d] + 1] = passed;
      double below = 0;
      for (int level = 0, next = 0; next < levels.length; level++) {
        double move =
            (level <= levels[d] ? influence[d][level] : 0) + data[block(level) + SHARE] * below;
        if (level == levels[next]) {
          flexibility[next++][d] = below - move;
        }
        below = move;
      }
    }
  }

  /** Acts on a step between its sweeps. False if the forces do not settle. */
  boolean act(int from) {
    double below = 0;
    for (int level = 0, next = 0; next < levels.length; level++) {
      double move = data[block(level) + PARTIAL] + data[block(level) + SHARE] * below;
      if (level == levels[next]) {
        free[next++] = move - below;
      }
      below = move;
    }
    boolean settled = false;
    for (int pass = 0; pass < MOST_ITERATIONS && !settled; pass++) {
      settled = true;
      for (int d = 0; d < levels.length; d++) {
        double alone = free[d];
        for (int other = 0; other < levels.length; other++) {
          alone -= other == d ? 0 : flexibility[d][other] * change[other];
        }
        double found = solve(d, from, alone);
        settled &=
            levels.length == 1 ? !Double.isNaN(found) : Math.abs(found - change[d]) <= tolerance;
        change[d] = found;
      }
    }
    double shear = 0;
    for (int d = 0; d < levels.length; d++) {
      for (int level = 0; level <= levels[d]; level++) {
        data[block(level) + PARTIAL] += influence[d][level] * change[d];
      }
      shear += influence[d][levels[d] + 1] * change[d];
    }
    int to = SECOND_COPY - from;
    LoopKernel.addShear(
        data, origin, from, data[origin + to + SHEAR] - data[origin + from + SHEAR] + shear);
    return settled;
  }

  void commit() {
    for (int d = 0; d < levels.length; d++) {
      force[d] += change[d];
      for (LawState law : laws[d]) {
        law.commit();
      }
    }
  }

  /** The change of one level's force, by Newton's method within a bracket. */
  private double solve(int d, int from, double alone) {
    int at = block(levels[d]) + from;
    double start = data[at + DEFORMATION];
    double rate = (data[at + VELOCITY] - data[at - BLOCK + VELOCITY]) * (dt / 2);
    double perMove = 2 / dt;
    double soft = flexibility[d][d];
    double move = alone / (1 + soft * tangent[d]);
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double gained = -force[d];
      double slope = 0;
      for (LawState law : laws[d]) {
        law.follow(start + move, 0, perMove * move - rate, dt);
        gained += law.fx();
        slope += law.kxx();
      }
      tangent[d] = slope;
      double excess = move + soft * gained - alone;
      double correction = excess / (1 + soft * slope);
      if (Math.abs(slope * correction) <= tolerance && Math.abs(correction) <= LEAST_MOVE) {
        return gained - slope * correction;
      }
      if (excess > 0) {
        high = move;
      } else {
        low = move;
      }
      move -= correction;
      move = move > low && move < high ? move : (low + high) / 2;
    }
    return Double.NaN;
  }

  private int block(int level) {
    return origin + (level + 1) * BLOCK;
  }
}
