package org.isoquake.law.uniaxial;

/**
 * The bilinear hinge of Ibarra, Medina and Krawinkler (2005), as modified by Lignos and Krawinkler
 * (2011).
 *
 * <p>OpenSees departs from the papers in these ways. The falling branch flattens as the strength
 * deteriorates. Once the residual branch has been reached, the hinge unloads at half its elastic
 * stiffness. After a fracture in one direction, the other keeps its residual strength. The tangent
 * is the secant of the step.
 */
public record ImkBilin(
    double stiffness,
    ImkBackbone positive,
    ImkBackbone negative,
    Deterioration strength,
    Deterioration cap,
    Deterioration unloading)
    implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    return new State(this);
  }

  private static final class Side extends ImkBackbone.Current {
    boolean fractured;

    Side(ImkBackbone virgin, double stiffness) {
      super(virgin, stiffness);
    }

    void copy(Side other) {
      copyBackbone(other);
      fractured = other.fractured;
    }

    boolean onResidual(double strain, double stress) {
      return softening == 0 ? stress == residual : strain >= residualStrain();
    }

    /** Deteriorates for an excursion that starts from a point, along the unloading stiffness. */
    void deteriorate(
        double strengthLoss, double capLoss, double strain, double stress, double unloading) {
      double left = Deterioration.left(strengthLoss, virgin.rate());
      double reserve = strength * left - residual;
      double virginSlope = -virgin.capRatio() * virgin.strength() / virgin.postCap();
      shrink(
          left,
          Deterioration.left(capLoss, virgin.rate()),
          reserve < 0 ? 0 : virginSlope * reserve / (virgin.strength() - residual));
      // The hardening line may not pass below the residual strength where reloading reaches it.
      double steepest =
          (capStress - residual) / (capStrain - strain - (residual - stress) / unloading);
      if (capStress < residual) {
        strength = residual;
        capStress = residual;
        capStrain = 0;
        hardening = 0;
        softening = 0;
      } else if (steepest > 0 && hardening > steepest) {
        hardening = steepest;
      }
    }

    /** A strain up to which an elastic line through a point meets no rule of this side. */
    double elasticLimit(double strain, double stress, double slope, boolean watchResidual) {
      if (!(slope > hardening && slope > softening)) {
        return Double.NEGATIVE_INFINITY;
      }
      double gap = capStress - stress - slope * (capStrain - strain);
      double meeting = capStrain + gap / (slope - (gap < 0 ? hardening : softening));
      double limit = Math.min(meeting, virgin.ultimate());
      return watchResidual && softening != 0 ? Math.min(limit, residualStrain()) : limit;
    }
  }

  private static final class Memory {
    final Side positive;
    final Side negative;
    double unloading;
    double workAtCrossing;
    boolean onBackbone;
    boolean yielded;
    boolean softened;

    Memory(ImkBilin law) {
      positive = new Side(law.positive, law.stiffness);
      negative = new Side(law.negative, law.stiffness);
      unloading = law.stiffness;
    }

    void copy(Memory other) {
      positive.copy(other.positive);
      negative.copy(other.negative);
      unloading = other.unloading;
      workAtCrossing = other.workAtCrossing;
      onBackbone = other.onBackbone;
      yielded = other.yielded;
      softened = other.softened;
    }
  }

  private static final class State extends HingeState {
    private final ImkBilin law;
    private final Memory last;
    private final Memory now;

    State(ImkBilin law) {
      super(law.stiffness, Double.MIN_VALUE);
      this.law = law;
      last = new Memory(law);
      now = new Memory(law);
      acceptRules();
    }

    @Override
    void applyRules(double strain, double step) {
      now.copy(last);
      if (now.positive.fractured && now.negative.fractured) {
        stress = 0;
        tangent = lastTangent;
        return;
      }
      double sign = step > 0 ? 1 : -1;
      Side ahead = step > 0 ? now.positive : now.negative;
      Side behind = step > 0 ? now.negative : now.positive;
      boolean exhausted = false;
      if (now.onBackbone && (lastStress == 0 ? lastStrain * step <= 0 : lastStress * step < 0)) {
        exhausted = unload();
      }
      stress = lastStress + now.unloading * step;
      if (!now.onBackbone && now.yielded && lastStress * stress <= 0) {
        double excursion = Math.max(0, work - now.workAtCrossing);
        double strengthLoss = law.strength.loss(excursion, work);
        double capLoss = law.cap.loss(excursion, work);
        exhausted |= strengthLoss > 1 || capLoss > 1;
        now.workAtCrossing = work;
        ahead.deteriorate(
            strengthLoss, capLoss, sign * lastStrain, sign * lastStress, now.unloading);
      }
      double bound = ahead.stressAt(sign * strain);
      if (ahead.fractured) {
        bound = 0;
      } else if (behind.fractured || bound < ahead.residual) {
        bound = ahead.residual;
      }
      if (sign * stress > bound) {
        stress = sign * bound;
        now.onBackbone = true;
      }
      if (exhausted
          || sign * strain >= ahead.virgin.ultimate()
          || (now.onBackbone && sign * stress <= 0)) {
        stress = 0;
        ahead.fractured = true;
        behind.fractured |= exhausted;
        now.softened = true;
      } else if (!now.softened) {
        now.softened =
            now.positive.onResidual(strain, stress) || now.negative.onResidual(-strain, -stress);
      }
      now.yielded |= now.onBackbone || now.softened;
      reportSecant(step);
    }

    /** Leaves the backbone, and says whether that exhausts the energy capacity. */
    private boolean unload() {
      double dissipated = work - 0.5 * (lastStress / now.unloading) * lastStress;
      double loss = law.unloading.loss(dissipated - now.workAtCrossing, dissipated);
      now.unloading =
          now.softened ? 0.5 * law.stiffness : now.unloading * Deterioration.left(loss, 1);
      now.onBackbone = false;
      return loss > 1;
    }

    @Override
    void acceptRules() {
      last.copy(now);
      if (last.onBackbone || last.positive.fractured || last.negative.fractured) {
        return;
      }
      double slope = last.unloading;
      double from = -last.negative.elasticLimit(-lastStrain, -lastStress, slope, !last.softened);
      double to = last.positive.elasticLimit(lastStrain, lastStress, slope, !last.softened);
      if (last.yielded) {
        double crossing = lastStrain - lastStress / slope;
        from = lastStress >= 0 ? Math.max(from, crossing) : from;
        to = lastStress <= 0 ? Math.min(to, crossing) : to;
      }
      elasticBetween(from, to, slope);
    }
  }
}
