package org.isoquake.engine.script.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.law.uniaxial.Bilin;
import org.isoquake.law.uniaxial.Deterioration;
import org.isoquake.law.uniaxial.ImkBackbone;
import org.isoquake.law.uniaxial.ImkBilin;
import org.isoquake.law.uniaxial.ImkPeakOriented;
import org.isoquake.law.uniaxial.Pinching4;
import org.isoquake.law.uniaxial.UniaxialLaw;

/** Reads the deteriorating and pinching materials of plastic hinges. */
final class HingeMaterials {
  private HingeMaterials() {}

  static void register(Vocabulary vocabulary) {
    vocabulary.material(HingeMaterials::imkBilin, "IMKBilin");
    vocabulary.material(arguments -> peakOriented(arguments, false), "IMKPeakOriented");
    vocabulary.material(arguments -> peakOriented(arguments, true), "IMKPinching");
    vocabulary.material(HingeMaterials::bilin, "Bilin", "BilinMaterial");
    vocabulary.material(HingeMaterials::pinching4, "Pinching4");
  }

  private static UniaxialLaw imkBilin(Arguments arguments) {
    // OpenSees never reads a 22nd number. With 23, the script was written for an older form.
    double[] values = values(arguments, 21, 22);
    return new ImkBilin(
        values[0],
        imkBackbone(arguments, values, false, values[19]),
        imkBackbone(arguments, values, true, values[20]),
        mode(arguments, values[4] * values[13], values[16]),
        mode(arguments, values[4] * values[14], values[17]),
        mode(arguments, values[4] * values[15], values[18]));
  }

  private static UniaxialLaw peakOriented(Arguments arguments, boolean pinched) {
    int count = pinched ? 25 : 23;
    double[] values = values(arguments, count, count);
    return new ImkPeakOriented(
        values[0],
        imkBackbone(arguments, values, false, values[21]),
        imkBackbone(arguments, values, true, values[22]),
        mode(arguments, values[4] * values[13], values[17]),
        mode(arguments, values[4] * values[14], values[18]),
        mode(arguments, values[4] * values[15], values[19]),
        mode(arguments, values[4] * values[16], values[20]),
        pinched
            ? Optional.of(new ImkPeakOriented.Pinch(values[23], values[24]))
            : Optional.empty());
  }

  private static ImkBackbone imkBackbone(
      Arguments arguments, double[] values, boolean negative, double rate) {
    double[] own = Arrays.copyOfRange(values, negative ? 7 : 1, negative ? 13 : 7);
    for (int i = 0; i < 4; i++) {
      own[i] = negative ? Math.abs(own[i]) : own[i];
    }
    requirePositive(arguments, values[0], own[0], own[1], own[2], own[3], own[4]);
    require(
        arguments,
        own[5] >= 0 && own[5] < Math.min(1, own[4]),
        "a residual strength that is negative or not below the yield and capping strengths");
    requireRate(arguments, rate);
    return new ImkBackbone(own[0], own[1], own[2], own[3], own[4], own[5], rate);
  }

  private static UniaxialLaw bilin(Arguments arguments) {
    double[] values = Arrays.copyOf(values(arguments, 23, 24), 24);
    require(arguments, values[23] >= 0, "a negative nFactor");
    // The reloading mode, whose arguments are the third of each four, has no effect on this law.
    return new Bilin(
        values[0],
        values[23],
        bilinBackbone(arguments, values, 0),
        bilinBackbone(arguments, values, 1),
        bilinMode(arguments, values[3] * values[5], values[9]),
        bilinMode(arguments, values[3] * values[6], values[10]),
        bilinMode(arguments, 2 * values[3] * values[8], values[12]));
  }

  /** The arguments come in pairs, of which the positive direction is 0 and the negative is 1. */
  private static Bilin.Backbone bilinBackbone(Arguments arguments, double[] values, int side) {
    Bilin.Backbone backbone =
        new Bilin.Backbone(
            values[1 + side],
            side == 0 ? values[3] : -values[4],
            values[13 + side],
            values[15 + side],
            values[17 + side],
            values[19 + side],
            values[21 + side]);
    requirePositive(
        arguments, values[0], backbone.strength(), backbone.plastic(), backbone.postCap());
    require(
        arguments,
        backbone.hardeningRatio() >= 0 && backbone.hardeningRatio() < 1,
        "a hardening ratio that is negative or not below 1");
    require(
        arguments,
        backbone.residualRatio() >= 0 && backbone.residualRatio() < 1,
        "a residual strength that is negative or not below the yield strength");
    require(
        arguments,
        backbone.ultimate() * values[0] * (1 + values[23]) > backbone.strength(),
        "an ultimate rotation before yield");
    requireRate(arguments, backbone.rate());
    return backbone;
  }

