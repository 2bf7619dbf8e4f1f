package org.isoquake.engine.frame;

import static org.isoquake.engine.frame.SteelFibres.BACK;
import static org.isoquake.engine.frame.SteelFibres.EXPONENT;
import static org.isoquake.engine.frame.SteelFibres.ONWARD;
import static org.isoquake.engine.frame.SteelFibres.PER_REACH;
import static org.isoquake.engine.frame.SteelFibres.STRAIN;
import static org.isoquake.engine.frame.SteelFibres.STRESS;
import static org.isoquake.engine.frame.SteelFibres.TRIAL;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link LoopLanes}, a row at a time.
 *
 * <p>Java 17 keeps vectors in registers only within a small method. So each method here is one
 * short loop, and no vector is passed to another.
 */
final class VectorLanes implements Lanes {
  private static final VectorSpecies<Float> ROW = FloatVector.SPECIES_256;

  /** Whether this processor's vectors hold a whole row. */
  static boolean fit() {
    return IntVector.SPECIES_PREFERRED.length() >= WIDTH;
  }

  @Override
  public int concreteLines(ConcreteFibres fibres, Bench bench, float[] state, int at) {
    return fibres.tensile
        ? tensileLines(fibres, bench, state, at)
        : compressiveLines(fibres, bench, state, at);
  }

  private static int compressiveLines(ConcreteFibres fibres, Bench bench, float[] state, int at) {
    FloatVector stretch = FloatVector.fromArray(ROW, bench.strains, STRETCH);
    FloatVector curveY = FloatVector.fromArray(ROW, bench.strains, CURVE_Y);
    FloatVector curveZ = FloatVector.fromArray(ROW, bench.strains, CURVE_Z);
    FloatVector zero = FloatVector.zero(ROW);
    int listed = 0;
    int own = at;
    for (int fibre = fibres.first; fibre < fibres.first + fibres.count; fibre++) {
      FloatVector strain = stretch.add(curveY.mul(bench.y[fibre])).add(curveZ.mul(bench.z[fibre]));
      FloatVector elastic =
          strain.sub(FloatVector.fromArray(ROW, state, own + ConcreteFibres.PLASTIC));
      FloatVector slope =
          FloatVector.fromArray(ROW, state, own + ConcreteFibres.SLOPE)
              .blend(zero, zero.lt(elastic));
      slope.intoArray(bench.slope, fibre * WIDTH);
      slope.mul(elastic).intoArray(bench.stress, fibre * WIDTH);
      if (!FloatVector.fromArray(ROW, state, own + ConcreteFibres.LEAST).lt(strain).allTrue()) {
        strain.intoArray(bench.strain, fibre * WIDTH);
        bench.listed[listed++] = fibre;
      }
      own += ConcreteFibres.GREATEST;
    }
    return listed;
  }

  private static int tensileLines(ConcreteFibres fibres, Bench bench, float[] state, int at) {
    FloatVector stretch = FloatVector.fromArray(ROW, bench.strains, STRETCH);
    FloatVector curveY = FloatVector.fromArray(ROW, bench.strains, CURVE_Y);
    FloatVector curveZ = FloatVector.fromArray(ROW, bench.strains, CURVE_Z);
    FloatVector zero = FloatVector.zero(ROW);
    int listed = 0;
    int own = at;
    for (int fibre = fibres.first; fibre < fibres.first + fibres.count; fibre++) {
      FloatVector strain = stretch.add(curveY.mul(bench.y[fibre])).add(curveZ.mul(bench.z[fibre]));
      FloatVector elastic =
          strain.sub(FloatVector.fromArray(ROW, state, own + ConcreteFibres.PLASTIC));
      VectorMask<Float> pulled = zero.lt(strain);
      FloatVector slope =
          FloatVector.fromArray(ROW, state, own + ConcreteFibres.SLOPE)
              .blend(zero, zero.lt(elastic))
              .blend(FloatVector.fromArray(ROW, state, own + ConcreteFibres.SECANT), pulled);
      slope.intoArray(bench.slope, fibre * WIDTH);
      slope.mul(elastic.blend(strain, pulled)).intoArray(bench.stress, fibre * WIDTH);
      if (!FloatVector.fromArray(ROW, state, own + ConcreteFibres.LEAST)
          .lt(strain)
          .and(strain.lt(FloatVector.fromArray(ROW, state, own + ConcreteFibres.GREATEST)))
          .allTrue()) {
        strain.intoArray(bench.strain, fibre * WIDTH);
        bench.listed[listed++] = fibre;
      }
      own += fibres.stride;
    }
    return listed;
  }

