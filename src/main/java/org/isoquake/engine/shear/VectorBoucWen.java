package org.isoquake.engine.shear;

import static org.isoquake.engine.shear.Kernel.BLOCK;
import static org.isoquake.engine.shear.Kernel.DEFORMATION;
import static org.isoquake.engine.shear.Kernel.MOST_LANES;
import static org.isoquake.engine.shear.Kernel.ORIGIN;
import static org.isoquake.engine.shear.Kernel.PARTIAL;
import static org.isoquake.engine.shear.Kernel.PEAK_SHEAR;
import static org.isoquake.engine.shear.Kernel.SECOND_COPY;
import static org.isoquake.engine.shear.Kernel.SHARE;
import static org.isoquake.engine.shear.Kernel.SHEAR;
import static org.isoquake.engine.shear.Kernel.ZERO;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.isoquake.law.BoucWenLaw;
import org.isoquake.law.LawState;

/**
 * The Bouc-Wen law with an exponent of 2, in all lanes at once. It does the operations of {@link
 * Devices} and {@link BoucWenLaw} in their order, so it gives the same bits. As in {@link
 * VectorKernel}, no vector crosses a call or the head of a loop with an exit.
 */
final class VectorBoucWen {
  private static final VectorSpecies<Double> ROW = DoubleVector.SPECIES_PREFERRED;

  // The rows of the law and of the solution. The influence on each level, and then on the base
  // shear, comes last.
  private static final int PER_YIELD = 0;
  private static final int STRENGTH = MOST_LANES;
  private static final int RESTORING = 2 * MOST_LANES;
  private static final int TOLERANCE = 3 * MOST_LANES;
  private static final int SOFTNESS = 4 * MOST_LANES;
  private static final int COMMITTED_X = 5 * MOST_LANES;
  private static final int COMMITTED_Z = 6 * MOST_LANES;
  private static final int TRIAL_X = 7 * MOST_LANES;
  private static final int TRIAL_Z = 8 * MOST_LANES;
  private static final int FORCE = 9 * MOST_LANES;
  private static final int CHANGE = 10 * MOST_LANES;
  private static final int TANGENT = 11 * MOST_LANES;
  private static final int MOVE = 12 * MOST_LANES;
  private static final int LOW = 13 * MOST_LANES;
  private static final int HIGH = 14 * MOST_LANES;
  private static final int ALONE = 15 * MOST_LANES;
  private static final int INFLUENCE = 16 * MOST_LANES;

  private final double[] data;
  private final int level;
  private final double[] rows;

  /** For a law at one level of the kernel's buildings. */
  VectorBoucWen(double[] data, int level) {
    this.data = data;
    this.level = level;
    rows = new double[INFLUENCE + (level + 2) * MOST_LANES];
  }

  void admit(int lane, BoucWenLaw law, Devices devices) {
    rows[PER_YIELD + lane] = 1 / law.yieldDisplacement();
    rows[STRENGTH + lane] = law.characteristicStrength();
    rows[RESTORING + lane] = law.postYieldStiffness();
    rows[TOLERANCE + lane] = devices.tolerance;
    takeBack(lane, devices);
  }

  /** Gives a lane's trial state to its own solver, for a step in which a storey changes branch. */
  void lend(int lane, Devices devices) {
    LawState law = devices.laws[0][0];
    law.state()[0] = rows[COMMITTED_X + lane];
    law.state()[2] = rows[COMMITTED_Z + lane];
    law.follow(rows[TRIAL_X + lane], 0, 0, 0);
    devices.force[0] = rows[FORCE + lane];
    devices.change[0] = rows[CHANGE + lane];
    devices.tangent[0] = rows[TANGENT + lane];
  }

