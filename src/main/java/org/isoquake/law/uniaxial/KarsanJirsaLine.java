package org.isoquake.law.uniaxial;

/**
 * The line on which compressed concrete unloads and reloads, which ends at the plastic strain of
 * Karsan and Jirsa (1969). OpenSees continues their parabola by a straight line beyond twice the
 * peak strain, and never lets the line be steeper than the initial modulus.
 */
final class KarsanJirsaLine {
  private final double modulus;
  private final double peakStrain;
  private final double ultimateStrain;
  double slope;
  double plasticStrain;

  KarsanJirsaLine(double modulus, double peakStrain, double ultimateStrain) {
    this.modulus = modulus;
    this.peakStrain = peakStrain;
    this.ultimateStrain = ultimateStrain;
    slope = modulus;
  }

  /** Draws the line from a point of the envelope. */
  void leave(double strain, double stress) {
    double ratio = Math.max(strain, ultimateStrain) / peakStrain;
    plasticStrain =
        peakStrain * (ratio < 2 ? (0.145 * ratio + 0.13) * ratio : 0.707 * (ratio - 2) + 0.834);
    double recovery = plasticStrain - strain;
    slope = modulus;
    if (recovery >= SteppedState.ROUNDING) {
      if (recovery * modulus >= -stress) {
        slope = -stress / recovery;
      } else {
        plasticStrain = strain - stress / modulus;
      }
    }
  }

  double stress(double strain) {
    return slope * (strain - plasticStrain);
  }
}
