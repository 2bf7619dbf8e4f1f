package org.isoquake.engine.script.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.isoquake.law.uniaxial.BoucWen;
import org.isoquake.law.uniaxial.Dashpot;
import org.isoquake.law.uniaxial.Elastic;
import org.isoquake.law.uniaxial.ElasticBilinear;
import org.isoquake.law.uniaxial.ElasticPolyline;
import org.isoquake.law.uniaxial.Fatigue;
import org.isoquake.law.uniaxial.Hardening;
import org.isoquake.law.uniaxial.Hysteretic;
import org.isoquake.law.uniaxial.Impact;
import org.isoquake.law.uniaxial.InitialStrain;
import org.isoquake.law.uniaxial.IsotropicShift;
import org.isoquake.law.uniaxial.MaxwellDamper;
import org.isoquake.law.uniaxial.MinMax;
import org.isoquake.law.uniaxial.MultiLinear;
import org.isoquake.law.uniaxial.NoTension;
import org.isoquake.law.uniaxial.Parallel;
import org.isoquake.law.uniaxial.PerfectlyPlastic;
import org.isoquake.law.uniaxial.PlasticGap;
import org.isoquake.law.uniaxial.SelfCentring;
import org.isoquake.law.uniaxial.Series;
import org.isoquake.law.uniaxial.Steel01;
import org.isoquake.law.uniaxial.Steel02;
import org.isoquake.law.uniaxial.UniaxialLaw;

/** Reads the elastic, steel, gap, viscous and combined uniaxial materials. */
final class SimpleMaterials {
  /** The strain limit of a material that has none. */
  private static final double UNLIMITED = 1e16;

  private static final double LEAST_SERIES_HARDENING = 1e-3;

  /** The laws without parts that keep an initial strain when OpenSees copies them. */
  private static final Set<Class<?>> PRESTRAINABLE =
      Set.of(
          Elastic.class,
          Steel01.class,
          Steel02.class,
          PlasticGap.class,
          PerfectlyPlastic.class,
          Hardening.class,
          NoTension.class,
          ElasticBilinear.class,
          ElasticPolyline.class,
          BoucWen.class,
          SelfCentring.class,
          Dashpot.class);

  private SimpleMaterials() {}