  void takeBack(int lane, Devices devices) {
    LawState law = devices.laws[0][0];
    law.commit();
    rows[TRIAL_X + lane] = law.state()[0];
    rows[TRIAL_Z + lane] = law.state()[2];
    rows[CHANGE + lane] = devices.change[0];
    rows[TANGENT + lane] = devices.tangent[0];
    rows[SOFTNESS + lane] = devices.flexibility[0][0];
    for (int at = 0; at < level + 2; at++) {
      rows[INFLUENCE + at * MOST_LANES + lane] = devices.influence[0][at];
    }
  }

  void clear(int lane) {
    for (int at = lane; at < rows.length; at += MOST_LANES) {
      rows[at] = 0;
    }
  }

  /**
   * Acts on a step between its sweeps. It gives a bit for each lane whose force does not settle.
   */
  long act(int from) {
    DoubleVector moved = DoubleVector.fromArray(ROW, data, ORIGIN + ZERO);
    DoubleVector alone = moved;
    for (int at = ORIGIN + BLOCK; at <= ORIGIN + (level + 1) * BLOCK; at += BLOCK) {
      DoubleVector next =
          DoubleVector.fromArray(ROW, data, at + PARTIAL)
              .add(DoubleVector.fromArray(ROW, data, at + SHARE).mul(moved));
      alone = next.sub(moved);
      moved = next;
    }
    alone.intoArray(rows, ALONE);
    alone
        .div(
            DoubleVector.fromArray(ROW, rows, SOFTNESS)
                .mul(DoubleVector.fromArray(ROW, rows, TANGENT))
                .add(1))
        .intoArray(rows, MOVE);
    DoubleVector.broadcast(ROW, Double.NEGATIVE_INFINITY).intoArray(rows, LOW);
    DoubleVector.broadcast(ROW, Double.POSITIVE_INFINITY).intoArray(rows, HIGH);
    int start = ORIGIN + (level + 1) * BLOCK + from + DEFORMATION;
    boolean settled = false;
    for (int i = 0; i < Devices.MOST_ITERATIONS && !settled; i++) {
      settled = iterate(start);
    }
    spread(from);
    long unsettled = 0;
    for (int lane = 0; !settled && lane < ROW.length(); lane++) {
      unsettled |= Double.isNaN(rows[CHANGE + lane]) ? 1L << lane : 0;
    }
    return unsettled;
  }

  void commit() {
    DoubleVector.fromArray(ROW, rows, TRIAL_X).intoArray(rows, COMMITTED_X);
    DoubleVector.fromArray(ROW, rows, TRIAL_Z).intoArray(rows, COMMITTED_Z);
    DoubleVector.fromArray(ROW, rows, FORCE)
        .add(DoubleVector.fromArray(ROW, rows, CHANGE))
        .intoArray(rows, FORCE);
  }

  /**
   * One of Newton's iterations. A lane that has settled keeps its move, and so finds the same
   * again.
   */
  private boolean iterate(int start) {
    follow(start);
    DoubleVector move = DoubleVector.fromArray(ROW, rows, MOVE);
    DoubleVector softness = DoubleVector.fromArray(ROW, rows, SOFTNESS);
    DoubleVector slope = DoubleVector.fromArray(ROW, rows, TANGENT);
    DoubleVector gained = DoubleVector.fromArray(ROW, rows, CHANGE);
    DoubleVector excess =
        move.add(softness.mul(gained)).sub(DoubleVector.fromArray(ROW, rows, ALONE));
    DoubleVector correction = excess.div(softness.mul(slope).add(1));
    VectorMask<Double> settled =
        slope
            .mul(correction)
            .abs()
            .compare(VectorOperators.LE, DoubleVector.fromArray(ROW, rows, TOLERANCE))
            .and(correction.abs().compare(VectorOperators.LE, Devices.LEAST_MOVE));
    DoubleVector.broadcast(ROW, Double.NaN)
        .blend(gained.sub(slope.mul(correction)), settled)
        .intoArray(rows, CHANGE);
    if (settled.allTrue()) {
      return true;
    }
    VectorMask<Double> beyond = excess.compare(VectorOperators.GT, 0);
    DoubleVector high = DoubleVector.fromArray(ROW, rows, HIGH).blend(move, beyond);
    DoubleVector low = move.blend(DoubleVector.fromArray(ROW, rows, LOW), beyond);
    DoubleVector next = move.sub(correction);
    high.intoArray(rows, HIGH);
    low.intoArray(rows, LOW);
    low.add(high)
        .mul(0.5)
        .blend(
            next, next.compare(VectorOperators.GT, low).and(next.compare(VectorOperators.LT, high)))
        .blend(move, settled)
        .intoArray(rows, MOVE);
    return false;
  }

