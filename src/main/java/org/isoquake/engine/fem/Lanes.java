package org.isoquake.engine.fem;

import org.isoquake.engine.VectorApi;

/**
 * The engine's inner loops. Each works on rows of {@link #WIDTH} numbers, and treats every lane of
 * a row alike and on its own, so that all implementations give the same bits.
 */
interface Lanes {
  int WIDTH = 8;

  /** A square of the matrix, column by column. */
  int TILE = WIDTH * WIDTH;

  // The rows of eight sections: their strains, then the forces and the stiffness that go with them.
  // A fibre's strain is STRETCH + y CURVE_Y + z CURVE_Z.
  int STRETCH = 0;
  int CURVE_Y = WIDTH;
  int CURVE_Z = 2 * WIDTH;
  int FORCE = 3 * WIDTH;
  int FORCE_Y = 4 * WIDTH;
  int FORCE_Z = 5 * WIDTH;
  int STIFFNESS = 6 * WIDTH;
  int STIFFNESS_Y = 7 * WIDTH;
  int STIFFNESS_YY = 8 * WIDTH;
  int STIFFNESS_Z = 9 * WIDTH;
  int STIFFNESS_YZ = 10 * WIDTH;
  int STIFFNESS_ZZ = 11 * WIDTH;
  int SECTION = 12 * WIDTH;

  // For powers: the bits of the square root of a half, and what rounds a float when added to it.
  int ROOT_HALF_BITS = 0x3f3504f3;
  int MANTISSA = 23;
  float ROUNDER = 0x1.8p23f;
  int ROUNDER_BITS = 0x4b400000;
  float LEAST_POWER = -60;

  // log2 m = s (L1 + L3 s^2 + ...) with s = (m - 1) / (m + 1), and Taylor's series for 2^f.
  float L1 = 2.88539f;
  float L3 = L1 / 3;
  float L5 = L1 / 5;
  float L7 = L1 / 7;
  float E1 = 0.6931472f;
  float E2 = E1 * E1 / 2;
  float E3 = E2 * E1 / 3;
  float E4 = E3 * E1 / 4;
  float E5 = E4 * E1 / 5;
  float E6 = E5 * E1 / 6;

  /**
   * The Vector API if Java was started with it and has HotSpot's own optimising compiler, and
   * otherwise plain loops.
   */
  static Lanes fastest() {
    String mode = System.getProperty("java.vm.info", "");
    boolean compiled =
        mode.startsWith("mixed mode")
            && !mode.contains("emulated-client")
            && !System.getProperty("java.vm.version", "").contains("jvmci");
    boolean present = VectorApi.present();
    return present && compiled && VectorLanes.fit() ? new VectorLanes() : new LoopLanes();
  }

  /**
   * Gives concrete fibres the stress and slope of their unloading lines, and lists in the bench
   * those in which a lane has reached its envelope.
   *
   * @return how many were listed
   */
  int concreteLines(ConcreteFibres fibres, SectionWorkspace bench, float[] state, int at);

  /** Corrects the listed fibres' lanes that are on the envelope in compression. */
  void concreteEnvelope(
      ConcreteFibres fibres, SectionWorkspace bench, float[] state, int at, int listed);

  /** Gives the listed fibres' lanes that have passed their least strain a new unloading line. */
  void concreteCommit(
      ConcreteFibres fibres, SectionWorkspace bench, float[] state, int at, int listed);

  /**
   * Gives bars the stress and slope of their branches' first asymptotes.
   *
   * @return whether any lane is far enough along its branch to have left that line
   */
  boolean steelLines(SteelFibres bars, SectionWorkspace bench, float[] state, int at);

  /** Rounds the corners of those branches. */
  void steelCorners(SteelFibres bars, SectionWorkspace bench, float[] state, int at);

  /** Makes the bars' last trial their past. */
  void steelCommit(SteelFibres bars, float[] state, int at);

  /** Sums the fibres into the rows of their sections. */
  void sum(SectionWorkspace bench, float[] sections, int at, boolean spatial);

  /** Subtracts a[k] b[k]' from the tile of {@code target}, for so many tiles k. */
  void subtractTiles(float[] target, int at, float[] a, int fromA, float[] b, int fromB, int count);

  /**
   * A row of a triangular solution: x[at] becomes D (the sum of tile x[column] - x[at]), over so
   * many tiles from the {@code first}. D is the tile that starts at {@code diagonal}.
   */
  void substitute(
      float[] x, int at, float[] tiles, int[] columns, int first, int count, int diagonal);
}
