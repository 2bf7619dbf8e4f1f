package org.isoquake.workflow.model.bearing;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.FLAG;
import static org.isoquake.input.Values.either;
import static org.isoquake.input.Values.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.input.Entry;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.BoucWenLaw;
import org.isoquake.law.Elastomer;
import org.isoquake.law.LaminatedPad;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.structure.Bearing;

/** {@code type: lead-rubber}. */
final class LeadRubberKeys {
  private static final Keys OF_CORE = new Keys();
  private static final Key<Formula> DIAMETER =
      OF_CORE.required(
          "core_diameter",
          formula("mm", POSITIVE.usually(0.02, 0.6)),
          "The diameter of the lead core");
  private static final Key<Formula> HEIGHT =
      OF_CORE.required(
          "core_height",
          formula("mm", POSITIVE.usually(0.04, 1)),
          "The height of the lead core, which is the total thickness of the rubber layers and steel"
              + " shims");
  private static final Key<Formula> STEEL =
      OF_CORE.required(
          "steel_thickness",
          formula("mm", POSITIVE.usually(0.005, 0.5)),
          "The total thickness of the steel shims");

  private static final Keys KEYS = new Keys(SharedKeys.SMOOTHED, PadKeys.KEYS);
  private static final Key<Formula> INITIAL =
      KEYS.required(
          "initial_stiffness",
          formula("kN/mm", POSITIVE),
          "The initial (elastic) stiffness K1 of one bearing");
  private static final Key<Formula> POST_YIELD =
      KEYS.optional(
          "post_yield_stiffness",
          formula("kN/mm", POSITIVE),
          "The post-yield stiffness Kd of one bearing; required unless 'geometry' gives a"
              + " 'shear_modulus'");
  private static final Key<Formula> STRENGTH =
      KEYS.optional(
          "characteristic_strength",
          formula("kN", POSITIVE),
          "The characteristic strength Qd of one bearing, which is its force at zero displacement;"
              + " required unless 'yield_force' is given");
  private static final Key<Formula> YIELD =
      KEYS.optional(
          "yield_force",
          formula("kN", POSITIVE),
          "The yield force of one bearing, as an alternative to 'characteristic_strength'");
  private static final Key<Entry> HEATING =
      KEYS.optional(
          "heating",
          either(Entry::isMapping, OF_CORE.type(Section::entry), FLAG.readBy(entry -> entry)),
          "The loss of strength as the lead core heats: the dimensions of the core, or true if the"
              + " bearing has a 'geometry'");

  static final BearingKind KIND = BearingKind.ofRubber("lead-rubber", KEYS, LeadRubberKeys::read);

  private LeadRubberKeys() {}

