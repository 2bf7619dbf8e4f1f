package org.isoquake.engine.script.command;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.bearing.BearingAxes;
import org.isoquake.engine.script.element.rubber.ElastomericBearing;
import org.isoquake.engine.script.element.rubber.LaminatedBearing;
import org.isoquake.engine.script.element.rubber.RubberLayers;
import org.isoquake.law.Elastomer;
import org.isoquake.structure.fem.Vector3;

/** Reads elastomeric and lead-rubber bearings. */
final class RubberBearings {
  /** The numbers of arguments after the nodes that {@code LeadRubberX} accepts. */
  private static final Set<Integer> LEAD_RUBBER_FORMS =
      Set.of(9, 15, 16, 17, 21, 22, 26, 27, 28, 29, 30, 31);

  /** Beyond this tolerance on z, the iterations of OpenSees may stop visibly short of the root. */
  private static final double LOOSEST_TOLERANCE = 1e-3;

  private RubberBearings() {}

  static void register(Vocabulary vocabulary) {
    vocabulary.element(
        (arguments, ends) -> elastomeric(arguments, ends, true),
        "elastomericBearingBoucWen",
        "elastomericBearingBW");
    vocabulary.element(
        (arguments, ends) -> elastomeric(arguments, ends, false),
        "elastomericBearingPlasticity",
        "elastomericBearing");
    vocabulary.element((arguments, ends) -> laminated(arguments, ends, true), "LeadRubberX");
    vocabulary.element((arguments, ends) -> laminated(arguments, ends, false), "ElastomericX");
  }

  private static Behaviour elastomeric(Arguments arguments, Ends ends, boolean boucWen) {
    ElastomericBearing.Shear shear =
        new ElastomericBearing.Shear(
            arguments.number(),
            arguments.number(),
            arguments.number(),
            arguments.number(),
            arguments.number());
    Optional<ElastomericBearing.Smooth> smooth =
        boucWen
            ? Optional.of(
                new ElastomericBearing.Smooth(
                    arguments.number(), arguments.number(), arguments.number()))
            : Optional.empty();
    BearingOptions options = BearingOptions.read(arguments, ends, 0.5);
    if (shear.strength() <= 0 || shear.coreStiffness() <= 0) {
      throw arguments.unsupported("a form without hysteretic strength or stiffness");
    }
    if (shear.hardeningRatio() != 0 && shear.hardeningExponent() < 1) {
      throw arguments.unsupported("a hardening exponent below 1");
    }
    if (smooth
        .filter(s -> s.exponent() <= 0 || s.beta() < 0 || s.beta() + s.gamma() <= 0)
        .isPresent()) {
      throw arguments.unsupported("an unbounded Bouc-Wen loop");
    }
    if (boucWen && options.tolerance() > LOOSEST_TOLERANCE) {
      throw arguments.unsupported("a tolerance above " + LOOSEST_TOLERANCE);
    }
    return new ElastomericBearing(
        shear, smooth, options.springs(), options.axes(), options.takesRayleigh(), options.mass());
  }

  private static Behaviour laminated(Arguments arguments, Ends ends, boolean leadCore) {
    if (ends.dimensions() != 3) {
      throw arguments.unsupported("a plane form");
    }
    if (leadCore && !LEAD_RUBBER_FORMS.contains(arguments.remaining())) {
      throw arguments.unsupported("this number of arguments");
    }
    double strength = arguments.number();
    double postYieldRatio = arguments.number();
    double[] pad = DoubleStream.generate(arguments::number).limit(7).toArray();
    boolean oriented = arguments.more();
    Vector3 axial = oriented ? arguments.vector() : ends.chord();
    Vector3 lateral = oriented ? arguments.vector() : new Vector3(-1, 0, 0);
    double softening = arguments.numberOr(10);
    LaminatedBearing.Cavitation cavitation =
        new LaminatedBearing.Cavitation(
            softening < Math.ulp(1.0) ? 1e-4 : softening,
            arguments.numberOr(0.5),
            arguments.numberOr(1));
    BearingAxes axes =
        BearingOptions.axes(arguments, ends, axial, lateral, arguments.numberOr(0.5));
    double mass = arguments.numberOr(0);
    double viscosity = arguments.numberOr(0);
    RubberLayers layers =
        new RubberLayers(
            pad[0],
            pad[1],
            pad[2],
            pad[3],
            pad[4],
            pad[5],
            pad[6],
            arguments.numberOr(0),
            leadCore);
    Optional<LaminatedBearing.Lead> lead =
        leadCore
            ? Optional.of(
                new LaminatedBearing.Lead(
                    arguments.numberOr(Elastomer.Core.DENSITY),
                    arguments.numberOr(Elastomer.Core.SPECIFIC_HEAT),
                    arguments.numberOr(Elastomer.Core.CONDUCTIVITY),
                    arguments.numberOr(Elastomer.Core.DIFFUSIVITY)))
            : Optional.empty();
    Set<LaminatedBearing.Effect> effects = effects(arguments, leadCore);
    if (strength <= 0 || postYieldRatio <= 0 || postYieldRatio >= 1) {
      throw arguments.unsupported("a form without hysteretic strength or stiffness");
    }
    if (!layers.possible()
        || (layers.hole() == 0 && effects.contains(LaminatedBearing.Effect.HEATING))) {
      throw arguments.unsupported("an impossible geometry");
    }
    return new LaminatedBearing(
        strength, postYieldRatio, layers, axes, cavitation, mass, viscosity, lead, effects);
  }

  /** Only a tag of 1 switches its effect on. */
  private static Set<LaminatedBearing.Effect> effects(Arguments arguments, boolean leadCore) {
    Set<LaminatedBearing.Effect> effects = EnumSet.noneOf(LaminatedBearing.Effect.class);
    for (LaminatedBearing.Effect effect : LaminatedBearing.Effect.values()) {
      boolean listed = arguments.more() && (leadCore || effect != LaminatedBearing.Effect.HEATING);
      if (listed && arguments.integer() == 1) {
        effects.add(effect);
      }
    }
    return Set.copyOf(effects);
  }
}
