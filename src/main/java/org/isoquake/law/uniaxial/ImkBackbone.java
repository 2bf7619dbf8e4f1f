package org.isoquake.law.uniaxial;

/**
 * The backbone of an Ibarra-Medina-Krawinkler hinge in one direction. All values are magnitudes.
 *
 * @param plastic the deformation from yield to the cap
 * @param postCap the deformation from the cap to where the falling branch would reach zero
 * @param ultimate the deformation at which the hinge fractures
 * @param capRatio the strength at the cap over the yield strength
 * @param residualRatio the residual strength over the yield strength
 * @param rate the factor on the cyclic deterioration in this direction
 */
public record ImkBackbone(
    double plastic,
    double postCap,
    double ultimate,
    double strength,
    double capRatio,
    double residualRatio,
    double rate) {

  /** The backbone as it deteriorates, with its own direction taken as positive. */
  static class Current {
    final ImkBackbone virgin;
    final double stiffness;
    final double residual;
    double strength;
    double hardening;
    double softening;
    double capStrain;
    double capStress;

    Current(ImkBackbone virgin, double stiffness) {
      this.virgin = virgin;
      this.stiffness = stiffness;
      strength = virgin.strength;
      residual = strength * virgin.residualRatio;
      capStrain = strength / stiffness + virgin.plastic;
      capStress = virgin.capRatio * strength;
      hardening = (capStress - strength) / virgin.plastic;
      softening = -capStress / virgin.postCap;
    }

    final void copyBackbone(Current other) {
      strength = other.strength;
      hardening = other.hardening;
      softening = other.softening;
      capStrain = other.capStrain;
      capStress = other.capStress;
    }

    /** The stress on the hardening or the falling line, without the residual floor. */
    final double stressAt(double strain) {
      return capStress + (strain - capStrain) * (strain < capStrain ? hardening : softening);
    }

    final double residualStrain() {
      return capStrain + (residual - capStress) / softening;
    }

    /** Scales the hardening line, and the falling line's intercept, which gets a new slope. */
    final void shrink(double strengthLeft, double capLeft, double newSoftening) {
      double fallingIntercept = (capStress - softening * capStrain) * capLeft;
      strength *= strengthLeft;
      hardening *= strengthLeft;
      softening = newSoftening;
      double intercept = strength - hardening * (strength / stiffness);
      capStrain =
          hardening <= softening ? 0 : (fallingIntercept - intercept) / (hardening - softening);
      capStress = intercept + hardening * capStrain;
    }
  }
}