  @Override
  public void concreteEnvelope(
      ConcreteFibres fibres, Bench bench, float[] state, int at, int listed) {
    gatherStrains(fibres, bench, listed);
    log2(bench.power, bench.exponent, listed);
    exp2(bench.power, listed);
    popovics(fibres, bench, state, at, listed);
  }

  private static void gatherStrains(ConcreteFibres fibres, Bench bench, int listed) {
    for (int i = 0; i < listed; i++) {
      FloatVector.fromArray(ROW, bench.strain, bench.listed[i] * WIDTH)
          .mul(fibres.perPeakStrain)
          .abs()
          .intoArray(bench.power, i * WIDTH);
      FloatVector.broadcast(ROW, fibres.r).intoArray(bench.exponent, i * WIDTH);
    }
  }

  private static void popovics(
      ConcreteFibres fibres, Bench bench, float[] state, int at, int listed) {
    FloatVector one = FloatVector.broadcast(ROW, 1f);
    for (int i = 0; i < listed; i++) {
      int row = bench.listed[i] * WIDTH;
      int own = at + (bench.listed[i] - fibres.first) * fibres.stride;
      FloatVector strain = FloatVector.fromArray(ROW, bench.strain, row);
      VectorMask<Float> inside =
          FloatVector.fromArray(ROW, state, own + ConcreteFibres.LEAST).lt(strain);
      FloatVector power = FloatVector.fromArray(ROW, bench.power, i * WIDTH);
      FloatVector share = one.div(power.add(fibres.r - 1));
      FloatVector secant = share.mul(fibres.scale);
      secant
          .mul(strain)
          .blend(FloatVector.fromArray(ROW, bench.stress, row), inside)
          .intoArray(bench.stress, row);
      secant
          .mul(share)
          .mul(one.sub(power))
          .mul(fibres.r - 1)
          .blend(FloatVector.fromArray(ROW, bench.slope, row), inside)
          .intoArray(bench.slope, row);
    }
  }

  @Override
  public void concreteCommit(
      ConcreteFibres fibres, Bench bench, float[] state, int at, int listed) {
    for (int i = 0; i < listed; i++) {
      int own = at + (bench.listed[i] - fibres.first) * fibres.stride;
      FloatVector strain = FloatVector.fromArray(ROW, bench.strain, bench.listed[i] * WIDTH);
      FloatVector stress = FloatVector.fromArray(ROW, bench.stress, bench.listed[i] * WIDTH);
      FloatVector least = FloatVector.fromArray(ROW, state, own + ConcreteFibres.LEAST);
      VectorMask<Float> passed = strain.lt(least);
      FloatVector n = strain.mul(fibres.perPeakStrain);
      FloatVector ratio =
          n.sub(2f).mul(0.707f).add(0.834f).blend(n.mul(0.145f).add(0.13f).mul(n), n.lt(2f));
      FloatVector line = strain.sub(ratio.mul(fibres.peakStrain));
      FloatVector steepest = stress.mul(1 / fibres.modulus);
      FloatVector elastic = line.blend(steepest, steepest.lt(line));
      least.blend(strain, passed).intoArray(state, own + ConcreteFibres.LEAST);
      FloatVector.fromArray(ROW, state, own + ConcreteFibres.PLASTIC)
          .blend(strain.sub(elastic), passed)
          .intoArray(state, own + ConcreteFibres.PLASTIC);
      FloatVector.fromArray(ROW, state, own + ConcreteFibres.SLOPE)
          .blend(stress.div(elastic), passed)
          .intoArray(state, own + ConcreteFibres.SLOPE);
    }
  }

  @Override
  public boolean steelLines(SteelFibres bars, Bench bench, float[] state, int at) {
    followBranches(bars, bench, state, at);
    return markCorners(bars, bench);
  }

