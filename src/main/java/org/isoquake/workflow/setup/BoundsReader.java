package org.isoquake.workflow.setup;

import static org.isoquake.input.Values.number;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.isoquake.input.Bound;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Type;
import org.isoquake.law.Factors;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;
import org.isoquake.structure.Building;
import org.isoquake.workflow.model.DataSheets;

/** The keys of {@code bounds}. */
final class BoundsReader {
  private static final Type<Double> FACTOR = number(Bound.between(0.1, 5));
  private static final Keys FACTORS = new Keys();
  private static final Key<Double> STIFFNESS =
      FACTORS.optional(
          "stiffness",
          FACTOR,
          "1",
          "The property modification factor on the stiffness of rubber bearings");
  private static final Key<Double> STRENGTH =
      FACTORS.optional(
          "strength",
          FACTOR,
          "1",
          "The property modification factor on the characteristic strength of rubber bearings");
  private static final Key<Double> FRICTION =
      FACTORS.optional(
          "friction",
          FACTOR,
          "1",
          "The property modification factor on every friction coefficient");

  static final Keys KEYS = new Keys();
  private static final Key<Section> LOWER =
      KEYS.required(
          "lower", FACTORS.type(), "The lower-bound factors, none of which may be above 1");
  private static final Key<Section> UPPER =
      KEYS.required(
          "upper", FACTORS.type(), "The upper-bound factors, none of which may be below 1");

  private static final Factors STIFFER = new Factors(2, 1, 1);
  private static final Factors STRONGER = new Factors(1, 2, 1);
  private static final Factors ROUGHER = new Factors(1, 1, 2);

  private BoundsReader() {}

  static Map<Variant, Factors> read(Section bounds, Optional<Building> median) {
    Map<Variant, Factors> factors = new TreeMap<>();
    for (Variant variant : List.of(Variant.LOWER, Variant.UPPER)) {
      boolean lower = variant.equals(Variant.LOWER);
      Section section = bounds.get(lower ? LOWER : UPPER);
      Factors by =
          new Factors(section.get(STIFFNESS), section.get(STRENGTH), section.get(FRICTION));
      factors.put(variant, median.map(building -> alikeForAnyBearing(by, building)).orElse(by));
      if (DoubleStream.of(by.stiffness(), by.strength(), by.friction())
          .anyMatch(factor -> lower ? factor > 1 : factor < 1)) {
        section
            .entry()
            .problem(
                "No factor of %s may be %s 1.", section.entry().name(), lower ? "above" : "below");
      } else if (median.filter(building -> !changes(by, building)).isPresent()) {
        section
            .entry()
            .unmet(
                "These factors change no bearing. 'stiffness' and 'strength' apply to rubber"
                    + " bearings, and 'friction' applies to sliding bearings. Bounds need a shear"
                    + " model or a frame.");
      }
    }
    return factors;
  }

  /**
   * A low-fidelity model may have rubber where the building has sliders, or the reverse. So a
   * factor that the building does not feel is replaced: friction and characteristic strength stand
   * for each other.
   */
  private static Factors alikeForAnyBearing(Factors given, Building building) {
    return new Factors(
        changes(STIFFER, building) ? given.stiffness() : 1,
        changes(STRONGER, building) ? given.strength() : given.friction(),
        changes(ROUGHER, building) ? given.friction() : given.strength());
  }

  /** Shows the factors that act on a building's bearings. */
  static void show(Chapter chapter, Map<Variant, Factors> bounds, Building building) {
    Factors lower = bounds.get(Variant.LOWER);
    Factors upper = bounds.get(Variant.UPPER);
    if (lower == null || upper == null) {
      return;
    }
    Table table =
        chapter.show(
            "",
            "Property modification factors for the lower and the upper bound.",
            "Property of the bearings | Lower bound | Upper bound");
    if (changes(STIFFER, building)) {
      table.add(
          "Stiffness of the rubber",
          DataSheets.input(lower.stiffness()),
          DataSheets.input(upper.stiffness()));
    }
    if (changes(STRONGER, building)) {
      table.add(
          "Characteristic strength",
          DataSheets.input(lower.strength()),
          DataSheets.input(upper.strength()));
    }
    if (changes(ROUGHER, building)) {
      table.add(
          "Friction coefficients",
          DataSheets.input(lower.friction()),
          DataSheets.input(upper.friction()));
    }
  }

  private static boolean changes(Factors by, Building building) {
    return !building.withBearings(bearing -> bearing.times(by)).equals(building);
  }
}
