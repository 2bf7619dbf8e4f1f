package org.isoquake.law.uniaxial;

/**
 * The smooth law of Bouc and Wen with the degradation of Baber and Noori (1985), advanced by the
 * backward Euler rule (Haukaas and Der Kiureghian 2004): dz/dε = (A - |z|^n (γ + β sign(z dε)) ν) /
 * η. Newton's method starts and stops as in OpenSees, whose answer need not have converged.
 *
 * @param hardening the share α of the modulus that is linear
 * @param amplitude the A of the virgin material
 */
public record BoucWen(
    double hardening,
    double modulus,
    double exponent,
    double gamma,
    double beta,
    double amplitude,
    Degradation degradation,
    double tolerance,
    int iterations)
    implements UniaxialLaw {
  /** The fall of A, and the rises of ν and η from 1, for each unit of hysteretic energy. */
  public record Degradation(double amplitude, double strength, double stiffness) {}

  @Override
  public UniaxialState atRest() {
    UniaxialState state = new State(this);
    state.follow(0, 0, 0);
    return state;
  }

  private static final class State extends UniaxialState {
    private static final double FIRST_GUESS = 0.01;

    private final BoucWen law;
    private final double hysteretic;
    private double trialStrain;
    private double z;
    private double energy;
    private double lastStrain;
    private double lastZ;
    private double lastEnergy;

    // At the trial: dz/dε, its derivative by the energy, and that of the step's equation by z.
    private double growth;
    private double growthByEnergy;
    private double equationSlope;

    State(BoucWen law) {
      this.law = law;
      hysteretic = (1 - law.hardening) * law.modulus;
    }

    @Override
    public void follow(double strain, double rate, double dt) {
      trialStrain = strain;
      double change = strain - lastStrain;
      z = FIRST_GUESS;
      evaluate(change);
      double step = Double.POSITIVE_INFINITY;
      for (int i = 0; i < law.iterations && Math.abs(step) > law.tolerance; i++) {
        step = (z - lastZ - growth * change) / equationSlope;
        z -= step;
        evaluate(change);
      }
      // At z = 0 OpenSees reports the modulus, whatever A is.
      double zByStrain =
          z == 0 ? 1 : (growth + change * growthByEnergy * hysteretic * z) / equationSlope;
      stress = law.hardening * law.modulus * strain + hysteretic * z;
      tangent = law.hardening * law.modulus + hysteretic * zByStrain;
    }

    private void evaluate(double change) {
      Degradation by = law.degradation;
      energy = lastEnergy + hysteretic * change * z;
      double nu = 1 + by.strength * energy;
      double perEta = 1 / (1 + by.stiffness * energy);
      double size = Math.abs(z);
      double lowerPower =
          law.exponent == 1 ? 1 : law.exponent == 2 ? size : Math.pow(size, law.exponent - 1);
      double shape =
          z == 0 ? 0 : lowerPower * (law.gamma + (change * z > 0 ? law.beta : -law.beta));
      growth = (law.amplitude - by.amplitude * energy - shape * size * nu) * perEta;
      growthByEnergy =
          -(by.amplitude + shape * size * by.strength + growth * by.stiffness) * perEta;
      double growthByZ = -law.exponent * shape * Math.signum(z) * nu * perEta;
      equationSlope = 1 - change * (growthByZ + growthByEnergy * hysteretic * change);
    }

    @Override
    public void commit() {
      lastStrain = trialStrain;
      lastZ = z;
      lastEnergy = energy;
    }

    @Override
    public double initialTangent() {
      return law.hardening * law.modulus + hysteretic * law.amplitude;
    }
  }
}
