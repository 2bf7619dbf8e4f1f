package org.isoquake.law.uniaxial;

/**
 * The peak-oriented trilinear law of OpenSees, with pinching, damage by ductility and by energy,
 * and an unloading stiffness that falls with ductility as in Takeda, Sozen and Nielsen (1970).
 *
 * @param negative the envelope in compression, with its signs reversed
 * @param strainPinching where the pinching point lies between the release and the peak
 * @param stressPinching the stress of that point over that of the peak
 * @param softening the exponent of the ductility that divides the unloading stiffness
 */
public record Hysteretic(
    Envelope positive,
    Envelope negative,
    double strainPinching,
    double stressPinching,
    double ductilityDamage,
    double energyDamage,
    double softening)
    implements UniaxialLaw {
  /** The share of a stiffness that OpenSees reports on a level branch. */
  private static final double LEVEL = 1e-9;

  /** Three points. Beyond the last, a rising envelope goes on and a falling one is level. */
  public record Envelope(
      double stress1,
      double strain1,
      double stress2,
      double strain2,
      double stress3,
      double strain3) {
    /** The envelope of two points. */
    public static Envelope of(double stress1, double strain1, double stress2, double strain2) {
      return new Envelope(
          stress1, strain1, (stress1 + stress2) / 2, (strain1 + strain2) / 2, stress2, strain2);
    }

    private double area() {
      return (strain1 * stress1
              + (strain2 - strain1) * (stress1 + stress2)
              + (strain3 - strain2) * (stress2 + stress3))
          / 2;
    }
  }

  @Override
  public UniaxialState atRest() {
    return new State(this);
  }

  /** One direction of loading, with the strains and stresses of that direction positive. */
  private static final class Side {
    final Envelope points;
    final double sign;
    final double firstSlope;
    final double secondSlope;
    final double thirdSlope;
    final double steepest;

    /** The strain at which reloading meets the envelope. */
    double peak;

    /** The strain at which the last unloading from this side reached zero stress. */
    double release;

    double unloading;

    /** The strain at which a falling envelope has lost all its strength, if it does. */
    double exhaustion = Double.POSITIVE_INFINITY;

    Side(Envelope points, double sign) {
      this.points = points;
      this.sign = sign;
      firstSlope = points.stress1 / points.strain1;
      secondSlope = (points.stress2 - points.stress1) / (points.strain2 - points.strain1);
      thirdSlope = (points.stress3 - points.stress2) / (points.strain3 - points.strain2);
      steepest = Math.max(firstSlope, Math.max(secondSlope, thirdSlope));
      unloading = steepest;
    }

    double stress(double strain) {
      if (strain <= points.strain1) {
        return firstSlope * strain;
      } else if (strain <= points.strain2) {
        return points.stress1 + secondSlope * (strain - points.strain1);
      }
      return isLevel(strain)
          ? points.stress3
          : points.stress2 + thirdSlope * (strain - points.strain2);
    }

    double slope(double strain) {
      if (strain <= points.strain2) {
        return strain <= points.strain1 ? firstSlope : secondSlope;
      }
      return isLevel(strain) ? LEVEL * firstSlope : thirdSlope;
    }

    private boolean isLevel(double strain) {
      return strain > points.strain3 && thirdSlope <= 0;
    }

    void reach(double strain, double softening) {
      peak = strain;
      if (softening != 0) {
        unloading = steepest / Math.max(1, Math.pow(peak / points.strain1, softening));
      }
      boolean third = peak > points.strain2;
      double slope = third ? thirdSlope : secondSlope;
      exhaustion = Double.POSITIVE_INFINITY;
      if (peak > points.strain1 && slope < 0) {
        double zero =
            third
                ? points.strain2 - points.stress2 / slope
                : points.strain1 - points.stress1 / slope;
        exhaustion = stress(zero) > 0 ? exhaustion : zero;
      }
    }
  }

  private static final class State extends SteppedState {
    /** OpenSees lets damage move a peak no farther than this. */
    private static final double FARTHEST = 1e16;

    private final Hysteretic law;
    private final Side positive;
    private final Side negative;
    private final double energyCapacity;
    private double energy;
    private double lastSign;

    // The side that the trial loads, with its new peak and the other side's new release.
    private boolean towardsPositive;
    private double peak;
    private double release;

    State(Hysteretic law) {
      super(law.positive.stress1 / law.positive.strain1);
      this.law = law;
      positive = new Side(law.positive, 1);
      negative = new Side(law.negative, -1);
      energyCapacity = law.positive.area() + law.negative.area();
    }

    @Override
    void move(double strain, double change) {
      boolean beyond = strain >= positive.peak || -strain >= negative.peak;
      towardsPositive = beyond ? strain >= positive.peak : change > 0;
      Side ahead = towardsPositive ? positive : negative;
      Side behind = towardsPositive ? negative : positive;
      double sign = ahead.sign;
      release = behind.release;
      if (beyond) {
        peak = sign * strain;
        stress = sign * ahead.stress(peak);
        tangent = ahead.slope(peak);
        return;
      }
      peak = ahead.peak;
      double from = sign * lastStress;
      if (lastSign == -sign && from <= 0) {
        double recovery = from / behind.unloading;
        release = recovery - sign * lastStrain;
        double ductility = behind.peak / behind.points.strain1;
        if (ductility > 1) {
          double dissipated = energy - from * recovery / 2;
          peak *=
              1
                  + law.ductilityDamage * (ductility - 1)
                  + law.energyDamage * dissipated / energyCapacity;
        }
      }
      peak = Math.max(ahead.points.strain1, Math.min(FARTHEST, peak));
      stress = sign * reload(ahead, behind, sign * strain, sign * change, from);
    }

    /**
     * Sets the tangent and returns the stress between the peaks, in the signs of the side ahead.
     */
    private double reload(Side ahead, Side behind, double strain, double change, double from) {
      if (strain < -release) {
        double unloaded = from + behind.unloading * change;
        tangent = unloaded < 0 ? behind.unloading : LEVEL * behind.steepest;
        return Math.min(0, unloaded);
      }
      double start = -Math.min(release, behind.exhaustion);
      double peakStress = ahead.stress(peak);
      double pinchStress = law.stressPinching * peakStress;
      double aboveThePinch = peakStress - pinchStress;
      double pinch = start + law.strainPinching * (peak - aboveThePinch / ahead.unloading - start);
      double bound;
      if (strain >= pinch) {
        tangent = aboveThePinch / (peak - pinch);
        bound = pinchStress + tangent * (strain - pinch);
      } else if (strain > start) {
        tangent = pinchStress / (pinch - start);
        bound = tangent * (strain - start);
      } else {
        tangent = LEVEL * ahead.steepest;
        return 0;
      }
      double elastic = from + ahead.unloading * change;
      if (elastic < bound) {
        tangent = ahead.unloading;
        return elastic;
      }
      return bound;
    }

    @Override
    void accept(double strain, double change) {
      Side ahead = towardsPositive ? positive : negative;
      Side behind = towardsPositive ? negative : positive;
      if (peak != ahead.peak) {
        ahead.reach(peak, law.softening);
      }
      behind.release = release;
      lastSign = ahead.sign;
      energy += (lastStress + stress) * change / 2;
    }
  }
}
