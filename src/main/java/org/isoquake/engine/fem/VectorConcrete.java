package org.isoquake.engine.fem;

import static org.isoquake.engine.fem.Lanes.CURVE_Y;
import static org.isoquake.engine.fem.Lanes.CURVE_Z;
import static org.isoquake.engine.fem.Lanes.STRETCH;
import static org.isoquake.engine.fem.Lanes.WIDTH;
import static org.isoquake.engine.fem.VectorLanes.ROW;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/** The concrete of {@link VectorLanes}. */
final class VectorConcrete {
  private VectorConcrete() {}

  static int lines(ConcreteFibres fibres, SectionWorkspace bench, float[] state, int at) {
    return fibres.tensile
        ? tensileLines(fibres, bench, state, at)
        : compressiveLines(fibres, bench, state, at);
  }

  private static int compressiveLines(
      ConcreteFibres fibres, SectionWorkspace bench, float[] state, int at) {
    FloatVector stretch = FloatVector.fromArray(ROW, bench.rows, bench.block + STRETCH);
    FloatVector curveY = FloatVector.fromArray(ROW, bench.rows, bench.block + CURVE_Y);
    FloatVector curveZ = FloatVector.fromArray(ROW, bench.rows, bench.block + CURVE_Z);
    FloatVector zero = FloatVector.zero(ROW);
    int listed = 0;
    int fibreStart = at;
    for (int fibre = fibres.first; fibre < fibres.first + fibres.count; fibre++) {
      FloatVector strain = stretch.add(curveY.mul(bench.y[fibre])).add(curveZ.mul(bench.z[fibre]));
      FloatVector elastic =
          strain.sub(FloatVector.fromArray(ROW, state, fibreStart + ConcreteFibres.PLASTIC));
      FloatVector slope =
          FloatVector.fromArray(ROW, state, fibreStart + ConcreteFibres.SLOPE)
              .blend(zero, zero.lt(elastic));
      slope.intoArray(bench.slope, fibre * WIDTH);
      slope.mul(elastic).intoArray(bench.stress, fibre * WIDTH);
      if (!FloatVector.fromArray(ROW, state, fibreStart + ConcreteFibres.LEAST)
          .lt(strain)
          .allTrue()) {
        strain.intoArray(bench.strain, fibre * WIDTH);
        bench.listed[listed++] = fibre;
      }
      fibreStart += ConcreteFibres.GREATEST;
    }
    return listed;
  }

  private static int tensileLines(
      ConcreteFibres fibres, SectionWorkspace bench, float[] state, int at) {
    FloatVector stretch = FloatVector.fromArray(ROW, bench.rows, bench.block + STRETCH);
    FloatVector curveY = FloatVector.fromArray(ROW, bench.rows, bench.block + CURVE_Y);
    FloatVector curveZ = FloatVector.fromArray(ROW, bench.rows, bench.block + CURVE_Z);
    FloatVector zero = FloatVector.zero(ROW);
    int listed = 0;
    int fibreStart = at;
    for (int fibre = fibres.first; fibre < fibres.first + fibres.count; fibre++) {
      FloatVector strain = stretch.add(curveY.mul(bench.y[fibre])).add(curveZ.mul(bench.z[fibre]));
      FloatVector elastic =
          strain.sub(FloatVector.fromArray(ROW, state, fibreStart + ConcreteFibres.PLASTIC));
      VectorMask<Float> pulled = zero.lt(strain);
      FloatVector slope =
          FloatVector.fromArray(ROW, state, fibreStart + ConcreteFibres.SLOPE)
              .blend(zero, zero.lt(elastic))
              .blend(FloatVector.fromArray(ROW, state, fibreStart + ConcreteFibres.SECANT), pulled);
      slope.intoArray(bench.slope, fibre * WIDTH);
      slope.mul(elastic.blend(strain, pulled)).intoArray(bench.stress, fibre * WIDTH);
      if (!FloatVector.fromArray(ROW, state, fibreStart + ConcreteFibres.LEAST)
          .lt(strain)
          .and(strain.lt(FloatVector.fromArray(ROW, state, fibreStart + ConcreteFibres.GREATEST)))
          .allTrue()) {
        strain.intoArray(bench.strain, fibre * WIDTH);
        bench.listed[listed++] = fibre;
      }
      fibreStart += fibres.stride;
    }
    return listed;
  }

  static void envelope(
      ConcreteFibres fibres, SectionWorkspace bench, float[] state, int at, int listed) {
    gatherStrains(fibres, bench, listed);
    VectorPowers.log2(bench.power, bench.exponent, listed);
    VectorPowers.exp2(bench.power, listed);
    popovics(fibres, bench, state, at, listed);
  }

  private static void gatherStrains(ConcreteFibres fibres, SectionWorkspace bench, int listed) {
    for (int i = 0; i < listed; i++) {
      FloatVector.fromArray(ROW, bench.strain, bench.listed[i] * WIDTH)
          .mul(fibres.perPeakStrain)
          .abs()
          .intoArray(bench.power, i * WIDTH);
      FloatVector.broadcast(ROW, fibres.r).intoArray(bench.exponent, i * WIDTH);
    }
  }

  private static void popovics(
      ConcreteFibres fibres, SectionWorkspace bench, float[] state, int at, int listed) {
    FloatVector one = FloatVector.broadcast(ROW, 1f);
    for (int i = 0; i < listed; i++) {
      int row = bench.listed[i] * WIDTH;
      int fibreStart = at + (bench.listed[i] - fibres.first) * fibres.stride;
      FloatVector strain = FloatVector.fromArray(ROW, bench.strain, row);
      VectorMask<Float> inside =
          FloatVector.fromArray(ROW, state, fibreStart + ConcreteFibres.LEAST).lt(strain);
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

  static void commit(
      ConcreteFibres fibres, SectionWorkspace bench, float[] state, int at, int listed) {
    for (int i = 0; i < listed; i++) {
      int fibreStart = at + (bench.listed[i] - fibres.first) * fibres.stride;
      FloatVector strain = FloatVector.fromArray(ROW, bench.strain, bench.listed[i] * WIDTH);
      FloatVector stress = FloatVector.fromArray(ROW, bench.stress, bench.listed[i] * WIDTH);
      FloatVector least = FloatVector.fromArray(ROW, state, fibreStart + ConcreteFibres.LEAST);
      VectorMask<Float> passed = strain.lt(least);
      FloatVector n = strain.mul(fibres.perPeakStrain);
      FloatVector ratio =
          n.sub(2f).mul(0.707f).add(0.834f).blend(n.mul(0.145f).add(0.13f).mul(n), n.lt(2f));
      FloatVector line = strain.sub(ratio.mul(fibres.peakStrain));
      FloatVector steepest = stress.mul(1 / fibres.modulus);
      FloatVector elastic = line.blend(steepest, steepest.lt(line));
      least.blend(strain, passed).intoArray(state, fibreStart + ConcreteFibres.LEAST);
      FloatVector.fromArray(ROW, state, fibreStart + ConcreteFibres.PLASTIC)
          .blend(strain.sub(elastic), passed)
          .intoArray(state, fibreStart + ConcreteFibres.PLASTIC);
      FloatVector.fromArray(ROW, state, fibreStart + ConcreteFibres.SLOPE)
          .blend(stress.div(elastic), passed)
          .intoArray(state, fibreStart + ConcreteFibres.SLOPE);
    }
  }
}
