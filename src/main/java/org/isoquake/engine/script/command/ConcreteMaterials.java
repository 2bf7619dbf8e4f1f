package org.isoquake.engine.script.command;

import org.isoquake.law.uniaxial.Concrete01;
import org.isoquake.law.uniaxial.Concrete02;
import org.isoquake.law.uniaxial.Concrete04;
import org.isoquake.law.uniaxial.KentParkEnvelope;
import org.isoquake.law.uniaxial.UniaxialLaw;

/** Reads the concrete materials. OpenSees takes compressive values with either sign. */
final class ConcreteMaterials {
  private ConcreteMaterials() {}

  static void register(Vocabulary vocabulary) {
    vocabulary.material(arguments -> new Concrete01(envelope(arguments)), "Concrete01");
    vocabulary.material(ConcreteMaterials::concrete02, "Concrete02");
    vocabulary.material(ConcreteMaterials::concrete04, "Concrete04");
  }

  private static KentParkEnvelope envelope(Arguments arguments) {
    KentParkEnvelope envelope =
        new KentParkEnvelope(
            compressive(arguments),
            compressive(arguments),
            compressive(arguments),
            compressive(arguments));
    if (envelope.strength() == 0 || envelope.peakStrain() == 0) {
      throw arguments.unsupported("a strength or a peak strain of zero");
    }
    if (envelope.residualStrength() < envelope.strength()
        || envelope.ultimateStrain() > envelope.peakStrain()) {
      throw arguments.unsupported("an ultimate point above or before the peak");
    }
    return envelope;
  }

  private static UniaxialLaw concrete02(Arguments arguments) {
    KentParkEnvelope envelope = envelope(arguments);
    if (!arguments.more()) {
      return new Concrete02(envelope, 0.1, -0.1 * envelope.strength(), 0.05 * envelope.modulus());
    }
    Concrete02 law =
        new Concrete02(envelope, arguments.number(), arguments.number(), arguments.number());
    if (law.unloadingRatio() >= 1 || law.tensileStrength() < 0 || law.softening() < 0) {
      throw arguments.unsupported("a lambda of 1 or more, or a negative ft or Ets,");
    }
    return law;
  }

  private static UniaxialLaw concrete04(Arguments arguments) {
    double strength = compressive(arguments);
    double peakStrain = compressive(arguments);
    double ultimateStrain = compressive(arguments);
    double modulus = arguments.number();
    boolean tension = arguments.more();
    return new Concrete04(
        strength,
        peakStrain,
        ultimateStrain,
        modulus,
        tension ? Math.max(0, arguments.number()) : 0,
        tension ? arguments.number() : 0,
        arguments.numberOr(0.1));
  }

  private static double compressive(Arguments arguments) {
    return -Math.abs(arguments.number());
  }
}
