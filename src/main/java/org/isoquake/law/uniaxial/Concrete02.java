package org.isoquake.law.uniaxial;

/**
 * The concrete of Yassin (1994), with linear softening in tension. In compression it moves at the
 * initial modulus between a reloading line, which points at a fixed focus, and an unloading line of
 * half that slope. The tensile branch starts where both lines reach zero stress.
 *
 * @param unloadingRatio the reloading slope at the ultimate strain, over the initial modulus
 * @param softening the magnitude of the slope after cracking
 */
public record Concrete02(
    KentParkEnvelope envelope, double unloadingRatio, double tensileStrength, double softening)
    implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    return new State(this);
  }

  private static final class State extends ConcreteState {
    private final Concrete02 law;
    private final double focusStrain;
    private final double crackingStrain;
    private final double openStrain;
    private double reloading;
    private double plasticStrain;

    /** The greatest strain so far beyond the plastic strain, and the secant to its stress. */
    private double opening;

    private double secant;

    State(Concrete02 law) {
      super(law.envelope.modulus());
      this.law = law;
      focusStrain =
          (law.envelope.residualStrength() / modulus
                  - law.unloadingRatio * law.envelope.ultimateStrain())
              / (1 - law.unloadingRatio);
      crackingStrain = law.tensileStrength / modulus;
      openStrain = crackingStrain + law.tensileStrength / law.softening;
      reloading = modulus;
      secant = modulus;
    }

    @Override
    void move(double strain, double change) {
      double stretch = strain - plasticStrain;
      if (strain < crush) {
        law.envelope.place(this, strain);
      } else if (stretch <= 0) {
        set(lastStress + modulus * change, modulus);
        double reloaded = reloading * stretch;
        if (stress <= reloaded) {
          set(reloaded, reloading);
        }
        if (stress >= reloaded / 2) {
          set(reloaded / 2, reloading / 2);
        }
      } else if (stretch <= opening) {
        set(secant * stretch, secant);
      } else if (stretch <= crackingStrain) {
        set(modulus * stretch, modulus);
      } else if (stretch <= openStrain) {
        set(law.tensileStrength - law.softening * (stretch - crackingStrain), -law.softening);
      } else {
        set(0, 0);
      }
    }

    @Override
    void accept(double strain, double change) {
      if (strain < crush) {
        crush = strain;
        reloading = (stress - modulus * focusStrain) / (crush - focusStrain);
        plasticStrain = crush - stress / reloading;
      } else if (strain - plasticStrain > opening) {
        opening = strain - plasticStrain;
        secant = opening <= crackingStrain ? modulus : stress / opening;
      }
    }

    @Override
    public boolean straightRange(double strain, double[] range) {
      if (lastStrain <= crush || !(reloading > 0 && reloading <= modulus)) {
        return false;
      }
      if (lastStrain > plasticStrain) {
        if (tangent != secant) {
          return tangent == -law.softening && between(strain, plasticStrain + openStrain, range);
        }
        double reach = secant == 0 ? Double.POSITIVE_INFINITY : Math.max(opening, crackingStrain);
        return between(plasticStrain, plasticStrain + reach, range);
      }
      if (tangent == reloading) {
        return between(crush, strain, range);
      }
      if (tangent != modulus) {
        return between(strain, plasticStrain, range);
      }
      double atPlasticStrain = stress + modulus * (plasticStrain - lastStrain);
      return between(
          Math.max(crush, plasticStrain - atPlasticStrain / (modulus - reloading)),
          plasticStrain - atPlasticStrain / (modulus - reloading / 2),
          range);
    }
  }
}
