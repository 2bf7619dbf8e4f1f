package org.isoquake.engine.script.command;

import org.isoquake.law.uniaxial.Elastic;
import org.isoquake.law.uniaxial.Impact;
import org.isoquake.law.uniaxial.IsotropicShift;
import org.isoquake.law.uniaxial.Steel01;
import org.isoquake.law.uniaxial.Steel02;
import org.isoquake.law.uniaxial.UniaxialLaw;

/** Reads the elastic, steel, gap, viscous and combined uniaxial materials. */
final class SimpleMaterials {
  private SimpleMaterials() {}

  static void register(Vocabulary vocabulary) {
    vocabulary.material(SimpleMaterials::elastic, "Elastic");
    vocabulary.material(SimpleMaterials::steel01, "Steel01");
    vocabulary.material(SimpleMaterials::steel02, "Steel02");
    vocabulary.material(SimpleMaterials::impact, "ImpactMaterial", "Impact");
  }

  private static UniaxialLaw elastic(Arguments arguments) {
    double modulus = arguments.number();
    return new Elastic(modulus, arguments.numberOr(0), arguments.numberOr(modulus));
  }

  private static UniaxialLaw steel01(Arguments arguments) {
    boolean shifted = arguments.remaining() > 3;
    return new Steel01(
        positive(arguments, "a yield stress"),
        positive(arguments, "a modulus"),
        arguments.number(),
        shift(arguments, shifted),
        shift(arguments, shifted));
  }

  private static UniaxialLaw steel02(Arguments arguments) {
    boolean curved = arguments.remaining() > 3;
    boolean shifted = arguments.remaining() > 6;
    Steel02 steel =
        new Steel02(
            positive(arguments, "a yield stress"),
            positive(arguments, "a modulus"),
            arguments.number(),
            curved ? positive(arguments, "an R0") : 15,
            curved ? arguments.number() : 0.925,
            curved ? positive(arguments, "a cR2") : 0.15,
            shift(arguments, shifted),
            shift(arguments, shifted),
            arguments.numberOr(0));
    require(arguments, steel.hardening() < 1, "a hardening ratio of 1 or more");
    require(arguments, steel.sharpnessLoss() <= 1, "a cR1 above 1");
    return steel;
  }

  private static IsotropicShift shift(Arguments arguments, boolean given) {
    return given
        ? new IsotropicShift(arguments.number(), positive(arguments, "an a2 or a4"))
        : IsotropicShift.NONE;
  }

  private static UniaxialLaw impact(Arguments arguments) {
    return new Impact(
        arguments.number(),
        arguments.number(),
        -Math.abs(arguments.number()),
        -Math.abs(arguments.number()));
  }

  private static double positive(Arguments arguments, String name) {
    double value = arguments.number();
    require(arguments, value > 0, name + " of zero or less");
    return value;
  }

  private static void require(Arguments arguments, boolean holds, String otherwise) {
    if (!holds) {
      throw arguments.unsupported(otherwise);
    }
  }
}
