package org.isoquake.workflow.records;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.either;
import static org.isoquake.input.Values.quantity;
import static org.isoquake.input.Values.range;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Interval;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Unit;

/** The keys of {@code intensity}. */
final class IntensityReader {
  private static final int MOST_LEVELS = 200;
  private static final int AVERAGED_PERIODS = 10;
  static final Bound PERIOD_BOUND = Bound.between(0.001, 100).usually(0.005, 15);

  static final Keys KEYS = new Keys();
  private static final Key<String> MEASURE =
      KEYS.optional(
          "measure",
          choice("pga", "pgv", "sa", "average_sa"),
          "pga",
          "The intensity measure by which the records are scaled");
  private static final Key<Double> PERIOD =
      KEYS.optional(
          "period",
          quantity("s", PERIOD_BOUND),
          "The period of the spectral acceleration; required with 'measure: sa'");
  private static final Key<Interval> PERIODS =
      KEYS.optional(
          "periods",
          range("s", PERIOD_BOUND),
          "The shortest and longest periods of the average spectral acceleration; required with"
              + " 'measure: average_sa'");
  private static final Key<Map<String, Entry>> LEVELS =
      KEYS.optional(
          "levels",
          either(
              Entry::isMapping,
              ReturnPeriods.LEVEL.byName(),
              ReturnPeriods.LEVEL.list().map(IntensityReader::namedAsWritten)),
          "The intensity levels, by name or as a list; the level as-given runs each record with its"
              + " own scale factor. With 'hazard', a level may be a return period, such as 475"
              + " years, {return_period: 475} or 10 % in 50 years");

  private static final Key<Function<IntensityMeasure, Optional<Hazard>>> HAZARD =
      KEYS.optional(
          "hazard",
          HazardReader.TYPE,
          "The site's hazard curve, which gives the levels their return periods and serves the"
              + " analyses that name no other");

  private IntensityReader() {}

  static Optional<Hazard> hazard(Section intensity, IntensityMeasure measure) {
    return intensity.find(HAZARD).flatMap(reader -> reader.apply(measure));
  }

  static IntensityMeasure measure(Section intensity) {
    return switch (intensity.get(MEASURE)) {
      case "pgv" -> new IntensityMeasure.Pgv();
      case "sa" -> new IntensityMeasure.Spectral(new double[] {intensity.get(PERIOD)});
      case "average_sa" ->
          new IntensityMeasure.Spectral(
              ResponseSpectrum.periods(
                  intensity.get(PERIODS).lower(),
                  intensity.get(PERIODS).upper(),
                  AVERAGED_PERIODS));
      default -> new IntensityMeasure.Pga();
    };
  }

  /** Whether a level runs each record with its own factor. */
  static boolean asGiven(Section intensity) {
    return intensity.find(LEVELS).stream()
        .flatMap(named -> named.values().stream())
        .anyMatch(IntensityReader::asGiven);
  }

  private static boolean asGiven(Entry level) {
    return level.plain().toString().matches("(?i)as[-_ ]given");
  }

  /**
   * The levels before any record is read. The level as-given has the intensity NaN, and a faulty
   * level a negative one.
   */
  static List<IntensityLevel> levels(
      Section intensity, IntensityMeasure measure, Optional<Hazard> hazard) {
    Dimension dimension = measure.dimension();
    double usual =
        (measure instanceof IntensityMeasure.Spectral ? 10 : 5)
            * (dimension.equals(Dimension.VELOCITY) ? 1 : Unit.G);
    List<IntensityLevel> levels = new ArrayList<>();
    intensity
        .find(LEVELS)
        .ifPresent(
            named -> {
              if (intensity.entry(LEVELS).sound()
                  && (named.isEmpty() || named.size() > MOST_LEVELS)) {
                intensity
                    .entry(LEVELS)
                    .problem(
                        "Give from 1 to %s intensity levels, such as {minor: 0.1 g, major: 0.5 g}.",
                        MOST_LEVELS);
              }
              named.forEach(
                  (name, entry) -> {
                    double value =
                        asGiven(entry)
                            ? Double.NaN
                            : ReturnPeriods.isGivenBy(entry)
                                ? ReturnPeriods.intensity(entry, hazard, intensity.has(HAZARD))
                                : quantity(
                                        dimension.usualUnit(),
                                        POSITIVE.usually(2e-4 * usual, usual))
                                    .read(entry);
                    refuseRepeated(entry, value, levels);
                    hazard.ifPresent(
                        curve -> ReturnPeriods.warnIfBeyond(entry, name, value, curve));
                    levels.add(
                        new IntensityLevel(
                            name, entry.sound() && !(value < 0) ? value : -1 - levels.size()));
                  });
            });
    return levels;
  }

  /** The same levels, with the intensity that the suite has as it is given. */
  static List<IntensityLevel> withAsGiven(
      Section intensity, List<IntensityLevel> stated, Suite suite) {
    List<IntensityLevel> levels = new ArrayList<>(stated);
    intensity
        .find(LEVELS)
        .orElse(Map.of())
        .forEach(
            (name, entry) -> {
              int place = levels.indexOf(new IntensityLevel(name, Double.NaN));
              if (place >= 0) {
                if (!suite.common()) {
                  entry.problem(
                      "A level cannot be run as given when each level has its own records. Give its"
                          + " intensity.");
                }
                refuseRepeated(entry, suite.asGiven(), levels);
                levels.set(
                    place, new IntensityLevel(name, entry.sound() ? suite.asGiven() : -1 - place));
              }
            });
    return levels;
  }

  private static void refuseRepeated(Entry entry, double value, List<IntensityLevel> others) {
    if (value > 0 && others.stream().anyMatch(other -> other.intensity() == value)) {
      entry.problem("Two intensity levels have the same intensity. Remove one.");
    }
  }

  /** Those of the levels that are listed by their values alone. */
  static Set<IntensityLevel> unnamed(Section intensity, List<IntensityLevel> levels) {
    Map<String, Entry> listed =
        intensity.find(LEVELS).filter(all -> !intensity.entry(LEVELS).isMapping()).orElse(Map.of());
    return levels.stream()
        .filter(level -> listed.containsKey(level.name()) && !asGiven(listed.get(level.name())))
        .filter(level -> !ReturnPeriods.isGivenBy(Objects.requireNonNull(listed.get(level.name()))))
        .collect(Collectors.toSet());
  }

  private static Map<String, Entry> namedAsWritten(List<Entry> items) {
    Map<String, Entry> named = new LinkedHashMap<>();
    items.forEach(item -> named.put(item.text(), item));
    return named;
  }
}
