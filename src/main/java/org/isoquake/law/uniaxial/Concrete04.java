package org.isoquake.law.uniaxial;

/**
 * Concrete with the envelope of Popovics (1973), the linear unloading of Karsan and Jirsa (1969)
 * and exponential softening in tension, which unloads to the origin. The stress drops to zero
 * beyond either ultimate strain. Compressive stresses and strains are negative.
 *
 * @param residualRatio the stress at the ultimate tensile strain, over the tensile strength
 */
public record Concrete04(
    double strength,
    double peakStrain,
    double ultimateStrain,
    double modulus,
    double tensileStrength,
    double ultimateTensileStrain,
    double residualRatio)
    implements UniaxialLaw {
  /** The exponent that OpenSees takes if the modulus does not exceed the secant to the peak. */
  private static final double STEEPEST = 400;

  @Override
  public UniaxialState atRest() {
    return new State(this);
  }

  private static final class State extends ConcreteState {
    private final Concrete04 law;
    private final KarsanJirsaLine line;
    private final double peakSecant;
    private final double exponent;
    private final double crackingStrain;
    private final double decay;
    private double opening;
    private double secant;

    State(Concrete04 law) {
      super(law.modulus);
      this.law = law;
      line = new KarsanJirsaLine(modulus, law.peakStrain, law.ultimateStrain);
      peakSecant = law.strength / law.peakStrain;
      exponent = peakSecant < modulus ? modulus / (modulus - peakSecant) : STEEPEST;
      crackingStrain = law.tensileStrength / modulus;
      decay = Math.log(law.residualRatio) / (law.ultimateTensileStrain - crackingStrain);
    }

    @Override
    void move(double strain, double change) {
      if (strain > 0) {
        stretch(strain);
      } else if (strain < law.ultimateStrain) {
        set(0, 0);
      } else if (strain <= crush) {
        double power = Math.pow(strain / law.peakStrain, exponent);
        double share = 1 / (exponent - 1 + power);
        double chord = peakSecant * exponent * share;
        set(chord * strain, chord * (exponent - 1) * (1 - power) * share);
      } else if (strain < line.plasticStrain) {
        set(line.stress(strain), line.slope);
      } else {
        set(0, 0);
      }
    }

    private void stretch(double strain) {
      if (strain < opening) {
        set(secant * strain, secant);
      } else if (strain <= crackingStrain) {
        set(modulus * strain, modulus);
      } else if (strain <= law.ultimateTensileStrain && crackingStrain > 0) {
        double softened = law.tensileStrength * Math.exp(decay * (strain - crackingStrain));
        set(softened, softened * decay);
      } else {
        set(0, 0);
      }
    }

    @Override
    void accept(double strain, double change) {
      if (strain < crush) {
        crush = strain;
        line.leave(crush, stress);
      } else if (strain > opening) {
        opening = strain;
        secant = opening <= crackingStrain ? modulus : stress / opening;
      }
    }

    @Override
    public boolean straightRange(double strain, double[] range) {
      if (lastStrain > 0) {
        double reach = secant == 0 ? Double.POSITIVE_INFINITY : Math.max(opening, crackingStrain);
        return tangent == secant && between(0, reach, range);
      }
      return lastStrain > crush
          && (lastStrain < line.plasticStrain
              ? between(crush, Math.min(0, line.plasticStrain), range)
              : between(line.plasticStrain, 0, range));
    }
  }
}
