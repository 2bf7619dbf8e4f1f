package org.isoquake.engine.fem;

/**
 * A force-based member without iterations of its own (Neuenhofer and Filippou 1997).
 *
 * <p>With b the interpolation of the end forces q, w Lobatto's weights, and f a section's
 * flexibility, each section is linearised as e = c + f b q. Then q = K (v - sum w b'c), with K the
 * inverse of sum w b'f b. The strains always add up to the deformations v; what the sections lack
 * of equilibrium is left to the frame's iteration.
 *
 * <p>A section that softens is linearised as one that is only just stable. Its forces stay exact,
 * and every Newton step then leads downhill in energy, even where the member snaps back.
 */
abstract sealed class FibreMember permits PlaneFibreMember, SpatialFibreMember {
  static final int POINTS = 5;
  static final double[] PLACES = {
    0, (1 - Math.sqrt(3 / 7.0)) / 2, 0.5, (1 + Math.sqrt(3 / 7.0)) / 2, 1
  };
  static final double[] WEIGHTS = {1 / 20.0, 49 / 180.0, 16 / 45.0, 49 / 180.0, 1 / 20.0};

  /** The least stiffness of a linearised section, as a fraction of its initial one. */
  static final double STABLE = 1e-5;

  /** One that has less is given that much more, and so many times more at each further try. */
  static final double SHIFT_GROWTH = 1.5;

  final double length;

  /** The load's moment at ξ, over ξ (1 - ξ). */
  final double spanMoment;

  /** The rows that it shares with the other members of its section, and its lanes in them. */
  final float[] rows;

  final int[] lanes = new int[POINTS];

  // For each section in turn: its strains, their last change, and the forces that it lacks.
  final double[] strains;
  final double[] change;
  final double[] lacking;

  /** As of the last commit. */
  final double[] committed;

  private final int order;

  FibreMember(FibreGroup group, int number, double length, double load, int order) {
    this.length = length;
    this.order = order;
    spanMoment = -load * length * length / 2;
    rows = group.rows;
    for (int point = 0; point < POINTS; point++) {
      lanes[point] = group.lane(number, point);
    }
    strains = new double[POINTS * order];
    change = new double[POINTS * order];
    lacking = new double[POINTS * order];
    committed = new double[POINTS * order];
  }

  /**
   * Moves the strains to where the linearised sections give these deformations.
   *
   * @return the work, on that change, of the forces that the sections lacked before it
   */
  abstract double aim(double[] deformations);

  /**
   * Linearises the evaluated sections, and adds the member's forces and stiffness to those given.
   */
  abstract void linearise(
      double[] deformations,
      double loadFactor,
      double[] forces,
      double[] stiffness,
      Unbalance unbalance);

  /** Moves the strains by a multiple of the last aim's change. */
  final void slide(double share) {
    for (int i = 0; i < strains.length; i++) {
      strains[i] += share * change[i];
    }
    publish();
  }

  /**
   * At an integration point: the stretch (0), and the change of strain with y (1) and with z (2).
   */
  final double strain(int point, int part) {
    return part < order ? strains[point * order + part] : 0;
  }

  final void commit() {
    System.arraycopy(strains, 0, committed, 0, strains.length);
  }

  final void revert() {
    System.arraycopy(committed, 0, strains, 0, strains.length);
    publish();
  }

  private void publish() {
    for (int i = 0; i < strains.length; i++) {
      rows[lanes[i / order] + i % order * Lanes.WIDTH] = (float) strains[i];
    }
  }
}
