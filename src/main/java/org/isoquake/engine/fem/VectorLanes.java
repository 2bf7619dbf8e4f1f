package org.isoquake.engine.fem;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link LoopLanes}, a row at a time.
 *
 * <p>Java 17 keeps vectors in registers only within a small method. So each method here is one
 * short loop, and no vector is passed to another.
 */
final class VectorLanes implements Lanes {
  static final VectorSpecies<Float> ROW = FloatVector.SPECIES_256;

  /** Whether this processor's vectors hold a whole row. */
  static boolean fit() {
    return IntVector.SPECIES_PREFERRED.length() >= WIDTH;
  }

  @Override
  public int concreteLines(ConcreteFibres fibres, SectionWorkspace bench, float[] state, int at) {
    return VectorConcrete.lines(fibres, bench, state, at);
  }

  @Override
  public void concreteEnvelope(
      ConcreteFibres fibres, SectionWorkspace bench, float[] state, int at, int listed) {
    VectorConcrete.envelope(fibres, bench, state, at, listed);
  }

  @Override
  public void concreteCommit(
      ConcreteFibres fibres, SectionWorkspace bench, float[] state, int at, int listed) {
    VectorConcrete.commit(fibres, bench, state, at, listed);
  }

  @Override
  public boolean steelLines(SteelFibres bars, SectionWorkspace bench, float[] state, int at) {
    return VectorSteel.lines(bars, bench, state, at);
  }

  @Override
  public void steelCorners(SteelFibres bars, SectionWorkspace bench, float[] state, int at) {
    VectorSteel.corners(bars, bench, state, at);
  }

  @Override
  public void steelCommit(SteelFibres bars, float[] state, int at) {
    VectorSteel.commit(bars, state, at);
  }

  @Override
  public void sum(SectionWorkspace bench, float[] sections, int at, boolean spatial) {
    if (spatial) {
      sumInSpace(bench, sections, at);
    } else {
      sumInPlane(bench, sections, at);
    }
  }

  private static void sumInPlane(SectionWorkspace bench, float[] sections, int at) {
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

  private static void sumInSpace(SectionWorkspace bench, float[] sections, int at) {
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
