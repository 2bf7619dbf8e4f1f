package org.isoquake.structure;

/**
 * A linear spring, dashpot and inerter side by side, between any two of a shear building's masses.
 * The masses count from 0: the floors from the bottom, then the tuned masses.
 */
public record Coupling(int from, int to, double stiffness, double dashpot, double inertance) {
  /** Stands for the ground as {@code from}. */
  public static final int GROUND = -1;

  /**
   * Whether it is a spring or a dashpot that bears on the ground, and so has a part in the base
   * shear.
   */
  public boolean inBaseShear() {
    return from == GROUND && inertance == 0;
  }

  /** Adds a coefficient of this multi-point constraint to a square matrix over the masses. */
  public void addTo(double[][] matrix, double coefficient) {
    matrix[to][to] += coefficient;
    if (from != GROUND) {
      matrix[from][from] += coefficient;
      matrix[from][to] -= coefficient;
      matrix[to][from] -= coefficient;
    }
  }
}