  private static void followBranches(SteelFibres bars, Bench bench, float[] state, int at) {
    for (int f = 0; f < bars.count; f++) {
      int fibre = bars.first + f;
      int own = at + f * SteelFibres.STRIDE;
      FloatVector strain =
          FloatVector.fromArray(ROW, bench.strains, STRETCH)
              .add(FloatVector.fromArray(ROW, bench.strains, CURVE_Y).mul(bench.y[fibre]))
              .add(FloatVector.fromArray(ROW, bench.strains, CURVE_Z).mul(bench.z[fibre]));
      FloatVector back = strain.sub(FloatVector.fromArray(ROW, state, own + BACK + STRAIN));
      FloatVector alongBack = back.mul(FloatVector.fromArray(ROW, state, own + BACK + PER_REACH));
      VectorMask<Float> turned = FloatVector.zero(ROW).lt(alongBack);
      FloatVector since =
          strain.sub(FloatVector.fromArray(ROW, state, own + ONWARD + STRAIN)).blend(back, turned);
      FloatVector stress =
          FloatVector.fromArray(ROW, state, own + ONWARD + STRESS)
              .blend(FloatVector.fromArray(ROW, state, own + BACK + STRESS), turned)
              .add(since.mul(bars.modulus));
      since.intoArray(bench.strain, f * WIDTH);
      since
          .mul(FloatVector.fromArray(ROW, state, own + ONWARD + PER_REACH))
          .blend(alongBack, turned)
          .intoArray(bench.base, f * WIDTH);
      FloatVector.fromArray(ROW, state, own + ONWARD + EXPONENT)
          .blend(FloatVector.fromArray(ROW, state, own + BACK + EXPONENT), turned)
          .intoArray(bench.exponent, f * WIDTH);
      stress.intoArray(bench.stress, fibre * WIDTH);
      strain.intoArray(state, own + TRIAL + STRAIN);
      stress.intoArray(state, own + TRIAL + STRESS);
    }
  }

