package org.isoquake.engine.fem;

import static org.isoquake.engine.fem.Lanes.E1;
import static org.isoquake.engine.fem.Lanes.E2;
import static org.isoquake.engine.fem.Lanes.E3;
import static org.isoquake.engine.fem.Lanes.E4;
import static org.isoquake.engine.fem.Lanes.E5;
import static org.isoquake.engine.fem.Lanes.E6;
import static org.isoquake.engine.fem.Lanes.L1;
import static org.isoquake.engine.fem.Lanes.L3;
import static org.isoquake.engine.fem.Lanes.L5;
import static org.isoquake.engine.fem.Lanes.L7;
import static org.isoquake.engine.fem.Lanes.LEAST_POWER;
import static org.isoquake.engine.fem.Lanes.MANTISSA;
import static org.isoquake.engine.fem.Lanes.ROOT_HALF_BITS;
import static org.isoquake.engine.fem.Lanes.ROUNDER;
import static org.isoquake.engine.fem.Lanes.ROUNDER_BITS;
import static org.isoquake.engine.fem.Lanes.WIDTH;
import static org.isoquake.engine.fem.VectorLanes.ROW;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** {@link LoopLanes#power} in two halves, on rows. */
final class VectorPowers {
  private VectorPowers() {}

  /** Replaces each value by its logarithm times its exponent. */
  static void log2(float[] values, float[] exponents, int count) {
    for (int row = 0; row < count * WIDTH; row += WIDTH) {
      IntVector bits = FloatVector.fromArray(ROW, values, row).reinterpretAsInts();
      IntVector whole = bits.sub(ROOT_HALF_BITS).lanewise(VectorOperators.ASHR, MANTISSA);
      FloatVector mantissa =
          bits.sub(whole.lanewise(VectorOperators.LSHL, MANTISSA)).reinterpretAsFloats();
      FloatVector s = mantissa.sub(1f).div(mantissa.add(1f));
      FloatVector square = s.mul(s);
      square
          .mul(L7)
          .add(L5)
          .mul(square)
          .add(L3)
          .mul(square)
          .add(L1)
          .mul(s)
          .add(whole.add(ROUNDER_BITS).reinterpretAsFloats().sub(ROUNDER))
          .mul(FloatVector.fromArray(ROW, exponents, row))
          .intoArray(values, row);
    }
  }

  static void exp2(float[] values, int count) {
    FloatVector least = FloatVector.broadcast(ROW, LEAST_POWER);
    for (int row = 0; row < count * WIDTH; row += WIDTH) {
      FloatVector given = FloatVector.fromArray(ROW, values, row);
      FloatVector log = given.blend(least, given.lt(least));
      FloatVector rounded = log.add(ROUNDER);
      FloatVector f = log.sub(rounded.sub(ROUNDER));
      FloatVector high = f.mul(E6).add(E5).mul(f).add(E4).mul(f).add(E3);
      high.mul(f)
          .add(E2)
          .mul(f)
          .add(E1)
          .mul(f)
          .add(1f)
          .reinterpretAsInts()
          .add(rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, MANTISSA))
          .reinterpretAsFloats()
          .intoArray(values, row);
    }
  }
}
