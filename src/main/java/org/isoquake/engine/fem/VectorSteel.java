package org.isoquake.engine.fem;

import static org.isoquake.engine.fem.Lanes.CURVE_Y;
import static org.isoquake.engine.fem.Lanes.CURVE_Z;
import static org.isoquake.engine.fem.Lanes.STRETCH;
import static org.isoquake.engine.fem.Lanes.WIDTH;
import static org.isoquake.engine.fem.SteelFibres.BACK;
import static org.isoquake.engine.fem.SteelFibres.EXPONENT;
import static org.isoquake.engine.fem.SteelFibres.ONWARD;
import static org.isoquake.engine.fem.SteelFibres.PER_REACH;
import static org.isoquake.engine.fem.SteelFibres.STRAIN;
import static org.isoquake.engine.fem.SteelFibres.STRESS;
import static org.isoquake.engine.fem.SteelFibres.TRIAL;
import static org.isoquake.engine.fem.VectorLanes.ROW;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/** The bars of {@link VectorLanes}. */
final class VectorSteel {
  private VectorSteel() {}

  static boolean lines(SteelFibres bars, SectionWorkspace bench, float[] state, int at) {
    followBranches(bars, bench, state, at);
    return markCorners(bars, bench);
  }

  private static void followBranches(
      SteelFibres bars, SectionWorkspace bench, float[] state, int at) {
    for (int f = 0; f < bars.count; f++) {
      int fibre = bars.first + f;
      int fibreStart = at + f * SteelFibres.STRIDE;
      FloatVector strain =
          FloatVector.fromArray(ROW, bench.rows, bench.block + STRETCH)
              .add(
                  FloatVector.fromArray(ROW, bench.rows, bench.block + CURVE_Y).mul(bench.y[fibre]))
              .add(
                  FloatVector.fromArray(ROW, bench.rows, bench.block + CURVE_Z)
                      .mul(bench.z[fibre]));
      FloatVector back = strain.sub(FloatVector.fromArray(ROW, state, fibreStart + BACK + STRAIN));
      FloatVector alongBack =
          back.mul(FloatVector.fromArray(ROW, state, fibreStart + BACK + PER_REACH));
      VectorMask<Float> turned = FloatVector.zero(ROW).lt(alongBack);
      FloatVector since =
          strain
              .sub(FloatVector.fromArray(ROW, state, fibreStart + ONWARD + STRAIN))
              .blend(back, turned);
      FloatVector stress =
          FloatVector.fromArray(ROW, state, fibreStart + ONWARD + STRESS)
              .blend(FloatVector.fromArray(ROW, state, fibreStart + BACK + STRESS), turned)
              .add(since.mul(bars.modulus));
      since.intoArray(bench.strain, f * WIDTH);
      since
          .mul(FloatVector.fromArray(ROW, state, fibreStart + ONWARD + PER_REACH))
          .blend(alongBack, turned)
          .intoArray(bench.base, f * WIDTH);
      FloatVector.fromArray(ROW, state, fibreStart + ONWARD + EXPONENT)
          .blend(FloatVector.fromArray(ROW, state, fibreStart + BACK + EXPONENT), turned)
          .intoArray(bench.exponent, f * WIDTH);
      stress.intoArray(bench.stress, fibre * WIDTH);
      strain.intoArray(state, fibreStart + TRIAL + STRAIN);
      stress.intoArray(state, fibreStart + TRIAL + STRESS);
    }
  }

  private static boolean markCorners(SteelFibres bars, SectionWorkspace bench) {
    boolean curved = false;
    for (int f = 0; f < bars.count; f++) {
      FloatVector along = FloatVector.fromArray(ROW, bench.base, f * WIDTH).abs();
      VectorMask<Float> bent =
          FloatVector.broadcast(ROW, SteelFibres.STRAIGHT)
              .lt(along)
              .or(FloatVector.fromArray(ROW, bench.exponent, f * WIDTH).lt(SteelFibres.SHARP));
      curved |= bent.anyTrue();
      FloatVector.zero(ROW).blend(along, bent).intoArray(bench.base, f * WIDTH);
      FloatVector.broadcast(ROW, bars.modulus).intoArray(bench.slope, (bars.first + f) * WIDTH);
    }
    return curved;
  }

  static void corners(SteelFibres bars, SectionWorkspace bench, float[] state, int at) {
    foldAtCorner(bench, bars.count);
    VectorPowers.log2(bench.power, bench.exponent, bars.count);
    VectorPowers.exp2(bench.power, bars.count);
    prepareRoots(bench, bars.count);
    VectorPowers.log2(bench.root, bench.exponent, bars.count);
    VectorPowers.exp2(bench.root, bars.count);
    round(bars, bench, state, at);
  }

  private static void foldAtCorner(SectionWorkspace bench, int count) {
    FloatVector one = FloatVector.broadcast(ROW, 1f);
    for (int row = 0; row < count * WIDTH; row += WIDTH) {
      FloatVector along = FloatVector.fromArray(ROW, bench.base, row);
      along.blend(one.div(along), one.lt(along)).intoArray(bench.power, row);
    }
  }

  private static void prepareRoots(SectionWorkspace bench, int count) {
    for (int row = 0; row < count * WIDTH; row += WIDTH) {
      FloatVector.fromArray(ROW, bench.power, row).add(1f).intoArray(bench.root, row);
      FloatVector.broadcast(ROW, -1f)
          .div(FloatVector.fromArray(ROW, bench.exponent, row))
          .intoArray(bench.exponent, row);
    }
  }

