package org.isoquake.engine.shear;

import org.isoquake.engine.VectorApi;

/**
 * One Newmark step of several buildings, each in its own lane, on the assumption that no spring
 * changes branch. The step is then linear, and one Newton iteration is exact.
 *
 * <p>The tridiagonal system is eliminated from the roof down. With b = 4/dt², V = 2v/dt, A the
 * absolute acceleration, and G the sum of the ground's acceleration at both ends of the step:
 *
 * <pre>
 * down:  P = 2V + A - G    D = c dt (V - V below)    R = m (P + A) + D + what the level above passes
 *        y = R flexibility                           passes on R share - D
 * up:    du = y + share du below                     V = b du - V    A = b du - P
 * </pre>
 *
 * <p>All numbers lie in one array. Each field below is a row of {@link #MOST_LANES} numbers, given
 * by its offset in a block. The state has two copies, and a step reads one and writes the other, so
 * that a lane whose assumption failed can take the step again.
 */
interface Kernel {
  int MOST_LANES = 8;

  // The block of a level: two copies of its state, then what is constant between yields.
  int VELOCITY = 0;
  int ACCELERATION = MOST_LANES;
  int DEFORMATION = 2 * MOST_LANES;
  int PEAK_ACCELERATION = 3 * MOST_LANES;
  int PEAK_DEFORMATION = 4 * MOST_LANES;
  int SECOND_COPY = 5 * MOST_LANES;
  int MASS = 10 * MOST_LANES;
  int DASHPOT = 11 * MOST_LANES;
  int FLEXIBILITY = 12 * MOST_LANES;
  int SHARE = 13 * MOST_LANES;
  int LEAST = 14 * MOST_LANES;
  int GREATEST = 15 * MOST_LANES;
  int DIRECTION = 16 * MOST_LANES;
  int PREDICTOR = 17 * MOST_LANES;
  int PARTIAL = 18 * MOST_LANES;
  int BLOCK = 19 * MOST_LANES;

  // Block 0 is the ground's. Its velocity stays zero, and it lends its other rows to the building.
  int SHEAR = DEFORMATION;
  int PEAK_SHEAR = PEAK_DEFORMATION;
  int BETA = MASS;
  int ZERO = DASHPOT;

  /** A negative number here, -0 included, marks a lane in which a spring changed branch. */
  int MARGIN = FLEXIBILITY;

  /**
   * Where block 0 starts. It puts the rows on cache lines if the array itself starts on one, as a
   * large array does under Java's default collector; that is worth a third of the time.
   */
  int ORIGIN = 6;

  /** The Vector API's kernel if Java was started with that module, and otherwise plain loops. */
  static Kernel fastest() {
    boolean present = VectorApi.present();
    return present && VectorKernel.worthwhile() ? new VectorKernel() : new LoopKernel();
  }

  int lanes();

  /**
   * The first sweep of a step.
   *
   * @param from the copy of the state to read: 0 or {@link #SECOND_COPY}
   * @param ground where the row of G is
   */
  void down(double[] data, int levels, int from, int ground);

  /** The second sweep, which says whether any lane is marked in {@link #MARGIN}. */
  boolean up(double[] data, int levels, int from);
}
