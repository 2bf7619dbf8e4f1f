package org.isoquake.law.uniaxial;

import java.util.List;

/**
 * The pinched, deteriorating law of Lowes, Mitra and Altoontash (2003). It has an envelope of four
 * points in each direction, and a path of three lines from each reversal to the opposite envelope.
 *
 * <p>OpenSees replaces a line that is exactly flat with the extension of a later one. It applies
 * new damage to one direction in the step of a reversal, and to the other from the next step. It
 * also keeps the damage of a reversal in a rejected trial, which this law does not.
 *
 * @param energyFactor the energy capacity over the area under the larger envelope
 * @param countsCycles whether damage grows with the number of cycles instead of with energy
 */
public record Pinching4(
    Envelope positive,
    Envelope negative,
    Damage unloading,
    Damage reloading,
    Damage strength,
    double energyFactor,
    boolean countsCycles)
    implements UniaxialLaw {

  /** A smaller step of strain is not a reversal, and does no work. */
  private static final double LEAST_STEP = 1e-12;

  /**
   * The four points of one direction, as magnitudes, and the pinching of paths that lead to it.
   *
   * @param reloadStrain the strain at which reloading starts, over that of its target
   * @param reloadStress the stress at which reloading starts, over that of its target
   * @param unloadStress the stress at which unloading ends, over the envelope's strength
   */
  public record Envelope(
      List<Double> strains,
      List<Double> stresses,
      double reloadStrain,
      double reloadStress,
      double unloadStress) {}

  /** A damage index: the sum of powers of the peak deformation and of the wear, up to a limit. */
  public record Damage(
      double peakFactor,
      double wearFactor,
      double peakExponent,
      double wearExponent,
      double limit) {
    private double index(double peak, double wear) {
      double index = peakFactor == 0 ? 0 : peakFactor * Math.pow(peak, peakExponent);
      if (wear >= 0 && wearFactor != 0) {
        index += wearFactor * Math.pow(wear, wearExponent);
      }
      return Math.min(index, limit);
    }
  }

  @Override
  public UniaxialState atRest() {
    return new State(this);
  }

  /** The envelope and the history of one direction, which is taken as positive. */
  private static final class Side {
    final Envelope envelope;
    final double sign;
    final double[] strains = new double[6];
    final double[] stresses = new double[6];
    final double[] slopes = new double[5];
    final double stiffness;
    double area;

    /** The largest strain, committed and in the trial. */
    double lastPeak;

    double peak;

    /** The shares of the strength and of the unloading stiffness that are left in the trial. */
    double strengthLeft = 1;

    double stiffnessLeft = 1;

    /** The peak and the strength when the damage was last measured. */
    double measuredPeak;

    double measuredStrength;

    Side(Envelope envelope, double sign, double firstStrain, double firstSlope) {
      this.envelope = envelope;
      this.sign = sign;
      strains[0] = firstStrain;
      stresses[0] = firstStrain * firstSlope;
      area = 0.5 * strains[0] * stresses[0];
      for (int i = 1; i <= 4; i++) {
        strains[i] = envelope.strains.get(i - 1);
        stresses[i] = envelope.stresses.get(i - 1);
        slopes[i - 1] = (stresses[i] - stresses[i - 1]) / (strains[i] - strains[i - 1]);
        area += 0.5 * (stresses[i] + stresses[i - 1]) * (strains[i] - strains[i - 1]);
      }
      strains[5] = 1e6 * strains[4];
      slopes[4] = slopes[3] > 0 ? slopes[3] : 0.1 * stresses[4] / (strains[5] - strains[4]);
      stiffness = stresses[1] / strains[1];
      lastPeak = strains[1];
    }

    int line(double strain) {
      int line = 0;
      while (line < 4 && (strain > strains[line + 1] || slopes[line] == 0)) {
        line++;
      }
      return line;
    }

    double virginStress(double strain) {
      int line = line(strain);
      return stresses[line] + slopes[line] * (strain - strains[line]);
    }

    double unloading() {
      return stiffness * stiffnessLeft;
    }

    double measuredSecantShare() {
      return measuredStrength * virginStress(measuredPeak) / measuredPeak / stiffness;
    }
  }

  /** The three lines from a reversal to the opposite envelope, in the order of rising strain. */
  private static final class Route {
    final double[] strains = new double[4];
    final double[] stresses = new double[4];

    /** Lays the route to a side's envelope, from a point with its true signs. */
    void lay(double fromStrain, double fromStress, Side side, double target, double unloading) {
      place(0, side.sign * fromStrain, side.sign * fromStress);
      place(3, target, side.strengthLeft * side.virginStress(target));
      if (!(strains[0] * target < 0 && pinch(side, unloading))) {
        straighten();
      }
      if (side.sign < 0) {
        mirror(strains);
        mirror(stresses);
      }
      for (int i = 0; i < 3; i++) {
        if (strains[i + 1] < strains[i] || stresses[i + 1] < stresses[i]) {
          straighten();
          if (slope(0, 3) > 1e-8 && slope(0, 3) < stresses[0] / strains[0]) {
            place(1, 0, 0);
            place(2, strains[3] / 2, stresses[3] / 2);
          }
          return;
        }
      }
    }

    /** Places the two inner corners, and says whether a pinched route is possible. */
    private boolean pinch(Side side, double unloading) {
      Envelope envelope = side.envelope;
      boolean pastThird = side.peak > side.strains[3];
      double strength = side.strengthLeft * side.stresses[pastThird ? 4 : 3];
      double reload = stresses[3] * envelope.reloadStress;
      if (envelope.reloadStress - envelope.unloadStress <= 1e-8
          && (side.sign < 0 || envelope.unloadStress != 0)) {
        double unload = (pastThird ? stresses[3] : strength) * envelope.unloadStress;
        reload = Math.max(unload, side.strengthLeft * side.stresses[4]) * (1 + 1e-6);
      }
      place(2, strains[3] * envelope.reloadStrain, reload);
      if (slope(2, 3) > side.unloading()) {
        strains[2] = strains[3] - (stresses[3] - reload) / side.unloading();
      }
      if (strains[2] < strains[0]) {
        return false;
      }
      double unload = envelope.unloadStress * strength;
      place(1, strains[0] + (unload - stresses[0]) / unloading, unload);
      if (strains[1] < strains[0]) {
        between(1, 0, 2, 0.5);
      } else if (slope(1, 2) > Math.max(unloading, side.unloading())) {
        return false;
      } else if (strains[2] < strains[1] || slope(1, 2) < 0) {
        untangle();
      }
      return true;
    }

    /** Moves the inner corners so that the middle line rises. */
    private void untangle() {
      if (strains[1] > 0) {
        between(1, 0, 2, 0.5);
      } else if (strains[2] < 0) {
        between(2, 1, 3, 0.5);
      } else {
        double mean = 0.5 * (stresses[1] + stresses[2]);
        double lower = mean - Math.abs(mean) / 100;
        double upper = mean + Math.abs(mean) / 100;
        place(1, strains[0] + (lower - stresses[0]) / slope(0, 1), lower);
        place(2, strains[3] - (stresses[3] - upper) / slope(2, 3), upper);
      }
    }

    private void straighten() {
      between(1, 0, 3, 0.33);
      between(2, 0, 3, 0.67);
    }

    private void between(int corner, int from, int to, double share) {
      place(
          corner,
          strains[from] + share * (strains[to] - strains[from]),
          stresses[from] + share * (stresses[to] - stresses[from]));
    }

    private void place(int corner, double strain, double stress) {
      strains[corner] = strain;
      stresses[corner] = stress;
    }

    private static void mirror(double[] values) {
      for (int i = 0; i < 2; i++) {
        double value = values[i];
        values[i] = -values[3 - i];
        values[3 - i] = -value;
      }
    }

    double slope(int from, int to) {
      return (stresses[to] - stresses[from]) / (strains[to] - strains[from]);
    }

    int line(double strain) {
      int line = strain >= strains[2] ? 2 : strain >= strains[1] ? 1 : 0;
      return stresses[line + 1] == stresses[line] && strain >= strains[0] ? 2 : line;
    }
  }

  private static final class State extends UniaxialState {
    private final Pinching4 law;
    private final Side positive;
    private final Side negative;
    private final double firstSlope;
    private final double ultimate;
    private final double capacity;
    private final Route lastRoute = new Route();
    private final Route newRoute = new Route();

    // The committed state. The heading is 1 or -1, or 0 before the strain has left the origin.
    private double lastStrain;
    private double lastStress;
    private double lastHeading;
    private double lastTarget;
    private boolean lastOnEnvelope = true;
    private double strengthLeft = 1;
    private double stiffnessLeft = 1;
    private double work;
    private double cycles;

    // Damage matters only at a reversal, so a commit notes its causes and leaves the powers.
    private boolean unassessed;
    private boolean exhausted;
    private double wear;
    private double unloadingDamage;
    private double reloadingDamage;
    private double strengthDamage;

    // The trial.
    private double trialStrain;
    private double step;
    private double heading;
    private double target;
    private boolean onEnvelope = true;
    private boolean damaged;

    State(Pinching4 law) {
      this.law = law;
      double up = law.positive.strains.get(0);
      double down = law.negative.strains.get(0);
      firstSlope = Math.max(law.positive.stresses.get(0) / up, law.negative.stresses.get(0) / down);
      positive = new Side(law.positive, 1, 1e-4 * Math.max(up, down), firstSlope);
      negative = new Side(law.negative, -1, positive.strains[0], firstSlope);
      ultimate = Math.max(positive.strains[4], negative.strains[4]);
      capacity = law.energyFactor * Math.max(positive.area, negative.area);
      tangent = firstSlope;
      restore(positive);
      restore(negative);
    }

    private Side side(double value) {
      return value > 0 ? positive : negative;
    }

    private void restore(Side side) {
      side.peak = side.lastPeak;
      side.strengthLeft = strengthLeft;
      side.stiffnessLeft = stiffnessLeft;
    }

    @Override
    public void follow(double strain, double rate, double dt) {
      if (damaged) {
        restore(positive);
        restore(negative);
        damaged = false;
      }
      trialStrain = strain;
      step = Math.abs(strain - lastStrain) < LEAST_STEP ? 0 : strain - lastStrain;
      heading = lastHeading;
      target = lastTarget;
      onEnvelope = lastOnEnvelope;
      if (heading == 0) {
        if (Math.abs(strain) <= positive.strains[0]) {
          tangent = firstSlope;
          stress = firstSlope * strain;
          return;
        }
        heading = Math.signum(strain);
      } else if (heading * step < 0) {
        reverse(strain);
      } else {
        onEnvelope |= heading * strain > target;
      }
      if (onEnvelope) {
        Side side = side(heading);
        tangent = side.strengthLeft * side.slopes[side.line(heading * strain)];
        stress = heading * side.strengthLeft * side.virginStress(heading * strain);
      } else {
        Route route = damaged ? newRoute : lastRoute;
        int line = route.line(strain);
        tangent = route.slope(line, line + 1);
        stress = route.stresses[line] + tangent * (strain - route.strains[line]);
      }
    }

    private void reverse(double strain) {
      assess();
      Side behind = side(heading);
      heading = -heading;
      Side ahead = side(heading);
      target = ahead.peak * (1 + reloadingDamage);
      onEnvelope = heading * strain > target;
      if (lastOnEnvelope) {
        double reached = Math.max(behind.peak, behind.sign * lastStrain);
        behind.peak = Math.max(reached, behind.peak * (1 + reloadingDamage));
      }
      damaged = lastOnEnvelope || !onEnvelope;
      if (damaged) {
        ahead.strengthLeft = 1 - strengthDamage;
        behind.stiffnessLeft = 1 - unloadingDamage;
      }
      if (!onEnvelope) {
        lay(newRoute);
      }
    }

    private void lay(Route route) {
      double unloading = (lastStrain < 0 ? negative : positive).unloading();
      route.lay(lastStrain, lastStress, side(heading), target, unloading);
    }

    private void assess() {
      if (!unassessed) {
        return;
      }
      unassessed = false;
      double peak = Math.max(positive.measuredPeak, negative.measuredPeak) / ultimate;
      // Unloading may not be softer than the secant to the peak.
      double secant = Math.max(positive.measuredSecantShare(), negative.measuredSecantShare());
      unloadingDamage = Math.min(index(law.unloading, peak), Math.max(0, 1 - secant));
      reloadingDamage = index(law.reloading, peak);
      strengthDamage = index(law.strength, peak);
    }

    private double index(Damage damage, double peak) {
      return exhausted ? damage.limit : damage.index(peak, wear);
    }

    @Override
    public void commit() {
      work += 0.5 * (stress + lastStress) * step;
      if (law.countsCycles) {
        cycles += Math.abs(step) / (4 * Math.max(positive.peak, negative.peak));
      }
      if (Math.abs(trialStrain) < ultimate) {
        measure();
      }
      if (damaged) {
        strengthLeft = side(heading).strengthLeft;
        stiffnessLeft = side(-heading).stiffnessLeft;
        side(-heading).lastPeak = side(-heading).peak;
        restore(positive);
        restore(negative);
        if (!onEnvelope) {
          lay(lastRoute);
        }
        damaged = false;
      }
      lastStrain = trialStrain;
      lastStress = stress;
      lastHeading = heading;
      lastTarget = target;
      lastOnEnvelope = onEnvelope;
      step = 0;
    }

    private void measure() {
      double dissipated = work - 0.5 * stress * stress / side(trialStrain).unloading();
      wear = law.countsCycles ? cycles : dissipated > 0 ? dissipated / capacity : -1;
      exhausted = work >= capacity;
      positive.measuredPeak = positive.peak;
      negative.measuredPeak = negative.peak;
      positive.measuredStrength = positive.strengthLeft;
      negative.measuredStrength = negative.strengthLeft;
      unassessed = true;
    }

    @Override
    public double initialTangent() {
      return firstSlope;
    }
  }
}
