package org.isoquake.law.uniaxial;

/**
 * The bilinear hinge of Ibarra, Medina and Krawinkler (2005), as modified by Lignos and Krawinkler
 * (2011), in the older of OpenSees's two forms. The slopes that are given for a member become those
 * of a stiffer spring in series with it, after Ibarra and Krawinkler (2005).
 *
 * <p>OpenSees departs from the papers in these ways. The falling branch flattens as the strength
 * deteriorates. The unloading stiffness stays above a tenth of the member's. All deterioration ends
 * when a yield strength reaches the residual one. The force jumps to the residual strength, or to
 * zero, in some reloadings from the residual branch.
 *
 * @param memberStiffness the elastic stiffness before it is amplified
 * @param amplification the factor n, by which the spring is 1 + n times as stiff as the member
 */
public record Bilin(
    double memberStiffness,
    double amplification,
    Backbone positive,
    Backbone negative,
    Deterioration strength,
    Deterioration cap,
    Deterioration unloading)
    implements UniaxialLaw {

  /** The tangent of a flat branch. */
  private static final double FLAT = 1e-7;

  /** The force of a broken hinge, which is also the tolerance on forces and deformations. */
  private static final double TRACE = 1e-10;

  /**
   * The backbone in one direction. All values are magnitudes, as in {@link ImkBackbone}.
   *
   * @param hardeningRatio the member's slope after yield over its elastic stiffness
   */
  public record Backbone(
      double hardeningRatio,
      double strength,
      double plastic,
      double postCap,
      double residualRatio,
      double ultimate,
      double rate) {}

  @Override
  public UniaxialState atRest() {
    return new State(this);
  }

  private double stiffness() {
    return memberStiffness * (1 + amplification);
  }

  /** The spring's slope that gives the member a share of its elastic stiffness. */
  private double springSlope(double share) {
    return stiffness() * (share / (1 + amplification * (1 - share)));
  }

  /** The strain at which two lines meet, each given by its stress at zero strain and its slope. */
  private static double meeting(double first, double firstSlope, double second, double slope) {
    return (second - first) / (firstSlope - slope);
  }

  /** The backbone and the history of one direction, which is taken as positive. */
  private static final class Side {
    final Bilin law;
    final Backbone virgin;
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

    Side(Bilin law, Backbone virgin, double sign) {
      this.law = law;
      this.virgin = virgin;
      this.sign = sign;
      stiffness = law.stiffness();
      strength = virgin.strength;
      residual = virgin.residualRatio * strength;
      virginYield = strength / stiffness;
      hardeningRatio = virgin.hardeningRatio;
      hardening = law.springSlope(hardeningRatio);
      capStrain = virginYield + virgin.plastic;
      capStress = strength + hardening * virgin.plastic;
      virginFall = -capStress / (virgin.postCap * law.memberStiffness);
      softening = law.springSlope(virginFall);
      fallingIntercept = capStress - softening * capStrain;
      peak = virginYield;
      kneeStress = strength;
    }

    void copy(Side other) {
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
      double floor = virgin.residualRatio * strength;
      double floorStart = fallenTo(floor);
      if (kneeStrain > floorStart) {
        double knee = meeting(line, slope, floor - TRACE * floorStart, TRACE);
        levelKnee(knee, floor + TRACE * (knee - floorStart));
      }
    }

    void levelKnee(double strain, double stress) {
      kneeStrain = strain;
      kneeStress = stress;
      kneeOnSlope = false;
    }

    /** Shrinks the backbone, and says whether the yield strength has reached the residual one. */
    boolean deteriorate(double strengthLoss, double capLoss) {
      double left = 1 - strengthLoss * virgin.rate;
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
            law.springSlope(virginFall * (strength - residual) / (virgin.strength - residual));
        fallingIntercept *= 1 - capLoss * virgin.rate;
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
  }

  private static final class Memory {
    final Side positive;
    final Side negative;
    boolean rising = true;
    double unloading;
    double unloadingShare = 1;
    double unloadingAtCrossing;
    double workAtCrossing;

    /** The work that OpenSees counts above the knee in steps that cross zero force and yield. */
    double surplusWork;

    /** Whether the force has crossed zero since the hinge last yielded. */
    boolean crossed;

    boolean deteriorating = true;
    boolean broken;

    Memory(Bilin law) {
      positive = new Side(law, law.positive, 1);
      negative = new Side(law, law.negative, -1);
      unloading = law.stiffness();
      unloadingAtCrossing = unloading;
    }

    void copy(Memory other) {
      positive.copy(other.positive);
      negative.copy(other.negative);
      rising = other.rising;
      unloading = other.unloading;
      unloadingShare = other.unloadingShare;
      unloadingAtCrossing = other.unloadingAtCrossing;
      workAtCrossing = other.workAtCrossing;
      surplusWork = other.surplusWork;
      crossed = other.crossed;
      deteriorating = other.deteriorating;
      broken = other.broken;
    }

    Side side(double value) {
      return value > 0 ? positive : negative;
    }

    boolean yielded() {
      return positive.peak > positive.virginYield || negative.peak > negative.virginYield;
    }
  }

  private static final class State extends HingeState {
    private final Bilin law;
    private final Memory last;
    private final Memory now;

    State(Bilin law) {
      super(law.stiffness(), Math.ulp(1.0));
      this.law = law;
      last = new Memory(law);
      now = new Memory(law);
      acceptRules();
    }

    @Override
    void applyRules(double strain, double step) {
      now.copy(last);
      Side here = now.side(strain);
      if ((here.onResidual || here.onPlateau)
          && Math.abs(strain) < (here.residual - here.fallingIntercept) / here.softening) {
        here.onResidual = false;
        here.onPlateau = false;
      }
      Side ahead = now.side(step);
      Side behind = now.side(-step);
      if (ahead.onResidual) {
        ahead.slackEnd = behind.hardeningIntercept() / behind.hardening;
      }
      if (now.rising != (step > 0)) {
        now.rising = step > 0;
        reverse(ahead, behind, ahead.sign * strain);
      }
      load(ahead, behind, ahead.sign * strain, ahead.sign * (lastStress + now.unloading * step));
      double reached = strain;
      if (stress * lastStress < 0 && !now.crossed) {
        Side left = now.side(lastStress);
        now.crossed = left.peak > left.yieldStrain();
        if (now.crossed && now.deteriorating && startExcursion(ahead, step)) {
          reached = ahead.sign * ahead.kneeStrain;
        }
      }
      if (reached != 0 && Math.abs(tangent) <= FLAT) {
        now.side(reached).onPlateau = true;
      }
      now.crossed &= !hasSlope(ahead) && !hasSlope(behind);
    }

    private boolean hasSlope(Side side) {
      return tangent == side.hardening || tangent == side.softening;
    }

    private void reverse(Side ahead, Side behind, double strain) {
      double from = ahead.sign * lastStrain;
      if (-from >= behind.peak) {
        behind.reversalStrain = -from;
        behind.reversalStress = behind.sign * lastStress;
      }
      if (law.unloading.capacity() != 0) {
        softenUnloading(ahead, -strain > behind.kneeStrain);
      }
      if (now.yielded() && (-from > behind.kneeStrain || lastTangent == now.unloading)) {
        ahead.aim(from, ahead.sign * lastStress, now.unloading);
      }
      ahead.peak = Math.max(ahead.peak, ahead.kneeStrain);
      if (behind.onResidual && -from >= behind.slackEnd) {
        ahead.levelKnee(-behind.slackEnd - 1e-6, 0);
      }
    }

    private void softenUnloading(Side ahead, boolean beyondKnee) {
      double stored = 0.5 * lastStress * lastStress / now.unloading;
      if (ahead.kneeStress <= 0) {
        // OpenSees takes the positive knee's force here in both directions.
        double way = ahead.kneeStrain - ahead.sign * lastStrain;
        stored =
            0.5 * (lastStress + now.positive.kneeStress) * way
                + 0.5 * ahead.kneeStress * ahead.kneeStress / ahead.hardening;
      }
      double dissipated = work + now.surplusWork - stored;
      boolean exhausted = dissipated >= law.unloading.capacity();
      now.broken |= exhausted;
      double steepEnough = -1e-3 * law.memberStiffness;
      boolean softens =
          now.rising
              ? Math.max(now.positive.softening, now.negative.softening) <= steepEnough
              : now.deteriorating;
      if (beyondKnee && softens) {
        double loss = law.unloading.loss(dissipated - now.workAtCrossing, dissipated);
        now.unloadingShare *= exhausted || loss >= 1 ? 0 : 1 - loss;
        double slope =
            now.deteriorating ? law.springSlope(now.unloadingShare) : now.unloadingAtCrossing;
        now.unloading = Math.max(slope, law.springSlope(0.1));
      }
    }

    /** Finds the force at a strain, given that of the elastic line. Both are along the step. */
    private void load(Side ahead, Side behind, double strain, double elastic) {
      boolean fractures = strain >= ahead.virgin.ultimate;
      boolean residual =
          ahead.onResidual && (behind.onResidual || (!now.broken && strain > ahead.kneeStrain));
      if (residual && !fractures) {
        set(ahead, ahead.residual, FLAT);
      } else if (fractures || now.broken) {
        set(ahead, TRACE, FLAT);
        now.deteriorating = false;
        now.broken |= !residual;
      } else if (ahead.onResidual) {
        set(ahead, elastic, now.unloading);
      } else if (behind.onResidual && -strain > behind.slackEnd) {
        set(ahead, 0, FLAT);
      } else if (strain > ahead.peak) {
        followBackbone(ahead, strain);
        ahead.peak = strain;
        ahead.onResidual = tangent == FLAT || beyondOppositeYield(ahead, behind, strain);
      } else if (!(Math.abs(ahead.kneeStrain) > TRACE)) {
        followBackbone(now.side(ahead.sign * strain), Math.abs(strain));
      } else if (ahead.onPlateau) {
        reloadToPlateau(ahead, behind, strain, elastic);
      } else {
        reload(ahead, strain, elastic);
      }
    }

    /** Whether the opposite hardening line has passed both the falling line and zero force. */
    private static boolean beyondOppositeYield(Side ahead, Side behind, double strain) {
      double opposite = behind.hardening * strain - behind.hardeningIntercept();
      return opposite > 0 && opposite > ahead.fallingIntercept + ahead.softening * strain;
    }

    private void followBackbone(Side side, double strain) {
      double yield = side.yieldStrain();
      boolean hardens = yield <= side.capStrain;
      double top =
          hardens
              ? side.strength + side.hardening * (side.capStrain - yield)
              : side.stiffness * side.capStrain;
      double floor = hardens ? side.residual : side.virgin.residualRatio * top;
      double falling = top + side.softening * (strain - side.capStrain);
      if (strain >= side.virgin.ultimate) {
        set(now.positive, TRACE, FLAT);
        now.broken = true;
      } else if (strain < 0) {
        set(side, 0, FLAT);
      } else if (strain <= Math.min(yield, side.capStrain)) {
        set(side, side.stiffness * strain, side.stiffness);
      } else if (strain <= side.capStrain) {
        set(side, side.strength + side.hardening * (strain - yield), side.hardening);
      } else if (falling >= floor) {
        set(side, falling, side.softening);
      } else {
        set(side, floor + FLAT * strain, FLAT);
      }
    }

    private void reload(Side side, double strain, double elastic) {
      boolean hardens = side.capStrain > side.yieldStrain();
      double corner = side.fallMeets(side.hardening);
      if (!hardens) {
        corner = Math.max(corner, side.fallMeets(now.unloading));
      }
      double fallStart = hardens ? side.capStrain : corner;
      // Without a hardening branch, OpenSees reports the bound's slope on the positive side.
      boolean trueTangent = hardens || side.sign < 0;
      if (strain <= side.kneeStrain && strain <= corner) {
        set(side, elastic, now.unloading);
      } else if (strain > fallStart) {
        double falling = side.capStress + side.softening * (strain - side.capStrain);
        bound(side, elastic, falling, side.softening, trueTangent);
        if (tangent != now.unloading && stress * lastStress < 0) {
          set(side, 0, FLAT);
          now.side(lastStress).onResidual = true;
          now.broken = true;
        }
      } else if (strain <= corner) {
        harden(side, strain, elastic, trueTangent);
      } else {
        set(side, 0, lastTangent);
      }
      if (hardens && strain > side.fallenTo(side.residual)) {
        set(side, side.residual, -FLAT);
      }
      if (hardens && now.broken) {
        stress = TRACE;
      }
    }

    private void reloadToPlateau(Side ahead, Side behind, double strain, double elastic) {
      if (strain <= ahead.kneeStrain) {
        set(ahead, elastic, now.unloading);
      } else if ((ahead.kneeOnSlope || behind.onResidual) && strain < ahead.plateauStart) {
        harden(ahead, strain, elastic, true);
      } else {
        bound(ahead, elastic, ahead.reversalStress, ahead.sign > 0 ? 0 : FLAT, true);
      }
    }

    private void harden(Side side, double strain, double elastic, boolean trueTangent) {
      double limit = side.kneeStress + side.hardening * (strain - side.kneeStrain);
      bound(side, elastic, limit, side.hardening, trueTangent);
    }

    private void bound(Side side, double elastic, double limit, double slope, boolean trueTangent) {
      boolean within = elastic < limit + TRACE;
      set(side, elastic < limit ? elastic : limit, within && trueTangent ? now.unloading : slope);
    }

    private void set(Side side, double magnitude, double slope) {
      stress = side.sign * magnitude;
      tangent = slope;
    }

    /** Deteriorates the side ahead, and says whether the force is cut back to its new knee. */
    private boolean startExcursion(Side ahead, double step) {
      double found = stress;
      double total = work + now.surplusWork + 0.5 * (found + lastStress) * step;
      boolean noStrength = exhausted(law.strength, total);
      boolean noCap = !noStrength && exhausted(law.cap, total);
      double strengthLoss = noStrength ? 1 : noCap ? 0 : loss(law.strength, total);
      double capLoss = noStrength ? 0 : noCap ? 1 : loss(law.cap, total);
      now.workAtCrossing = total;
      now.unloadingAtCrossing = now.unloading;
      now.deteriorating = !ahead.deteriorate(strengthLoss, capLoss);
      // The tangent of this step is left at the backbone's slope at the last reversal.
      followBackbone(ahead, ahead.reversalStrain);
      ahead.reversalStress = ahead.sign * stress;
      stress = found;
      ahead.aim(ahead.sign * lastStrain, ahead.sign * lastStress, now.unloading);
      boolean cut = ahead.kneeStress < ahead.sign * found;
      if (cut) {
        set(ahead, ahead.kneeStress, ahead.hardening);
        now.surplusWork += 0.5 * (found - stress) * step;
      }
      return cut;
    }

    private static boolean exhausted(Deterioration mode, double total) {
      return mode.capacity() != 0 && total >= mode.capacity();
    }

    private double loss(Deterioration mode, double total) {
      double loss = mode.capacity() == 0 ? 0 : mode.loss(total - now.workAtCrossing, total);
      return Math.abs(loss) >= 1 ? 1 : loss;
    }

    @Override
    void acceptRules() {
      last.copy(now);
      if (!last.yielded() && !last.broken) {
        elasticBetween(-last.negative.virginYield, last.positive.virginYield, initialTangent());
      }
    }
  }
}
