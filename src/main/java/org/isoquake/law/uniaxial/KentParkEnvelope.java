package org.isoquake.law.uniaxial;

/**
 * The envelope of concrete in compression of Kent and Park (1971): a parabola to the peak, a
 * straight descent and a plateau. Its stresses and strains are negative.
 */
public record KentParkEnvelope(
    double strength, double peakStrain, double residualStrength, double ultimateStrain) {
  /** The initial slope of the parabola. */
  public double modulus() {
    return 2 * strength / peakStrain;
  }

  /** Puts a state on the envelope. */
  void place(ConcreteState state, double strain) {
    if (strain > peakStrain) {
      double ratio = strain / peakStrain;
      state.set(strength * ratio * (2 - ratio), state.modulus * (1 - ratio));
    } else if (strain > ultimateStrain) {
      double descent = (residualStrength - strength) / (ultimateStrain - peakStrain);
      state.set(strength + descent * (strain - peakStrain), descent);
    } else {
      state.set(residualStrength, 0);
    }
  }
}
