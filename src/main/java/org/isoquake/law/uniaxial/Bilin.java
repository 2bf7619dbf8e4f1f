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
  static final double TRACE = 1e-10;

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

  double stiffness() {
    return memberStiffness * (1 + amplification);
  }

  /** The spring's slope that gives the member a share of its elastic stiffness. */
  double springSlope(double share) {
    return stiffness() * (share / (1 + amplification * (1 - share)));
  }

  private static final class Memory {
    final BilinSide positive;
    final BilinSide negative;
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
      positive = new BilinSide(law, law.positive, 1);
      negative = new BilinSide(law, law.negative, -1);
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

    BilinSide side(double value) {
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
      BilinSide here = now.side(strain);
      if ((here.onResidual || here.onPlateau)
          && Math.abs(strain) < (here.residual - here.fallingIntercept) / here.softening) {
        here.onResidual = false;
        here.onPlateau = false;
      }
      BilinSide ahead = now.side(step);
      BilinSide behind = now.side(-step);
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
        BilinSide left = now.side(lastStress);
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

    private boolean hasSlope(BilinSide side) {
      return tangent == side.hardening || tangent == side.softening;
    }

    private void reverse(BilinSide ahead, BilinSide behind, double strain) {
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

    private void softenUnloading(BilinSide ahead, boolean beyondKnee) {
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
    private void load(BilinSide ahead, BilinSide behind, double strain, double elastic) {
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
    private static boolean beyondOppositeYield(BilinSide ahead, BilinSide behind, double strain) {
      double opposite = behind.hardening * strain - behind.hardeningIntercept();
      return opposite > 0 && opposite > ahead.fallingIntercept + ahead.softening * strain;
    }

    private void followBackbone(BilinSide side, double strain) {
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

    private void reload(BilinSide side, double strain, double elastic) {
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

    private void reloadToPlateau(BilinSide ahead, BilinSide behind, double strain, double elastic) {
      if (strain <= ahead.kneeStrain) {
        set(ahead, elastic, now.unloading);
      } else if ((ahead.kneeOnSlope || behind.onResidual) && strain < ahead.plateauStart) {
        harden(ahead, strain, elastic, true);
      } else {
        bound(ahead, elastic, ahead.reversalStress, ahead.sign > 0 ? 0 : FLAT, true);
      }
    }

    private void harden(BilinSide side, double strain, double elastic, boolean trueTangent) {
      double limit = side.kneeStress + side.hardening * (strain - side.kneeStrain);
      bound(side, elastic, limit, side.hardening, trueTangent);
    }

    private void bound(
        BilinSide side, double elastic, double limit, double slope, boolean trueTangent) {
      boolean within = elastic < limit + TRACE;
      set(side, elastic < limit ? elastic : limit, within && trueTangent ? now.unloading : slope);
    }

    private void set(BilinSide side, double magnitude, double slope) {
      stress = side.sign * magnitude;
      tangent = slope;
    }

    /** Deteriorates the side ahead, and says whether the force is cut back to its new knee. */
    private boolean startExcursion(BilinSide ahead, double step) {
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
