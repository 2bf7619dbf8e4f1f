package org.isoquake.law;

import java.util.List;

/** The law of a fibre. Strengths and strains are given as positive numbers. */
public sealed interface Material {
  /** The initial modulus. */
  double modulus();

  /** Defines it in OpenSees. */
  void write(OpenSeesCommands commands, int tag);

  /**
   * Any law that OpenSees has as one uniaxial material, with stress for its force and strain for
   * its displacement. It must not depend on the rate.
   */
  record Uniaxial(Spring law) implements Material {
    @Override
    public double modulus() {
      return law.initialStiffness();
    }

    @Override
    public void write(OpenSeesCommands commands, int tag) {
      commands.lines().addAll(SpringSite.of(law, tag, 0, 0, 1, tag).lines());
    }
  }

  /**
   * Popovics's (1973) curve to its end, with Karsan and Jirsa's (1969) unloading: OpenSees's {@code
   * Concrete04}. A sudden drop at spalling would leave a member with no solution.
   *
   * @param tensileStrength zero if it carries no tension
   */
  record Concrete(double strength, double peakStrain, double modulus, double tensileStrength)
      implements Material {
    /** The strain at which a crack carries nothing. */
    public double openStrain() {
      return 30 * tensileStrength / modulus;
    }

    /** The fraction of the tensile strength that is left just before that. */
    public double lastFraction() {
      return 0.001;
    }

    @Override
    public void write(OpenSeesCommands commands, int tag) {
      List<Object> command =
          List.of("uniaxialMaterial Concrete04", tag, -strength, -peakStrain, -1.0, modulus);
      if (tensileStrength == 0) {
        commands.add(command);
        return;
      }
      commands.add("if {[catch {", command, tensileStrength, openStrain(), lastFraction(), "}]} {");
      commands.add(
          "error \"this OpenSees has no tensile strength in its concrete material. Use the built-in"
              + " engine, or upstream OpenSees, which `isoquake engine install` installs with"
              + " micromamba, mamba or conda\"");
      commands.add("}");
    }
  }

  /**
   * Menegotto and Pinto's (1973) curve without isotropic hardening: OpenSees's {@code Steel02}. The
   * exponent of a corner is R0 (1 - cR1 xi / (cR2 + xi)), with xi the last plastic excursion.
   */
  record Steel(double yieldStrength, double modulus, double hardening) implements Material {
    public double r0() {
      return 18;
    }

    public double cR1() {
      return 0.925;
    }

    public double cR2() {
      return 0.15;
    }

    @Override
    public void write(OpenSeesCommands commands, int tag) {
      commands.add(
          "uniaxialMaterial Steel02", tag, yieldStrength, modulus, hardening, r0(), cR1(), cR2());
    }
  }
}