  private static boolean markCorners(SteelFibres bars, Bench bench) {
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

  @Override
  public void steelCorners(SteelFibres bars, Bench bench, float[] state, int at) {
    foldAtCorner(bench, bars.count);
    log2(bench.power, bench.exponent, bars.count);
    exp2(bench.power, bars.count);
    prepareRoots(bench, bars.count);
    log2(bench.root, bench.exponent, bars.count);
    exp2(bench.root, bars.count);
    round(bars, bench, state, at);
  }

  private static void foldAtCorner(Bench bench, int count) {
    FloatVector one = FloatVector.broadcast(ROW, 1f);
    for (int row = 0; row < count * WIDTH; row += WIDTH) {
      FloatVector along = FloatVector.fromArray(ROW, bench.base, row);
      along.blend(one.div(along), one.lt(along)).intoArray(bench.power, row);
    }
  }

  private static void prepareRoots(Bench bench, int count) {
    for (int row = 0; row < count * WIDTH; row += WIDTH) {
      FloatVector.fromArray(ROW, bench.power, row).add(1f).intoArray(bench.root, row);
      FloatVector.broadcast(ROW, -1f)
          .div(FloatVector.fromArray(ROW, bench.exponent, row))
          .intoArray(bench.exponent, row);
    }
  }

  private static void round(SteelFibres bars, Bench bench, float[] state, int at) {
    FloatVector one = FloatVector.broadcast(ROW, 1f);
    float drop = bars.lost * bars.modulus;
    for (int f = 0; f < bars.count; f++) {
      int row = (bars.first + f) * WIDTH;
      FloatVector along = FloatVector.fromArray(ROW, bench.base, f * WIDTH);
      FloatVector power = FloatVector.fromArray(ROW, bench.power, f * WIDTH);
      VectorMask<Float> past = one.lt(along);
      FloatVector share =
          FloatVector.fromArray(ROW, bench.root, f * WIDTH).div(one.blend(along, past));
      FloatVector rate = share.mul(one.blend(power, past)).div(power.add(one));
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

  @Override
  public void steelCommit(SteelFibres bars, float[] state, int at) {
    takeTurns(bars, state, at);
    prepareTurns(bars, state, at);
  }

  private static void takeTurns(SteelFibres bars, float[] state, int at) {
    for (int own = at; own < at + bars.size(); own += SteelFibres.STRIDE) {
      FloatVector strain = FloatVector.fromArray(ROW, state, own + TRIAL + STRAIN);
      FloatVector turn = FloatVector.fromArray(ROW, state, own + BACK + STRAIN);
      FloatVector perReach = FloatVector.fromArray(ROW, state, own + BACK + PER_REACH);
      VectorMask<Float> turned = FloatVector.zero(ROW).lt(strain.sub(turn).mul(perReach));
      FloatVector.fromArray(ROW, state, own + ONWARD + STRAIN)
          .blend(turn, turned)
          .intoArray(state, own + ONWARD + STRAIN);
      FloatVector.fromArray(ROW, state, own + ONWARD + STRESS)
          .blend(FloatVector.fromArray(ROW, state, own + BACK + STRESS), turned)
          .intoArray(state, own + ONWARD + STRESS);
      FloatVector.fromArray(ROW, state, own + ONWARD + PER_REACH)
          .blend(perReach, turned)
          .intoArray(state, own + ONWARD + PER_REACH);
      FloatVector.fromArray(ROW, state, own + ONWARD + EXPONENT)
          .blend(FloatVector.fromArray(ROW, state, own + BACK + EXPONENT), turned)
          .intoArray(state, own + ONWARD + EXPONENT);
      strain.intoArray(state, own + BACK + STRAIN);
      FloatVector least = FloatVector.fromArray(ROW, state, own + SteelFibres.LEAST);
      least.blend(strain, strain.lt(least)).intoArray(state, own + SteelFibres.LEAST);
      FloatVector greatest = FloatVector.fromArray(ROW, state, own + SteelFibres.GREATEST);
      greatest.blend(strain, greatest.lt(strain)).intoArray(state, own + SteelFibres.GREATEST);
    }
  }

  private static void prepareTurns(SteelFibres bars, float[] state, int at) {
    FloatVector one = FloatVector.broadcast(ROW, 1f);
    FloatVector shortest = FloatVector.broadcast(ROW, SteelFibres.LEAST_REACH);
    float perDrop = 1 / (bars.lost * bars.modulus);
    for (int own = at; own < at + bars.size(); own += SteelFibres.STRIDE) {
      FloatVector strain = FloatVector.fromArray(ROW, state, own + TRIAL + STRAIN);
      FloatVector stress = FloatVector.fromArray(ROW, state, own + TRIAL + STRESS);
      VectorMask<Float> rising =
          FloatVector.zero(ROW).lt(FloatVector.fromArray(ROW, state, own + ONWARD + PER_REACH));
      FloatVector sign = one.blend(FloatVector.broadcast(ROW, -1f), rising);
      FloatVector length =
          strain.mul(bars.hardeningModulus).sub(stress).mul(sign).add(bars.intercept).mul(perDrop);
      FloatVector reach = length.blend(shortest, length.lt(shortest)).mul(sign);
      FloatVector excursion =
          FloatVector.fromArray(ROW, state, own + SteelFibres.GREATEST)
              .blend(FloatVector.fromArray(ROW, state, own + SteelFibres.LEAST), rising)
              .sub(strain)
              .sub(reach)
              .abs();
      stress.intoArray(state, own + BACK + STRESS);
      one.div(reach).intoArray(state, own + BACK + PER_REACH);
      excursion
          .div(excursion.add(bars.cR2 * bars.yieldStrain))
          .mul(-bars.r0 * bars.cR1)
          .add(bars.r0)
          .intoArray(state, own + BACK + EXPONENT);
    }
  }

  /** Replaces each value by its logarithm times its exponent. */
  private static void log2(float[] values, float[] exponents, int count) {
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

  private static void exp2(float[] values, int count) {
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

  @Override
  public void sum(Bench bench, float[] sections, int at, boolean spatial) {
    if (spatial) {
      sumInSpace(bench, sections, at);
    } else {
      sumInPlane(bench, sections, at);
    }
  }

  private static void sumInPlane(Bench bench, float[] sections, int at) {
    FloatVector force = FloatVector.zero(ROW);
    FloatVector forceY = force;
    FloatVector stiffness = force;
    FloatVector stiffnessY = force;
    FloatVector stiffnessYy = force;
    for (int fibre = 0; fibre < bench.area.length; fibre++) {
      FloatVector y = FloatVector.broadcast(ROW, bench.y[fibre]);
      FloatVector area = FloatVector.broadcast(ROW, bench.area[fibre]);
      FloatVector s = FloatVector.fromArray(ROW, bench.stress, fibre * WIDTH).mul(area);
      FloatVector k = FloatVector.fromArray(ROW, bench.slope, fibre * WIDTH).mul(area);
      FloatVector ky = k.mul(y);
      force = force.add(s);
      forceY = forceY.add(s.mul(y));
      stiffness = stiffness.add(k);
      stiffnessY = stiffnessY.add(ky);
      stiffnessYy = stiffnessYy.add(ky.mul(y));
    }
    force.intoArray(sections, at + FORCE);
    forceY.intoArray(sections, at + FORCE_Y);
    stiffness.intoArray(sections, at + STIFFNESS);
    stiffnessY.intoArray(sections, at + STIFFNESS_Y);
    stiffnessYy.intoArray(sections, at + STIFFNESS_YY);
  }

  private static void sumInSpace(Bench bench, float[] sections, int at) {
    FloatVector force = FloatVector.zero(ROW);
    FloatVector forceY = force;
    FloatVector forceZ = force;
    FloatVector stiffness = force;
    FloatVector stiffnessY = force;
    FloatVector stiffnessZ = force;
    FloatVector stiffnessYy = force;
    FloatVector stiffnessYz = force;
    FloatVector stiffnessZz = force;
    for (int fibre = 0; fibre < bench.area.length; fibre++) {
      FloatVector y = FloatVector.broadcast(ROW, bench.y[fibre]);
      FloatVector z = FloatVector.broadcast(ROW, bench.z[fibre]);
      FloatVector area = FloatVector.broadcast(ROW, bench.area[fibre]);
      FloatVector s = FloatVector.fromArray(ROW, bench.stress, fibre * WIDTH).mul(area);
      force = force.add(s);
      forceY = forceY.add(s.mul(y));
      forceZ = forceZ.add(s.mul(z));
      FloatVector k = FloatVector.fromArray(ROW, bench.slope, fibre * WIDTH).mul(area);
      stiffness = stiffness.add(k);
      FloatVector ky = k.mul(y);
      stiffnessY = stiffnessY.add(ky);
      stiffnessYy = stiffnessYy.add(ky.mul(y));
      FloatVector kz = k.mul(z);
      stiffnessZ = stiffnessZ.add(kz);
      stiffnessYz = stiffnessYz.add(kz.mul(y));
      stiffnessZz = stiffnessZz.add(kz.mul(z));
    }
    force.intoArray(sections, at + FORCE);
    forceY.intoArray(sections, at + FORCE_Y);
    forceZ.intoArray(sections, at + FORCE_Z);
    stiffness.intoArray(sections, at + STIFFNESS);
    stiffnessY.intoArray(sections, at + STIFFNESS_Y);
    stiffnessYy.intoArray(sections, at + STIFFNESS_YY);
    stiffnessZ.intoArray(sections, at + STIFFNESS_Z);
    stiffnessYz.intoArray(sections, at + STIFFNESS_YZ);
    stiffnessZz.intoArray(sections, at + STIFFNESS_ZZ);
  }

  @Override
  public void subtractTiles(
      float[] target, int at, float[] a, int fromA, float[] b, int fromB, int count) {
    FloatVector c0 = FloatVector.fromArray(ROW, target, at);
    FloatVector c1 = FloatVector.fromArray(ROW, target, at + WIDTH);
    FloatVector c2 = FloatVector.fromArray(ROW, target, at + 2 * WIDTH);
    FloatVector c3 = FloatVector.fromArray(ROW, target, at + 3 * WIDTH);
    FloatVector c4 = FloatVector.fromArray(ROW, target, at + 4 * WIDTH);
    FloatVector c5 = FloatVector.fromArray(ROW, target, at + 5 * WIDTH);
    FloatVector c6 = FloatVector.fromArray(ROW, target, at + 6 * WIDTH);
    FloatVector c7 = FloatVector.fromArray(ROW, target, at + 7 * WIDTH);
    for (int k = 0; k < count * TILE; k += WIDTH) {
      FloatVector column = FloatVector.fromArray(ROW, a, fromA + k);
      c0 = c0.sub(column.mul(b[fromB + k]));
      c1 = c1.sub(column.mul(b[fromB + k + 1]));
      c2 = c2.sub(column.mul(b[fromB + k + 2]));
      c3 = c3.sub(column.mul(b[fromB + k + 3]));
      c4 = c4.sub(column.mul(b[fromB + k + 4]));
      c5 = c5.sub(column.mul(b[fromB + k + 5]));
      c6 = c6.sub(column.mul(b[fromB + k + 6]));
      c7 = c7.sub(column.mul(b[fromB + k + 7]));
    }
    c0.intoArray(target, at);
    c1.intoArray(target, at + WIDTH);
    c2.intoArray(target, at + 2 * WIDTH);
    c3.intoArray(target, at + 3 * WIDTH);
    c4.intoArray(target, at + 4 * WIDTH);
    c5.intoArray(target, at + 5 * WIDTH);
    c6.intoArray(target, at + 6 * WIDTH);
    c7.intoArray(target, at + 7 * WIDTH);
  }

  @Override
  public void substitute(
      float[] x, int at, float[] tiles, int[] columns, int first, int count, int diagonal) {
    addProducts(x, at, tiles, columns, first, count);
    multiply(x, at, tiles, diagonal);
  }

  private static void addProducts(
      float[] x, int at, float[] tiles, int[] columns, int first, int count) {
    FloatVector sum = FloatVector.fromArray(ROW, x, at).neg();
    for (int tile = first; tile < first + count; tile++) {
      int start = tile * TILE;
      int column = columns[tile];
      FloatVector a =
          FloatVector.fromArray(ROW, tiles, start)
              .mul(x[column])
              .add(FloatVector.fromArray(ROW, tiles, start + WIDTH).mul(x[column + 1]));
      FloatVector b =
          FloatVector.fromArray(ROW, tiles, start + 2 * WIDTH)
              .mul(x[column + 2])
              .add(FloatVector.fromArray(ROW, tiles, start + 3 * WIDTH).mul(x[column + 3]));
      FloatVector c =
          FloatVector.fromArray(ROW, tiles, start + 4 * WIDTH)
              .mul(x[column + 4])
              .add(FloatVector.fromArray(ROW, tiles, start + 5 * WIDTH).mul(x[column + 5]));
      FloatVector d =
          FloatVector.fromArray(ROW, tiles, start + 6 * WIDTH)
              .mul(x[column + 6])
              .add(FloatVector.fromArray(ROW, tiles, start + 7 * WIDTH).mul(x[column + 7]));
      sum = sum.add(a.add(b).add(c.add(d)));
    }
    sum.intoArray(x, at);
  }

  private static void multiply(float[] x, int at, float[] tiles, int start) {
    FloatVector a =
        FloatVector.fromArray(ROW, tiles, start)
            .mul(x[at])
            .add(FloatVector.fromArray(ROW, tiles, start + WIDTH).mul(x[at + 1]));
    FloatVector b =
        FloatVector.fromArray(ROW, tiles, start + 2 * WIDTH)
            .mul(x[at + 2])
            .add(FloatVector.fromArray(ROW, tiles, start + 3 * WIDTH).mul(x[at + 3]));
    FloatVector c =
        FloatVector.fromArray(ROW, tiles, start + 4 * WIDTH)
            .mul(x[at + 4])
            .add(FloatVector.fromArray(ROW, tiles, start + 5 * WIDTH).mul(x[at + 5]));
    FloatVector d =
        FloatVector.fromArray(ROW, tiles, start + 6 * WIDTH)
            .mul(x[at + 6])
            .add(FloatVector.fromArray(ROW, tiles, start + 7 * WIDTH).mul(x[at + 7]));
    a.add(b).add(c.add(d)).intoArray(x, at);
  }
}
