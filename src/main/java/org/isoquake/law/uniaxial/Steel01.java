package org.isoquake.law.uniaxial;

/**
 * Bilinear steel with kinematic hardening and an optional isotropic shift. As in OpenSees, the
 * shift of a reversal acts only from the step after it.
 *
 * @param hardening the ratio of the final slope to the modulus
 */
public record Steel01(
    double yieldStress,
    double modulus,
    double hardening,
    IsotropicShift compression,
    IsotropicShift tension)
    implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    double finalSlope = hardening * modulus;
    double strength = yieldStress * (1 - hardening);
    return new SteppedState(modulus) {
      private double above = strength;
      private double below = strength;
      private double lastChange;
      private double least;
      private double greatest;

      @Override
      void move(double strain, double change) {
        double elastic = lastStress + modulus * change;
        double middle = finalSlope * strain;
        stress = elastic > middle + above ? middle + above : elastic;
        if (stress < middle - below) {
          stress = middle - below;
        }
        tangent = Math.abs(stress - elastic) < ROUNDING ? modulus : finalSlope;
      }

      @Override
      void accept(double strain, double change) {
        if (change < 0 && lastChange > 0) {
          greatest = Math.max(greatest, lastStrain);
          below = strength * compression.factor(greatest - least, yieldStress / modulus);
        } else if (change > 0 && lastChange < 0) {
          least = Math.min(least, lastStrain);
          above = strength * tension.factor(greatest - least, yieldStress / modulus);
        }
        lastChange = change;
      }

      @Override
      public boolean straightRange(double strain, double[] range) {
        double bound = finalSlope * strain + (lastChange > 0 ? above : -below);
        double yielding = strain + (bound - stress) / (modulus - finalSlope);
        return tangent == modulus
            && lastChange != 0
            && (lastChange > 0
                ? between(strain, yielding, range)
                : between(yielding, strain, range));
      }
    };
  }
}
