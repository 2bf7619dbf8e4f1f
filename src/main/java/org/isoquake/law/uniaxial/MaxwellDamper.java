package org.isoquake.law.uniaxial;

/**
 * A spring in series with a dashpot of force C sign(v) |v|^α (Akcelyan, Lignos and Hikino 2018).
 * The force obeys F' = K (v - sign(F) |F/C|^(1/α)), with the rate v linear over a step.
 *
 * <p>OpenSees reports no stiffness for it, so it adds nothing to periods or to Rayleigh damping.
 * The damping result is the derivative of the step's force by its final rate, for the iterations.
 *
 * @param gap the free play after each change of the force's sign
 */
public record MaxwellDamper(double stiffness, double coefficient, double exponent, double gap)
    implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    return new State(this);
  }

  private static final class State extends UniaxialState {
    private final MaxwellDamper law;
    private final MaxwellStep step;
    private double trialStrain;
    private double trialRate;
    private double lastStrain;
    private double lastRate;
    private double lastStress;

    // Where the free play began, and the sign of the force that ends it, which is zero before any.
    private double playStart;
    private double playSign;
    private double lastPlayStart;
    private double lastPlaySign;

    State(MaxwellDamper law) {
      this.law = law;
      step = new MaxwellStep(law.stiffness / law.coefficient, law.exponent);
    }

    @Override
    public void follow(double strain, double rate, double dt) {
      trialStrain = strain;
      trialRate = rate;
      stress = lastStress;
      damping = 0;
      if (dt > 0) {
        // OpenSees holds the last rate over a step that ends at a rate of exactly zero.
        step.advance(lastStress / law.coefficient, lastRate, rate == 0 ? lastRate : rate, dt);
        stress = law.coefficient * step.force;
        damping = law.coefficient * Math.max(0, step.derivative);
      }
      if (law.gap > 0 && isInPlay(strain)) {
        stress = 0;
        damping = 0;
      }
    }

    private boolean isInPlay(double strain) {
      if (stress * lastStress < 0) {
        // OpenSees weights the step by the new force, where interpolation would use the old one.
        playStart = lastStrain + (strain - lastStrain) * stress / (stress - lastStress);
        playSign = Math.signum(stress);
        return Math.abs(strain - playStart) < law.gap;
      }
      playStart = lastPlayStart;
      playSign = lastPlaySign;
      double travel = playSign * (strain - playStart);
      return lastStress == 0 && travel > 0 && travel < law.gap;
    }

    @Override
    public void commit() {
      lastStrain = trialStrain;
      lastRate = trialRate;
      lastStress = stress;
      lastPlayStart = playStart;
      lastPlaySign = playSign;
    }

    @Override
    public double initialTangent() {
      return 0;
    }
  }
}
