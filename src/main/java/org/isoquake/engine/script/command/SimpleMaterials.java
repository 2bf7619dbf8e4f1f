package org.isoquake.engine.script.command;

import org.isoquake.law.uniaxial.Elastic;
import org.isoquake.law.uniaxial.UniaxialLaw;

/** Reads the elastic, steel, gap, viscous and combined uniaxial materials. */
final class SimpleMaterials {
  private SimpleMaterials() {}

  static void register(Vocabulary vocabulary) {
    vocabulary.material(SimpleMaterials::elastic, "Elastic");
  }

  private static UniaxialLaw elastic(Arguments arguments) {
    double modulus = arguments.number();
    return new Elastic(modulus, arguments.numberOr(0), arguments.numberOr(modulus));
  }
}