  /** The law's trial state, its tangent, and the change of its force. */
  private void follow(int start) {
    DoubleVector one = DoubleVector.broadcast(ROW, 1.0);
    DoubleVector perYield = DoubleVector.fromArray(ROW, rows, PER_YIELD);
    DoubleVector strength = DoubleVector.fromArray(ROW, rows, STRENGTH);
    DoubleVector restoring = DoubleVector.fromArray(ROW, rows, RESTORING);
    DoubleVector x =
        DoubleVector.fromArray(ROW, data, start).add(DoubleVector.fromArray(ROW, rows, MOVE));
    DoubleVector step = x.sub(DoubleVector.fromArray(ROW, rows, COMMITTED_X)).mul(perYield);
    DoubleVector elastic = DoubleVector.fromArray(ROW, rows, COMMITTED_Z).add(step);
    DoubleVector outward = elastic.mul(step);
    DoubleVector square = elastic.mul(elastic);
    VectorMask<Double> yields = outward.compare(VectorOperators.GT, 0);
    DoubleVector kept =
        one.blend(one.add(one).div(outward.mul(4).add(one).sqrt().add(one)), yields);
    DoubleVector core = strength.mul(perYield).mul(kept);
    DoubleVector divisor = kept.add(one.sub(kept).mul(2));
    DoubleVector left = one.sub(kept.mul(kept).mul(square));
    DoubleVector zero = one.sub(one);
    DoubleVector lost =
        zero.blend(
            core.mul(divisor.sub(zero.blend(left, left.compare(VectorOperators.GT, 0))))
                .div(divisor.mul(square)),
            yields);
    DoubleVector z = kept.mul(elastic);
    x.intoArray(rows, TRIAL_X);
    z.intoArray(rows, TRIAL_Z);
    restoring
        .mul(x)
        .add(strength.mul(z))
        .sub(DoubleVector.fromArray(ROW, rows, FORCE))
        .intoArray(rows, CHANGE);
    restoring.add(core).sub(lost.mul(elastic).mul(elastic)).intoArray(rows, TANGENT);
  }

  /** Adds the change of the force to the first sweep's result. */
  private void spread(int from) {
    int to = SECOND_COPY - from;
    DoubleVector change = DoubleVector.fromArray(ROW, rows, CHANGE);
    for (int below = 0; below <= level; below++) {
      int at = ORIGIN + (below + 1) * BLOCK + PARTIAL;
      DoubleVector.fromArray(ROW, data, at)
          .add(DoubleVector.fromArray(ROW, rows, INFLUENCE + below * MOST_LANES).mul(change))
          .intoArray(data, at);
    }
    DoubleVector before = DoubleVector.fromArray(ROW, data, ORIGIN + from + SHEAR);
    DoubleVector shear =
        before.add(
            DoubleVector.fromArray(ROW, data, ORIGIN + to + SHEAR)
                .sub(before)
                .add(
                    DoubleVector.fromArray(ROW, rows, INFLUENCE + (level + 1) * MOST_LANES)
                        .mul(change)));
    shear.intoArray(data, ORIGIN + to + SHEAR);
    shear
        .abs()
        .reinterpretAsLongs()
        .max(DoubleVector.fromArray(ROW, data, ORIGIN + from + PEAK_SHEAR).reinterpretAsLongs())
        .reinterpretAsDoubles()
        .intoArray(data, ORIGIN + to + PEAK_SHEAR);
  }
}