  private static Deterioration bilinMode(Arguments arguments, double capacity, double exponent) {
    // OpenSees raises negative energies to this power, and goes on with a backbone that is NaN.
    require(
        arguments,
        capacity == 0 || exponent == Math.rint(exponent),
        "an exponent of deterioration that is not a whole number");
    return mode(arguments, capacity, capacity == 0 ? 1 : exponent);
  }

  private static Deterioration mode(Arguments arguments, double capacity, double exponent) {
    require(arguments, capacity >= 0, "a negative energy capacity");
    require(arguments, exponent > 0, "an exponent of deterioration that is not positive");
    require(
        arguments,
        capacity > 0 || exponent == 1,
        "a zero energy capacity with an exponent other than 1");
    return new Deterioration(capacity, exponent);
  }

  private static UniaxialLaw pinching4(Arguments arguments) {
    double[] values = values(arguments, 27, 38);
    boolean cycles = arguments.flag("cycle", "Cycle", "DamageCycle", "damageCycle");
    require(
        arguments,
        cycles || arguments.flag("energy", "Energy", "DamageEnergy", "damageEnergy"),
        "a damage type other than cycle or energy");
    boolean symmetric = values.length == 27;
    Pinching4.Envelope positive = envelope(arguments, values, 0, symmetric ? 8 : 16, 1);
    int damage = values.length - 16;
    require(arguments, values[damage + 14] < 1, "a limit of strength damage that is not below 1");
    return new Pinching4(
        positive,
        symmetric ? positive : envelope(arguments, values, 8, 19, -1),
        damage(arguments, values, damage, cycles),
        damage(arguments, values, damage + 5, cycles),
        damage(arguments, values, damage + 10, cycles),
        values[damage + 15],
        cycles);
  }

  private static Pinching4.Envelope envelope(
      Arguments arguments, double[] values, int points, int pinching, double sign) {
    List<Double> strains = new ArrayList<>();
    List<Double> stresses = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      stresses.add(sign * values[points + 2 * i]);
      strains.add(sign * values[points + 2 * i + 1]);
      require(
          arguments,
          strains.get(i) > (i == 0 ? 0 : strains.get(i - 1)) && stresses.get(i) >= 0,
          "an envelope whose points are out of order or of the wrong sign");
    }
    requirePositive(arguments, stresses.get(0));
    // Both inner corners of a path would then lie at zero strain, and rounding would order them.
    require(
        arguments,
        values[pinching] != 0 || values[pinching + 2] != 0,
        "a path with both rDisp and uForce zero");
    return new Pinching4.Envelope(
        List.copyOf(strains),
        List.copyOf(stresses),
        values[pinching],
        values[pinching + 1],
        values[pinching + 2]);
  }

  private static Pinching4.Damage damage(
      Arguments arguments, double[] values, int first, boolean cycles) {
    // While the material is elastic, the sign of a rounding error would switch this term on or off.
    require(
        arguments,
        cycles || values[first + 1] == 0 || values[first + 3] > 0 || values[first + 4] == 0,
        "energy damage with an exponent that is not positive");
    return new Pinching4.Damage(
        values[first], values[first + 1], values[first + 2], values[first + 3], values[first + 4]);
  }

  /** The numbers of a short or a long form. Older versions of OpenSees had other forms. */
  private static double[] values(Arguments arguments, int shortForm, int longForm) {
    double[] values = arguments.numbers();
    require(
        arguments,
        values.length == shortForm || values.length == longForm,
        "a form with " + values.length + " numbers");
    return values;
  }

  private static void requirePositive(Arguments arguments, double... magnitudes) {
    require(
        arguments,
        StatUtils.min(magnitudes) > 0,
        "a stiffness, strength or deformation that is zero or of the wrong sign");
  }

  private static void requireRate(Arguments arguments, double rate) {
    require(arguments, rate >= 0 && rate <= 1, "a rate of deterioration outside 0 to 1");
  }

  private static void require(Arguments arguments, boolean supported, String feature) {
    if (!supported) {
      throw arguments.unsupported(feature);
    }
  }
}
