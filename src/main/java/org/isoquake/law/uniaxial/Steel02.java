package org.isoquake.law.uniaxial;

/**
 * The steel of Menegotto and Pinto (1973), with the isotropic hardening of Filippou, Popov and
 * Bertero (1983). As in OpenSees, an initial stress shifts the strain along the first branch, and
 * every reversal starts a new branch, however small it is.
 *
 * @param hardening the ratio of the final slope to the modulus
 * @param sharpness the exponent R0 of the first branch
 * @param sharpnessLoss the share cR1 of the exponent that a long plastic excursion takes away
 * @param halfLossExcursion the excursion cR2, in yield strains, that takes half of that share
 */
public record Steel02(
    double yieldStress,
    double modulus,
    double hardening,
    double sharpness,
    double sharpnessLoss,
    double halfLossExcursion,
    IsotropicShift compression,
    IsotropicShift tension,
    double initialStress)
    implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    return new State(this);
  }

  /** The curve from one reversal, with all that is constant along it. */
  private static final class Branch {
    /** The sign of the strain's change, which is zero for the virgin material. */
    double direction;

    double startStrain;
    double startStress;
    double perCornerDistance;
    double exponent;
    double perExponent;

    /** The distance from the start within which the curve is straight to rounding. */
    double straight;

    double leastStrain;
    double greatestStrain;
  }

  private static final class State extends UniaxialState {
    private static final double NO_STRAIN = 10 * Math.ulp(1.0);
    private static final double NEGLIGIBLE_LOG2 = -36;
    private static final double STRAIGHT_LOG2 = -20;
    private static final double NEARLY_ELASTIC = 1 - 1e-5;
    private static final double SERIES_LOG2 = -10;

    private final Steel02 law;
    private final double modulus;
    private final double finalSlope;
    private final double initialStrain;
    private Branch current = new Branch();

    /** The branch that leaves the committed point backwards, once a trial has needed it. */
    private Branch reversed = new Branch();

    private boolean reverses;
    private double trialStrain;
    private double lastStrain;
    private double lastStress;

    State(Steel02 law) {
      this.law = law;
      modulus = law.modulus;
      finalSlope = law.hardening * modulus;
      initialStrain = law.initialStress / modulus;
      trialStrain = initialStrain;
      lastStrain = initialStrain;
      stress = law.initialStress;
      tangent = modulus;
    }

    @Override
    public void follow(double strain, double rate, double dt) {
      trialStrain = strain + initialStrain;
      double change = trialStrain - lastStrain;
      Branch branch = current;
      reverses =
          branch.direction == 0 ? Math.abs(change) >= NO_STRAIN : change * branch.direction < 0;
      if (reverses) {
        branch = reversed;
        if (change * branch.direction <= 0) {
          reverse(Math.signum(change));
        }
      } else if (branch.direction == 0) {
        stress = law.initialStress;
        tangent = modulus;
        return;
      }
      double distance = trialStrain - branch.startStrain;
      if (Math.abs(distance) <= branch.straight) {
        stress = branch.startStress + modulus * distance;
        tangent = modulus;
      } else {
        bend(branch, distance);
      }
    }

    /**
     * The secant is (1 + x^R)^(-1/R) of the way from the final slope to the modulus. Beyond the
     * corner it is written in x^-R, so the power is at most 1 and a short series often serves.
     */
    private void bend(Branch branch, double distance) {
      double x = Math.abs(distance * branch.perCornerDistance);
      double logPower = -Math.abs(branch.exponent * BinaryPowers.log2(x));
      double power = logPower < NEGLIGIBLE_LOG2 ? 0 : BinaryPowers.exp2(logPower);
      double p = branch.perExponent;
      double secant =
          logPower < SERIES_LOG2
              ? 1 - p * power * (1 - (p + 1) * 0.5 * power * (1 - (p + 2) * (1.0 / 3) * power))
              : BinaryPowers.exp2(-p * BinaryPowers.log2(1 + power));
      double slopeOverSecant = 1 / (1 + power);
      if (x > 1) {
        secant *= 1 / x;
        slopeOverSecant *= power;
      }
      double curved = (modulus - finalSlope) * secant;
      stress = branch.startStress + (finalSlope + curved) * distance;
      tangent = finalSlope + curved * slopeOverSecant;
    }

    private void reverse(double direction) {
      Branch branch = reversed;
      double yieldStrain = law.yieldStress / modulus;
      double corner;
      if (current.direction == 0) {
        branch.leastStrain = -yieldStrain;
        branch.greatestStrain = yieldStrain;
        corner = direction * yieldStrain;
      } else {
        branch.startStrain = lastStrain;
        branch.startStress = lastStress;
        branch.leastStrain =
            direction > 0 ? Math.min(current.leastStrain, lastStrain) : current.leastStrain;
        branch.greatestStrain =
            direction < 0 ? Math.max(current.greatestStrain, lastStrain) : current.greatestStrain;
        double shift =
            (direction > 0 ? law.tension : law.compression)
                .factor(branch.greatestStrain - branch.leastStrain, yieldStrain);
        corner =
            direction * shift * yieldStrain
                + (modulus * lastStrain - lastStress) / (modulus - finalSlope);
      }
      double excursion =
          Math.abs((direction > 0 ? branch.greatestStrain : branch.leastStrain) - corner);
      double lost = excursion / (law.halfLossExcursion * yieldStrain + excursion);
      double reach = Math.abs(corner - branch.startStrain);
      branch.direction = direction;
      branch.perCornerDistance = 1 / reach;
      branch.exponent = law.sharpness * (1 - law.sharpnessLoss * lost);
      branch.perExponent = 1 / branch.exponent;
      branch.straight =
          reach * BinaryPowers.exp2(Math.max(-500, NEGLIGIBLE_LOG2 * branch.perExponent));
    }

    @Override
    public void commit() {
      if (reverses) {
        Branch left = current;
        current = reversed;
        reversed = left;
        reverses = false;
      }
      reversed.direction = 0;
      lastStrain = trialStrain;
      lastStress = stress;
    }

    /** Near its start a branch is straight, to a part in ten million, until the strain reverses. */
    @Override
    public boolean straightRange(double strain, double[] range) {
      if (current.direction == 0 || tangent < NEARLY_ELASTIC * modulus) {
        return false;
      }
      double reach =
          BinaryPowers.exp2(Math.max(-500, STRAIGHT_LOG2 * current.perExponent))
              / current.perCornerDistance;
      double end = current.startStrain - initialStrain + current.direction * reach;
      return current.direction > 0 ? between(strain, end, range) : between(end, strain, range);
    }

    @Override
    public double initialTangent() {
      return modulus;
    }
  }
}
