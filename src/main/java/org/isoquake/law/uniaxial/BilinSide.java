package org.isoquake.law.uniaxial;

/** The backbone and the history of one direction of {@link Bilin}, which is taken as positive. */
final class BilinSide {
  final Bilin law;
  final Bilin.Backbone virgin;
  final double sign;
  final double stiffness;
  final double residual;
  final double virginYield;
  final double virginFall;
  double strength;
  double hardeningRatio;
  double hardening;
  double softening;
  double fallingIntercept;
  double capStrain;
  double capStress;

  /** The strain beyond which the hinge follows the backbone itself. */
  double peak;

  /** The last reversal at the peak. */
  double reversalStrain;

  double reversalStress;

  /** The point at which elastic reloading ends, and whether it lies on a sloping branch. */
  double kneeStrain;

  double kneeStress;
  boolean kneeOnSlope = true;

  /** Where hardening gives way to a plateau. */
  double plateauStart;

  /** The strain down to which a hinge that leaves the residual branch carries no force. */
  double slackEnd;

  boolean onResidual;
  boolean onPlateau;

  BilinSide(Bilin law, Bilin.Backbone virgin, double sign) {
    this.law = law;
    this.virgin = virgin;
    this.sign = sign;
    stiffness = law.stiffness();
    strength = virgin.strength();
    residual = virgin.residualRatio() * strength;
    virginYield = strength / stiffness;
    hardeningRatio = virgin.hardeningRatio();
    hardening = law.springSlope(hardeningRatio);
    capStrain = virginYield + virgin.plastic();
    capStress = strength + hardening * virgin.plastic();
    virginFall = -capStress / (virgin.postCap() * law.memberStiffness());
    softening = law.springSlope(virginFall);
    fallingIntercept = capStress - softening * capStrain;
    peak = virginYield;
    kneeStress = strength;
  }

  void copy(BilinSide other) {
    strength = other.strength;
    hardeningRatio = other.hardeningRatio;
    hardening = other.hardening;
    softening = other.softening;
    fallingIntercept = other.fallingIntercept;
    capStrain = other.capStrain;
    capStress = other.capStress;
    peak = other.peak;
    reversalStrain = other.reversalStrain;
    reversalStress = other.reversalStress;
    kneeStrain = other.kneeStrain;
    kneeStress = other.kneeStress;
    kneeOnSlope = other.kneeOnSlope;
    plateauStart = other.plateauStart;
    slackEnd = other.slackEnd;
    onResidual = other.onResidual;
    onPlateau = other.onPlateau;
  }

  double yieldStrain() {
    return strength / stiffness;
  }

  double hardeningIntercept() {
    return strength - hardening * yieldStrain();
  }

  /** The strain at which the line that falls from the cap has a stress. */
  double fallenTo(double stress) {
    return capStrain + (stress - capStress) / softening;
  }

  /** The strain at which a line through the knee meets the line that falls from the cap. */
  double fallMeets(double slope) {
    return meeting(
        kneeStress - slope * kneeStrain, slope, capStress - softening * capStrain, softening);
  }

  /** Finds the knee of the elastic line through a point. */
  void aim(double strain, double stress, double slope) {
    double line = stress - slope * strain;
    double rising =
        yieldStrain() < capStrain ? hardeningIntercept() : capStress - hardening * capStrain;
    kneeStrain =
        Math.min(
            meeting(line, slope, rising, hardening),
            meeting(line, slope, fallingIntercept, softening));
    kneeStress = line + slope * kneeStrain;
    kneeOnSlope = true;
    if (onPlateau && reversalStress == 0) {
      plateauStart = -hardeningIntercept() / hardening;
      if (kneeStress > 0) {
        levelKnee(-line / slope, 0);
      }
    }
    double floor = virgin.residualRatio() * strength;
    double floorStart = fallenTo(floor);
    if (kneeStrain > floorStart) {
      double knee = meeting(line, slope, floor - Bilin.TRACE * floorStart, Bilin.TRACE);
      levelKnee(knee, floor + Bilin.TRACE * (knee - floorStart));
    }
  }

  void levelKnee(double strain, double stress) {
    kneeStrain = strain;
    kneeStress = stress;
    kneeOnSlope = false;
  }

  /** Shrinks the backbone, and says whether the yield strength has reached the residual one. */
  boolean deteriorate(double strengthLoss, double capLoss) {
    double left = 1 - strengthLoss * virgin.rate();
    strength *= left;
    hardeningRatio *= left;
    boolean spent = strength <= residual;
    if (spent) {
      strength = residual;
      hardening = 1e-4 * stiffness;
      softening = -1e-6 * stiffness;
      fallingIntercept = residual;
    } else {
      hardening = law.springSlope(hardeningRatio);
      softening =
          law.springSlope(virginFall * (strength - residual) / (virgin.strength() - residual));
      fallingIntercept *= 1 - capLoss * virgin.rate();
    }
    // The cap is placed with the virgin slope, although the flatter one is followed from it.
    double fall = law.springSlope(virginFall);
    capStrain =
        Math.max(
            meeting(0, stiffness, fallingIntercept, fall),
            meeting(hardeningIntercept(), hardening, fallingIntercept, fall));
    capStress = fallingIntercept + fall * capStrain;
    return spent;
  }

  /** The strain at which two lines meet, each given by its stress at zero strain and its slope. */
  private static double meeting(double first, double firstSlope, double second, double slope) {
    return (second - first) / (firstSlope - slope);
  }
}
