package org.isoquake.structure.fem;

/** The law of a fibre. Strengths and strains are given as positive numbers. */
public sealed interface Material {
  /** The initial modulus. */
  double modulus();

  /**
   * Popovics's (1973) curve to its end, with Karsan and Jirsa's (1969) unloading: OpenSees's {@code
   * Concrete04}. A sudden drop at spalling would leave a member with no solution.
   *
   * @param tensileStrength zero if it carries no tension
   */
  record Concrete(double strength, double peakStrain, double modulus, double tensileStrength)
      implements Material {
    /** The strain at which a crack carries nothing. */
    public double openStrain() {
      return 30 * tensileStrength / modulus;
    }

    /** The share of the tensile strength that is left just before that. */
    public double lastShare() {
      return 0.001;
    }
  }

  /**
   * Menegotto and Pinto's (1973) curve without isotropic hardening: OpenSees's {@code Steel02}. The
   * exponent of a corner is R0 (1 - cR1 xi / (cR2 + xi)), with xi the last plastic excursion.
   */
  record Steel(double yieldStrength, double modulus, double hardening) implements Material {
    public double r0() {
      return 18;
    }

    public double cR1() {
      return 0.925;
    }

    public double cR2() {
      return 0.15;
    }
  }
}
