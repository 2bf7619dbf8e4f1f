package org.isoquake.law.uniaxial;

/**
 * The state of a deteriorating hinge. A hinge is elastic most of the time, so it keeps a range of
 * strain in which no rule of its law applies, and a trial in that range is one straight line.
 */
abstract class HingeState extends UniaxialState {
  /** The part of the elastic range at each end that is left to the rules, against rounding. */
  private static final double MARGIN = 1e-9;

  double lastStrain;
  double lastStress;
  double lastTangent;

  /** The work done up to the committed state, by the trapezoidal rule. */
  double work;

  private final double stiffness;
  private final double leastStep;
  private double trialStrain;
  private boolean ruled;
  private boolean reportsSecant;
  private double low;
  private double high;
  private double slope;
  private double originStrain;
  private double originStress;

  /** A step of strain smaller than {@code leastStep} changes nothing. */
  HingeState(double stiffness, double leastStep) {
    this.stiffness = stiffness;
    this.leastStep = leastStep;
    tangent = stiffness;
    lastTangent = stiffness;
  }

  /** Sets the stress and the tangent of a trial outside the elastic range. */
  abstract void applyRules(double strain, double step);

  /** Accepts the trial of {@link #applyRules}, and opens an elastic range if there is one. */
  abstract void acceptRules();

  /** Opens an elastic range through the committed point, if that point lies within it. */
  final void elasticBetween(double from, double to, double elasticSlope) {
    if (from < lastStrain && lastStrain < to) {
      low = from + MARGIN * (to - from);
      high = to - MARGIN * (to - from);
      slope = elasticSlope;
      originStrain = lastStrain;
      originStress = lastStress;
    }
  }

  @Override
  public final void follow(double strain, double rate, double dt) {
    trialStrain = strain;
    ruled = false;
    if (strain > low && strain < high) {
      stress = originStress + slope * (strain - originStrain);
      tangent = slope;
    } else if (Math.abs(strain - lastStrain) < leastStep) {
      stress = lastStress;
      tangent = lastTangent;
    } else {
      ruled = true;
      applyRules(strain, strain - lastStrain);
    }
  }

  @Override
  public final void commit() {
    work += 0.5 * (stress + lastStress) * (trialStrain - lastStrain);
    lastStrain = trialStrain;
    lastStress = stress;
    lastTangent = tangent;
    if (ruled) {
      ruled = false;
      low = 0;
      high = 0;
      acceptRules();
    }
  }

  /** Iterations on the secant of a step in which a stiff hinge yields converge very slowly. */
  @Override
  public final double iterationTangent() {
    if (!ruled || !reportsSecant) {
      return tangent;
    }
    double step = trialStrain - lastStrain;
    double further = Math.copySign(1e-6 * Math.abs(step) + 1e-9 * Math.abs(trialStrain), step);
    applyRules(trialStrain + further, step + further);
    double beyond = stress;
    applyRules(trialStrain, step);
    double branch = (beyond - stress) / further;
    // A level branch could leave a node without stiffness, and a jump has no slope.
    return branch == 0 ? 1e-6 * stiffness : Math.abs(branch) <= stiffness ? branch : tangent;
  }

  @Override
  public final double initialTangent() {
    return stiffness;
  }

  /** Reports the secant of the step as the tangent, as the IMK materials of OpenSees do. */
  final void reportSecant(double step) {
    reportsSecant = true;
    tangent = stress == lastStress ? 1e-6 : (stress - lastStress) / step;
  }
}