  private static void round(SteelFibres bars, SectionWorkspace bench, float[] state, int at) {
    FloatVector one = FloatVector.broadcast(ROW, 1f);
    float drop = bars.lost * bars.modulus;
    for (int f = 0; f < bars.count; f++) {
      int row = (bars.first + f) * WIDTH;
      FloatVector along = FloatVector.fromArray(ROW, bench.base, f * WIDTH);
      FloatVector power = FloatVector.fromArray(ROW, bench.power, f * WIDTH);
      VectorMask<Float> committedState = one.lt(along);
      FloatVector share =
          FloatVector.fromArray(ROW, bench.root, f * WIDTH).div(one.blend(along, committedState));
      FloatVector rate = share.mul(one.blend(power, committedState)).div(power.add(one));
      FloatVector stress =
          FloatVector.fromArray(ROW, bench.stress, row)
              .sub(
                  one.sub(share)
                      .mul(drop)
                      .mul(FloatVector.fromArray(ROW, bench.strain, f * WIDTH)));
      stress.intoArray(bench.stress, row);
      stress.intoArray(state, at + f * SteelFibres.STRIDE + TRIAL + STRESS);
      FloatVector.broadcast(ROW, bars.modulus)
          .sub(one.sub(rate).mul(drop))
          .intoArray(bench.slope, row);
    }
  }

  static void commit(SteelFibres bars, float[] state, int at) {
    takeTurns(bars, state, at);
    prepareTurns(bars, state, at);
  }

  private static void takeTurns(SteelFibres bars, float[] state, int at) {
    for (int fibreStart = at;
        fibreStart < at + bars.count * SteelFibres.STRIDE;
        fibreStart += SteelFibres.STRIDE) {
      FloatVector strain = FloatVector.fromArray(ROW, state, fibreStart + TRIAL + STRAIN);
      FloatVector turn = FloatVector.fromArray(ROW, state, fibreStart + BACK + STRAIN);
      FloatVector perReach = FloatVector.fromArray(ROW, state, fibreStart + BACK + PER_REACH);
      VectorMask<Float> turned = FloatVector.zero(ROW).lt(strain.sub(turn).mul(perReach));
      FloatVector.fromArray(ROW, state, fibreStart + ONWARD + STRAIN)
          .blend(turn, turned)
          .intoArray(state, fibreStart + ONWARD + STRAIN);
      FloatVector.fromArray(ROW, state, fibreStart + ONWARD + STRESS)
          .blend(FloatVector.fromArray(ROW, state, fibreStart + BACK + STRESS), turned)
          .intoArray(state, fibreStart + ONWARD + STRESS);
      FloatVector.fromArray(ROW, state, fibreStart + ONWARD + PER_REACH)
          .blend(perReach, turned)
          .intoArray(state, fibreStart + ONWARD + PER_REACH);
      FloatVector.fromArray(ROW, state, fibreStart + ONWARD + EXPONENT)
          .blend(FloatVector.fromArray(ROW, state, fibreStart + BACK + EXPONENT), turned)
          .intoArray(state, fibreStart + ONWARD + EXPONENT);
      strain.intoArray(state, fibreStart + BACK + STRAIN);
      FloatVector least = FloatVector.fromArray(ROW, state, fibreStart + SteelFibres.LEAST);
      least.blend(strain, strain.lt(least)).intoArray(state, fibreStart + SteelFibres.LEAST);
      FloatVector greatest = FloatVector.fromArray(ROW, state, fibreStart + SteelFibres.GREATEST);
      greatest
          .blend(strain, greatest.lt(strain))
          .intoArray(state, fibreStart + SteelFibres.GREATEST);
    }
  }

  private static void prepareTurns(SteelFibres bars, float[] state, int at) {
    FloatVector one = FloatVector.broadcast(ROW, 1f);
    FloatVector shortest = FloatVector.broadcast(ROW, SteelFibres.LEAST_REACH);
    float perDrop = 1 / (bars.lost * bars.modulus);
    for (int fibreStart = at;
        fibreStart < at + bars.count * SteelFibres.STRIDE;
        fibreStart += SteelFibres.STRIDE) {
      FloatVector strain = FloatVector.fromArray(ROW, state, fibreStart + TRIAL + STRAIN);
      FloatVector stress = FloatVector.fromArray(ROW, state, fibreStart + TRIAL + STRESS);
      VectorMask<Float> rising =
          FloatVector.zero(ROW)
              .lt(FloatVector.fromArray(ROW, state, fibreStart + ONWARD + PER_REACH));
      FloatVector sign = one.blend(FloatVector.broadcast(ROW, -1f), rising);
      FloatVector length =
          strain.mul(bars.hardeningModulus).sub(stress).mul(sign).add(bars.intercept).mul(perDrop);
      FloatVector reach = length.blend(shortest, length.lt(shortest)).mul(sign);
      FloatVector excursion =
          FloatVector.fromArray(ROW, state, fibreStart + SteelFibres.GREATEST)
              .blend(FloatVector.fromArray(ROW, state, fibreStart + SteelFibres.LEAST), rising)
              .sub(strain)
              .sub(reach)
              .abs();
      stress.intoArray(state, fibreStart + BACK + STRESS);
      one.div(reach).intoArray(state, fibreStart + BACK + PER_REACH);
      excursion
          .div(excursion.add(bars.cR2 * bars.yieldStrain))
          .mul(-bars.r0 * bars.cR1)
          .add(bars.r0)
          .intoArray(state, fibreStart + BACK + EXPONENT);
    }
  }
}
