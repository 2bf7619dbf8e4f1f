package org.isoquake.law.uniaxial;

import java.util.Optional;

/**
 * The peak-oriented and the pinching hinge of Ibarra, Medina and Krawinkler (2005). Reloading aims
 * at the largest earlier deformation, by way of the pinching point if there is one, and of the last
 * reversal if that is the stiffer path.
 *
 * <p>In OpenSees a fracture or an exhausted energy capacity ends the resistance in both directions,
 * and the tangent is the secant of the step.
 *
 * @param reloading the mode that moves the target of reloading outwards
 */
public record ImkPeakOriented(
    double stiffness,
    ImkBackbone positive,
    ImkBackbone negative,
    Deterioration strength,
    Deterioration cap,
    Deterioration reloading,
    Deterioration unloading,
    Optional<Pinch> pinch)
    implements UniaxialLaw {

  /**
   * The place of the pinching point.
   *
   * @param force its force over that of the straight path to the peak
   * @param deformation its distance short of the peak's permanent deformation, as a share of that
   */
  public record Pinch(double force, double deformation) {}

  @Override
  public UniaxialState atRest() {
    return new State(this);
  }

  private enum Branch {
    VIRGIN,
    UNLOADING,
    TO_PINCH,
    TO_REVERSAL,
    TO_PEAK,
    HARDENING,
    FALLING,
    RESIDUAL,
    FAILED
  }

  private static final class Side extends ImkBackbone.Current {
    double reversalStrain;
    double reversalStress;
    double peakStrain;
    double peakStress;

    Side(ImkBackbone virgin, double stiffness) {
      super(virgin, stiffness);
      reverseAt(strength / stiffness, strength);
    }

    void copy(Side other) {
      copyBackbone(other);
      reversalStrain = other.reversalStrain;
      reversalStress = other.reversalStress;
      peakStrain = other.peakStrain;
      peakStress = other.peakStress;
    }

    void reverseAt(double strain, double stress) {
      reversalStrain = strain;
      reversalStress = stress;
      if (strain > peakStrain) {
        peakStrain = strain;
        peakStress = stress;
      }
    }

    void deteriorate(double strengthLoss, double capLoss, double reloadingLoss) {
      double rate = virgin.rate();
      shrink(Deterioration.left(strengthLoss, rate), Deterioration.left(capLoss, rate), softening);
      peakStrain *= Deterioration.left(reloadingLoss, -rate);
      boolean elastic = peakStrain < strength / stiffness;
      peakStress = Math.max(residual, elastic ? stiffness * peakStrain : stressAt(peakStrain));
    }

    double slopeToPeak(double strain, double stress) {
      return (peakStress - stress) / (peakStrain - strain);
    }
  }

  private static final class Memory {
    final Side positive;
    final Side negative;
    Branch branch = Branch.VIRGIN;

    /** The direction that the branch leads in, as 1 or -1. */
    double sign = 1;

    double unloading;
    double reloading;
    double workAtCrossing;
    double pinchStrain;
    double pinchStress;

    Memory(ImkPeakOriented law) {
      positive = new Side(law.positive, law.stiffness);
      negative = new Side(law.negative, law.stiffness);
      unloading = law.stiffness;
    }

    void copy(Memory other) {
      positive.copy(other.positive);
      negative.copy(other.negative);
      branch = other.branch;
      sign = other.sign;
      unloading = other.unloading;
      reloading = other.reloading;
      workAtCrossing = other.workAtCrossing;
      pinchStrain = other.pinchStrain;
      pinchStress = other.pinchStress;
    }

    Side side() {
      return sign > 0 ? positive : negative;
    }

    void head(Branch next, double slope) {
      branch = next;
      reloading = slope;
    }

    /** Heads from a point for the last reversal if that is the stiffer path, or for the peak. */
    void aimFrom(double strain, double stress, boolean belowReversal) {
      Side side = side();
      double toPeak = side.slopeToPeak(strain, stress);
      double toReversal = (side.reversalStress - stress) / (side.reversalStrain - strain);
      if (belowReversal
          && strain < side.reversalStrain
          && side.reversalStress < side.peakStress
          && toReversal > toPeak) {
        head(Branch.TO_REVERSAL, toReversal);
      } else {
        head(Branch.TO_PEAK, toPeak);
      }
    }

    /** Takes up the reloading that a reversal has interrupted. */
    void resume(boolean pinched) {
      Side side = side();
      double strain = sign * pinchStrain;
      double stress = sign * pinchStress;
      double toPinch = (stress - side.reversalStress) / (strain - side.reversalStrain);
      double toPeak = side.slopeToPeak(side.reversalStrain, side.reversalStress);
      boolean between =
          side.reversalStrain < strain
              && strain < side.peakStrain
              && side.reversalStress < stress
              && stress < side.peakStress;
      if (pinched && between && toPinch < toPeak) {
        head(Branch.TO_PINCH, toPinch);
      } else {
        head(Branch.TO_PEAK, toPeak);
      }
    }

    /** Passes every corner short of a strain, and returns the stress. Both are magnitudes. */
    double load(double strain) {
      Side side = side();
      if (branch == Branch.TO_PINCH) {
        if (strain <= sign * pinchStrain) {
          return sign * pinchStress + reloading * (strain - sign * pinchStrain);
        }
        aimFrom(sign * pinchStrain, sign * pinchStress, sign * pinchStress < side.reversalStress);
      }
      if (branch == Branch.TO_REVERSAL) {
        if (strain <= side.reversalStrain) {
          return side.reversalStress + reloading * (strain - side.reversalStrain);
        }
        head(Branch.TO_PEAK, side.slopeToPeak(side.reversalStrain, side.reversalStress));
      }
      if (branch == Branch.TO_PEAK) {
        if (strain <= side.peakStrain) {
          return side.peakStress + reloading * (strain - side.peakStrain);
        }
        branch = Branch.HARDENING;
      }
      if (branch == Branch.HARDENING && strain > side.capStrain) {
        branch = Branch.FALLING;
      }
      if (branch == Branch.FALLING && strain > side.residualStrain()) {
        branch = Branch.RESIDUAL;
      }
      return branch == Branch.RESIDUAL ? side.residual : side.stressAt(strain);
    }
  }

  private static final class State extends HingeState {
    private final ImkPeakOriented law;
    private final Memory last;
    private final Memory now;

    State(ImkPeakOriented law) {
      super(law.stiffness, Double.MIN_VALUE);
      this.law = law;
      last = new Memory(law);
      now = new Memory(law);
      acceptRules();
    }

    @Override
    void applyRules(double strain, double step) {
      now.copy(last);
      if (now.branch == Branch.FAILED) {
        stress = 0;
        tangent = lastTangent;
        return;
      }
      boolean failed = false;
      if (now.branch == Branch.VIRGIN) {
        now.sign = strain > 0 ? 1 : -1;
        if (Math.abs(strain) > now.side().peakStrain) {
          now.branch = Branch.HARDENING;
        }
      } else if (now.branch != Branch.UNLOADING
          && (lastStress == 0 ? lastStrain * step <= 0 : lastStress * step < 0)) {
        failed = unload();
      }
      stress = lastStress + now.unloading * step;
      if (now.branch == Branch.UNLOADING) {
        if (lastStress * stress <= 0) {
          failed |= startExcursion(step);
        } else if (now.sign * strain > now.side().reversalStrain) {
          now.resume(law.pinch.isPresent());
        }
      }
      if (now.branch != Branch.VIRGIN && now.branch != Branch.UNLOADING) {
        stress = now.sign * now.load(now.sign * strain);
      }
      if (failed
          || now.side().peakStress == 0
          || (now.branch == Branch.RESIDUAL && now.side().residual == 0)
          || (step > 0 ? strain >= law.positive.ultimate() : -strain >= law.negative.ultimate())) {
        stress = 0;
        now.branch = Branch.FAILED;
      }
      reportSecant(step);
    }

    /** Starts to unload, and says whether that exhausts the energy capacity. */
    private boolean unload() {
      now.branch = Branch.UNLOADING;
      now.sign = lastStress > 0 ? 1 : -1;
      now.side().reverseAt(now.sign * lastStrain, now.sign * lastStress);
      double dissipated = work - 0.5 * (lastStress / now.unloading) * lastStress;
      double loss = law.unloading.loss(dissipated - now.workAtCrossing, dissipated);
      now.unloading *= Deterioration.left(loss, 1);
      return loss > 1;
    }

    /** Crosses zero force, and says whether that exhausts the energy capacity. */
    private boolean startExcursion(double step) {
      double excursion = Math.max(0, work - now.workAtCrossing);
      double strengthLoss = law.strength.loss(excursion, work);
      double capLoss = law.cap.loss(excursion, work);
      double reloadingLoss = law.reloading.loss(excursion, work);
      now.workAtCrossing = work;
      now.sign = step > 0 ? 1 : -1;
      Side side = now.side();
      side.deteriorate(strengthLoss, capLoss, reloadingLoss);
      double start = now.sign * (lastStrain - lastStress / now.unloading);
      now.aimFrom(start, 0, true);
      if (law.pinch.isPresent()) {
        Pinch pinch = law.pinch.get();
        double strain =
            (1 - pinch.deformation) * (side.peakStrain - side.peakStress / now.unloading);
        double slope = pinch.force * side.slopeToPeak(start, 0);
        now.pinchStrain = now.sign * strain;
        now.pinchStress = now.sign * slope * (strain - start);
        if (start < strain) {
          now.head(Branch.TO_PINCH, slope);
        }
      }
      return strengthLoss > 1 || capLoss > 1 || reloadingLoss > 1;
    }

    @Override
    void acceptRules() {
      last.copy(now);
      double from = -last.negative.reversalStrain;
      double to = last.positive.reversalStrain;
      if (last.branch == Branch.UNLOADING) {
        double crossing = lastStrain - lastStress / last.unloading;
        from = last.sign > 0 ? crossing : from;
        to = last.sign > 0 ? to : crossing;
      } else if (last.branch != Branch.VIRGIN) {
        return;
      }
      elasticBetween(
          Math.max(from, -law.negative.ultimate()),
          Math.min(to, law.positive.ultimate()),
          last.unloading);
    }
  }
}