  static void register(Vocabulary vocabulary) {
    vocabulary.material(SimpleMaterials::elastic, "Elastic");
    vocabulary.material(SimpleMaterials::steel01, "Steel01");
    vocabulary.material(SimpleMaterials::steel02, "Steel02");
    vocabulary.material(SimpleMaterials::impact, "ImpactMaterial", "Impact");
    vocabulary.material(SimpleMaterials::plasticGap, "ElasticPPGap");
    vocabulary.material(SimpleMaterials::perfectlyPlastic, "ElasticPP");
    vocabulary.material(SimpleMaterials::hardening, "Hardening");
    vocabulary.material(SimpleMaterials::noTension, "ENT");
    vocabulary.material(SimpleMaterials::elasticBilinear, "ElasticBilin", "ElasticBilinear");
    vocabulary.material(SimpleMaterials::elasticPolyline, "ElasticMultiLinear");
    vocabulary.material(SimpleMaterials::multiLinear, "MultiLinear");
    vocabulary.material(SimpleMaterials::hysteretic, "Hysteretic");
    vocabulary.material(SimpleMaterials::boucWen, "BoucWen");
    vocabulary.material(SimpleMaterials::selfCentring, "SelfCentering");
    vocabulary.material(SimpleMaterials::dashpot, "Viscous");
    vocabulary.material(SimpleMaterials::maxwellDamper, "ViscousDamper");
    vocabulary.material(SimpleMaterials::parallel, "Parallel");
    vocabulary.material(SimpleMaterials::series, "Series");
    vocabulary.material(SimpleMaterials::minMax, "MinMax", "MinMaxMaterial");
    vocabulary.material(SimpleMaterials::fatigue, "Fatigue");
    vocabulary.material(SimpleMaterials::initialStrain, "InitStrainMaterial", "InitStrain");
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

  private static UniaxialLaw plasticGap(Arguments arguments) {
    double modulus = positive(arguments, "a modulus");
    double yieldStress = arguments.number();
    double gap = arguments.number();
    double hardening = arguments.more() ? arguments.number() : 0;
    boolean damaged = !arguments.flag("noDamage") && arguments.flag("damage", "Damage");
    // OpenSees replaces a hardening ratio of 1 or more by zero.
    return new PlasticGap(modulus, yieldStress, gap, hardening < 1 ? hardening : 0, damaged);
  }

  private static UniaxialLaw perfectlyPlastic(Arguments arguments) {
    double modulus = positive(arguments, "a modulus");
    double yieldStrain = Math.abs(arguments.number());
    return new PerfectlyPlastic(
        modulus, yieldStrain, -Math.abs(arguments.numberOr(yieldStrain)), arguments.numberOr(0));
  }

  private static UniaxialLaw hardening(Arguments arguments) {
    Hardening law =
        new Hardening(
            positive(arguments, "a modulus"),
            arguments.number(),
            arguments.number(),
            arguments.number());
    require(arguments, arguments.numberOr(0) == 0, "a viscosity");
    return law;
  }

  private static UniaxialLaw noTension(Arguments arguments) {
    return new NoTension(arguments.number(), arguments.numberOr(0), arguments.numberOr(1));
  }

  private static UniaxialLaw elasticBilinear(Arguments arguments) {
    ElasticBilinear.Slopes tension = slopes(arguments);
    require(arguments, tension.corner() > 0, "a corner at zero strain");
    return new ElasticBilinear(tension, arguments.more() ? slopes(arguments) : tension);
  }

  private static ElasticBilinear.Slopes slopes(Arguments arguments) {
    return new ElasticBilinear.Slopes(
        arguments.number(), arguments.number(), Math.abs(arguments.number()));
  }

  private static UniaxialLaw elasticPolyline(Arguments arguments) {
    double viscosity = arguments.numberOr(0);
    List<Double> strains = listAfter(arguments, "-strain");
    List<Double> stresses = listAfter(arguments, "-stress");
    requirePoints(arguments, strains, stresses);
    return new ElasticPolyline(strains, stresses, viscosity);
  }

  private static UniaxialLaw multiLinear(Arguments arguments) {
    List<Double> strains = new ArrayList<>();
    List<Double> stresses = new ArrayList<>();
    while (arguments.more()) {
      strains.add(positive(arguments, "a strain"));
      stresses.add(arguments.number());
    }
    requirePoints(arguments, strains, stresses);
    return new MultiLinear(List.copyOf(strains), List.copyOf(stresses));
  }

  private static void requirePoints(
      Arguments arguments, List<Double> strains, List<Double> stresses) {
    require(
        arguments, strains.size() == stresses.size(), "unequal numbers of strains and stresses");
    require(arguments, strains.size() >= 2, "a curve with fewer than two points");
    for (int i = 1; i < strains.size(); i++) {
      require(arguments, strains.get(i) > strains.get(i - 1), "a curve whose strains do not rise");
    }
  }

  private static UniaxialLaw hysteretic(Arguments arguments) {
    boolean threePoints = arguments.remaining() > 13;
    return new Hysteretic(
        envelope(arguments, 1, threePoints),
        envelope(arguments, -1, threePoints),
        arguments.number(),
        arguments.number(),
        arguments.number(),
        arguments.number(),
        arguments.numberOr(0));
  }

  private static Hysteretic.Envelope envelope(Arguments arguments, int sign, boolean threePoints) {
    double[] values = new double[threePoints ? 6 : 4];
    Arrays.setAll(values, i -> sign * arguments.number());
    Hysteretic.Envelope points =
        threePoints
            ? new Hysteretic.Envelope(
                values[0], values[1], values[2], values[3], values[4], values[5])
            : Hysteretic.Envelope.of(values[0], values[1], values[2], values[3]);
    require(
        arguments, points.stress1() > 0 && points.strain1() > 0, "a first point of the wrong sign");
    require(
        arguments,
        points.strain1() < points.strain2() && points.strain2() < points.strain3(),
        "an envelope whose strains do not grow");
    return points;
  }

  private static UniaxialLaw boucWen(Arguments arguments) {
    BoucWen law =
        new BoucWen(
            arguments.number(),
            arguments.number(),
            positive(arguments, "an exponent"),
            arguments.number(),
            arguments.number(),
            arguments.number(),
            new BoucWen.Degradation(arguments.number(), arguments.number(), arguments.number()),
            arguments.numberOr(1e-8),
            arguments.more() ? arguments.integer() : 20);
    require(
        arguments,
        law.tolerance() < 0.99 && law.iterations() > 0,
        "a setting that allows no iteration");
    return law;
  }

  private static UniaxialLaw selfCentring(Arguments arguments) {
    SelfCentring law =
        new SelfCentring(
            positive(arguments, "a modulus"),
            arguments.number(),
            positive(arguments, "an activation stress"),
            arguments.number(),
            arguments.numberOr(0),
            arguments.numberOr(0),
            arguments.numberOr(0));
    require(arguments, law.flagHeight() >= 0, "a negative beta");
    return law;
  }

  private static UniaxialLaw dashpot(Arguments arguments) {
    double coefficient = arguments.number();
    double exponent = positive(arguments, "an exponent");
    double leastRate = Math.abs(arguments.numberOr(1e-11));
    return new Dashpot(coefficient, exponent, leastRate == 0 ? 1e-21 : leastRate);
  }

  private static UniaxialLaw maxwellDamper(Arguments arguments) {
    MaxwellDamper damper =
        new MaxwellDamper(
            positive(arguments, "a stiffness"),
            positive(arguments, "a coefficient"),
            positive(arguments, "an exponent"),
            arguments.numberOr(0));
    if (arguments.more()) {
      require(arguments, arguments.number() == 1, "a method other than Dormand-Prince");
      require(
          arguments,
          arguments.number() <= 1e-6 && arguments.number() <= 1e-10 && arguments.integer() >= 15,
          "a tolerance looser than the default");
    }
    return damper;
  }

  private static UniaxialLaw parallel(Arguments arguments) {
    List<UniaxialLaw> parts = parts(arguments);
    List<Double> factors =
        arguments.more()
            ? listAfter(arguments, "-factors")
            : Collections.nCopies(parts.size(), 1.0);
    require(arguments, factors.size() == parts.size(), "unequal numbers of materials and factors");
    return new Parallel(parts, factors);
  }

  private static UniaxialLaw series(Arguments arguments) {
    List<UniaxialLaw> parts = parts(arguments);
    require(arguments, parts.size() > 1, "a single material");
    require(
        arguments,
        parts.stream().allMatch(SimpleMaterials::alwaysRises),
        "a part other than Elastic or a hardening, unstressed Steel01 or Steel02");
    return parts.stream().reduce(Series::new).orElseThrow();
  }

  /** On a level or falling branch, OpenSees's series material does not find the shared stress. */
  private static boolean alwaysRises(UniaxialLaw law) {
    return (law instanceof Elastic spring
            && spring.modulus() > 0
            && spring.compressionModulus() > 0)
        || (law instanceof Steel01 bilinear && bilinear.hardening() >= LEAST_SERIES_HARDENING)
        || (law instanceof Steel02 curved
            && curved.hardening() >= LEAST_SERIES_HARDENING
            && curved.initialStress() == 0);
  }

  private static List<UniaxialLaw> parts(Arguments arguments) {
    List<UniaxialLaw> parts = new ArrayList<>();
    do {
      parts.add(arguments.material());
    } while (arguments.hasNumber());
    return List.copyOf(parts);
  }

  private static UniaxialLaw minMax(Arguments arguments) {
    UniaxialLaw law = arguments.material();
    double least = -UNLIMITED;
    double greatest = UNLIMITED;
    while (arguments.more()) {
      if (arguments.flag("-min", "-Min", "-MIN")) {
        least = arguments.number();
      } else if (arguments.flag("-max", "-Max", "-MAX")) {
        greatest = arguments.number();
      } else {
        throw arguments.unknownOption();
      }
    }
    require(arguments, least < 0 && greatest > 0, "a limit that zero strain reaches");
    return new MinMax(law, least, greatest);
  }

  private static UniaxialLaw fatigue(Arguments arguments) {
    UniaxialLaw law = arguments.material();
    double capacity = 1;
    double range = 0.191;
    double slope = -0.458;
    double least = -UNLIMITED;
    double greatest = UNLIMITED;
    while (arguments.more()) {
      if (arguments.flag("-Dmax")) {
        capacity = arguments.number();
      } else if (arguments.flag("-E0")) {
        range = positive(arguments, "an E0");
      } else if (arguments.flag("-m")) {
        slope = arguments.number();
      } else if (arguments.flag("-min")) {
        least = arguments.number();
      } else if (arguments.flag("-max")) {
        greatest = arguments.number();
      } else {
        throw arguments.unknownOption();
      }
    }
    require(arguments, slope < 0, "a slope of zero or more");
    // OpenSees replaces a capacity outside the range from 0 to 1 by 1.
    return new Fatigue(
        law, capacity < 0 || capacity > 1 ? 1 : capacity, range, slope, least, greatest);
  }

  private static UniaxialLaw initialStrain(Arguments arguments) {
    UniaxialLaw law = arguments.material();
    require(arguments, keepsInitialStrain(law), "this kind of inner material");
    return new InitialStrain(law, arguments.number());
  }

  /** The copies that OpenSees makes of some laws, such as Hysteretic, forget their stress. */
  private static boolean keepsInitialStrain(UniaxialLaw law) {
    if (law instanceof Parallel parallel) {
      return parallel.parts().stream().allMatch(SimpleMaterials::keepsInitialStrain);
    } else if (law instanceof MinMax limited) {
      return keepsInitialStrain(limited.law());
    } else if (law instanceof Fatigue fatigue) {
      return keepsInitialStrain(fatigue.law());
    }
    return PRESTRAINABLE.contains(law.getClass());
  }

  private static List<Double> listAfter(Arguments arguments, String option) {
    if (!arguments.flag(option)) {
      throw arguments.more()
          ? arguments.unknownOption()
          : arguments.unsupported("a form without " + option);
    }
    return DoubleStream.of(arguments.numbers()).boxed().toList();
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