  private static Function<Point, Bearing> read(Section bearing) {
    int count = SharedKeys.count(bearing);
    Formula initial = bearing.get(INITIAL);
    Optional<Function<Point, LaminatedPad>> pad = PadKeys.read(bearing, POST_YIELD, true);
    Function<Point, Double> postYield =
        pad.map(padAt -> padAt.andThen(LaminatedPad::shearStiffness))
            .orElseGet(() -> bearing.get(POST_YIELD)::at);
    boolean byYield = bearing.has(YIELD) && !bearing.has(STRENGTH);
    Formula force = bearing.get(byYield ? YIELD : STRENGTH);
    bearing
        .findEntry(POST_YIELD)
        .orElse(bearing.entry(INITIAL))
        .require(
            Stream.concat(Stream.of(initial), bearing.find(POST_YIELD).stream()).toList(),
            point -> !bearing.complete() || postYield.apply(point) < initial.at(point),
            (bearing.has(POST_YIELD)
                    ? "'post_yield_stiffness'"
                    : "The post-yield stiffness that 'geometry' gives")
                + " must be less than 'initial_stiffness'.");
    ToDoubleFunction<Point> strength =
        point -> force.at(point) * (byYield ? 1 - postYield.apply(point) / initial.at(point) : 1);
    Optional<Function<Point, Elastomer.Core>> core =
        bearing.findEntry(HEATING).flatMap(entry -> core(entry, pad));
    if (pad.isEmpty() && core.isEmpty()) {
      Optional<Formula> exponent = SharedKeys.smoothness(bearing);
      return PadKeys.withRupture(
          bearing,
          pad,
          point -> {
            double before = initial.at(point);
            double after = postYield.apply(point);
            double atZero = strength.applyAsDouble(point);
            return new Bearing(
                exponent.isEmpty()
                    ? new BilinearLaw(before, after, atZero)
                    : new BoucWenLaw(before, after, atZero, exponent.get().at(point)),
                count);
          });
    }
    SharedKeys.alwaysSmooth(bearing);
    core.ifPresent(
        coreAt -> {
          Point median = bearing.entry().study().toMedian(new Point(List.of()));
          double stress =
              strength.applyAsDouble(median)
                  / (Math.PI / 4 * Math.pow(coreAt.apply(median).diameter(), 2));
          if (bearing.complete() && (stress < 3e6 || stress > 25e6)) {
            bearing
                .entry()
                .warning(
                    "In %s, the characteristic strength divided by the area of the lead core is %s,"
                        + " but lead yields at about 10 MPa. Check that the strength and the core"
                        + " are both those of one bearing.",
                    bearing.entry().place(), Dimension.STRESS.write(stress, 2));
          }
        });
    return PadKeys.withRupture(
        bearing,
        pad,
        point ->
            new Bearing(
                new Elastomer(
                    initial.at(point),
                    postYield.apply(point),
                    strength.applyAsDouble(point),
                    core.map(coreAt -> coreAt.apply(point)),
                    pad.map(padAt -> padAt.apply(point))),
                count));
  }

  private static Optional<Function<Point, Elastomer.Core>> core(
      Entry heating, Optional<Function<Point, LaminatedPad>> pad) {
    Optional<Function<Point, Elastomer.Core>> ofPad =
        pad.map(
            padAt ->
                padAt.andThen(
                    geometry -> {
                      double steel = (geometry.layers() - 1) * geometry.shim();
                      return new Elastomer.Core(geometry.hole(), geometry.rubber() + steel, steel);
                    }));
    if (!heating.isMapping()) {
      boolean heats = FLAG.read(heating);
      if (heats && pad.isEmpty()) {
        heating.problem(
            "'heating' needs the dimensions of the lead core. Give the bearing's 'geometry', or"
                + " write 'heating' as {core_diameter, core_height, steel_thickness}.");
      }
      return ofPad.filter(coreAt -> heats);
    }
    Section core = OF_CORE.type().read(heating);
    List<Formula> sizes = Stream.of(DIAMETER, HEIGHT, STEEL).map(core::get).toList();
    heating.require(
        sizes,
        point -> sizes.get(2).at(point) < 0.9 * sizes.get(1).at(point),
        "'core_height' is the total thickness of the rubber layers and steel shims, so"
            + " 'steel_thickness' must be less than 90% of it.");
    ofPad.ifPresent(
        coreAt ->
            heating.require(
                sizes,
                point -> {
                  Elastomer.Core other = coreAt.apply(point);
                  double[] implied = {other.diameter(), other.height(), other.steel()};
                  return IntStream.range(0, 3)
                      .allMatch(
                          i -> Math.abs(sizes.get(i).at(point) - implied[i]) <= 0.02 * implied[i]);
                },
                "These dimensions differ from those of the lead core that 'geometry' gives. Write"
                    + " 'heating: true' to use the core of 'geometry'."));
    return ofPad.or(
        () ->
            Optional.of(
                point ->
                    new Elastomer.Core(
                        sizes.get(0).at(point), sizes.get(1).at(point), sizes.get(2).at(point))));
  }
}
