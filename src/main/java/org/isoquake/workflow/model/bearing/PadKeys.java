package org.isoquake.workflow.model.bearing;

import static org.isoquake.input.Bound.NOT_NEGATIVE;
import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.formula;
import static org.isoquake.input.Values.ratio;
import static org.isoquake.input.Values.whole;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.input.Bound;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.law.LaminatedPad;
import org.isoquake.probability.Point;
import org.isoquake.structure.Bearing;

/** The keys of a rubber bearing's geometry, and of the strain at which it ruptures. */
public final class PadKeys {
  public static final Keys THICK = new Keys();
  public static final Key<Formula> THICKNESS =
      THICK.optional(
          "rubber_thickness",
          formula("mm", POSITIVE.usually(0.02, 1)),
          "The total thickness of the rubber layers, from which the shear strain is computed");

  static final Keys RUPTURE_KEYS = new Keys();
  private static final Key<Formula> RUPTURE =
      RUPTURE_KEYS.optional(
          "rupture_strain",
          ratio(Bound.between(0.5, 10)),
          "The shear strain at which the rubber ruptures, such as 400 %");

  private static final Keys OF_GEOMETRY = new Keys();
  private static final Key<Formula> DIAMETER =
      OF_GEOMETRY.required(
          "diameter", formula("mm", POSITIVE.usually(0.1, 3)), "The diameter of the bonded rubber");
  private static final Key<Formula> CORE =
      OF_GEOMETRY.optional(
          "core_diameter",
          formula("mm", NOT_NEGATIVE.usually(0.02, 0.6)),
          "0 mm",
          "The diameter of the lead core, or of the central hole");
  private static final Key<Integer> LAYERS =
      OF_GEOMETRY.required("layers", whole(2, 1000), "The number of rubber layers");
  private static final Key<Formula> LAYER =
      OF_GEOMETRY.required(
          "layer_thickness",
          formula("mm", POSITIVE.usually(0.001, 0.05)),
          "The thickness of one rubber layer");
  private static final Key<Formula> SHIM =
      OF_GEOMETRY.required(
          "shim_thickness",
          formula("mm", POSITIVE.usually(0.001, 0.02)),
          "The thickness of one steel shim");
  private static final Key<Formula> COVER =
      OF_GEOMETRY.optional(
          "cover",
          formula("mm", NOT_NEGATIVE.usually(0.001, 0.05)),
          "0 mm",
          "The thickness of the side cover rubber");
  private static final Key<Formula> SHEAR =
      OF_GEOMETRY.optional(
          "shear_modulus",
          formula("MPa", POSITIVE.usually(0.15e6, 3e6)),
          "The shear modulus of the rubber; required unless the bearing's 'stiffness' or"
              + " 'post_yield_stiffness' is given");
  private static final Key<Formula> BULK =
      OF_GEOMETRY.optional(
          "bulk_modulus",
          formula("MPa", POSITIVE.usually(0.5e9, 5e9)),
          "2000 MPa",
          "The bulk modulus of the rubber");

  static final Keys KEYS = new Keys(RUPTURE_KEYS);
  private static final Key<Section> GEOMETRY =
      KEYS.optional(
          "geometry",
          OF_GEOMETRY.type(),
          "The dimensions and moduli of the laminated bearing, with which buckling and cavitation"
              + " are modelled");

  private PadKeys() {}

  static boolean given(Section bearing) {
    return bearing.has(GEOMETRY);
  }

  /**
   * The geometry, if it is given. The rubber's modulus is given in it, or follows from the
   * bearing's {@code stiffness}.
   */
  static Optional<Function<Point, LaminatedPad>> read(
      Section bearing, Key<Formula> stiffness, boolean cored) {
    return bearing
        .find(GEOMETRY)
        .map(
            section -> {
              Formula diameter = section.get(DIAMETER);
              Formula core = section.get(CORE);
              int layers = section.get(LAYERS);
              List<Formula> rest = Stream.of(LAYER, SHIM, COVER, BULK).map(section::get).toList();
              section
                  .entry()
                  .require(
                      List.of(diameter, core),
                      point -> core.at(point) < 0.75 * diameter.at(point),
                      "The core is too wide for its bearing: 'core_diameter' must be less than"
                          + " three quarters of 'diameter'.");
              section
                  .entry()
                  .require(
                      List.of(core),
                      point -> !cored || core.at(point) > 0,
                      "A lead-rubber bearing's 'geometry' needs its 'core_diameter'.");
              if (section.has(SHEAR) && bearing.has(stiffness)) {
                bearing
                    .entry(stiffness)
                    .problem(
                        "'%s' follows from 'shear_modulus', the area and the total rubber"
                            + " thickness. Give only one of the two keys.",
                        stiffness.name());
              }
              boolean byModulus = section.has(SHEAR) || !bearing.has(stiffness);
              Formula given = byModulus ? section.get(SHEAR) : bearing.get(stiffness);
              return point -> {
                DoubleFunction<LaminatedPad> of =
                    modulus ->
                        new LaminatedPad(
                            diameter.at(point),
                            core.at(point),
                            layers,
                            rest.get(0).at(point),
                            rest.get(1).at(point),
                            rest.get(2).at(point),
                            modulus,
                            rest.get(3).at(point));
                return of.apply(given.at(point) / (byModulus ? 1 : of.apply(1).shearStiffness()));
              };
            });
  }

  /** The same bearing, which ruptures if it is given a strain for that. */
  static Function<Point, Bearing> withRupture(
      Section bearing, Optional<Function<Point, LaminatedPad>> pad, Function<Point, Bearing> law) {
    if (!bearing.has(RUPTURE)) {
      return law;
    }
    Formula strain = bearing.get(RUPTURE);
    Function<Point, Double> thickness =
        pad.map(padAt -> padAt.andThen(LaminatedPad::rubber))
            .orElseGet(() -> bearing.get(THICKNESS)::at);
    return point -> law.apply(point).failingAt(strain.at(point) * thickness.apply(point));
  }
}
