package org.isoquake.workflow.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.TableFile;
import org.isoquake.input.Values;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.scenario.Boore2014;
import org.isoquake.motion.scenario.ConditionalSpectrum;
import org.isoquake.motion.scenario.ConditionalTarget;
import org.isoquake.motion.scenario.LognormalSpectrum;
import org.isoquake.motion.scenario.Scenario;
import org.isoquake.text.Words;

/** The source of the conditional spectra under {@code records: select}. */
final class ScenarioReader {
  private static final double PLAUSIBLE_EPSILON = 3;

  private static final Keys EARTHQUAKE = new Keys();
  private static final Key<Double> MAGNITUDE =
      EARTHQUAKE.optional("magnitude", Values.number(Bound.upTo(10)), "The moment magnitude");
  private static final Key<Double> DISTANCE =
      EARTHQUAKE.optional(
          "distance", Values.quantity("km", Bound.NOT_NEGATIVE), "The Joyner-Boore distance");
  private static final Keys SOURCE = new Keys(EARTHQUAKE);
  private static final Key<Double> VS30 =
      SOURCE.optional("vs30", Values.quantity("m/s", Bound.POSITIVE), "The site's Vs30");
  private static final Key<Scenario.Mechanism> MECHANISM =
      SOURCE.optional(
          "mechanism",
          Values.choice(Scenario.Mechanism.class),
          "unspecified",
          "The style of faulting");
  private static final Key<Map<String, Section>> LEVELS =
      SOURCE.optional(
          "levels",
          EARTHQUAKE.type().byName(),
          "A magnitude and a distance for each level that has its own, by the level's name");
  private static final Key<List<Section>> DISAGGREGATION =
      SOURCE.optional(
          "disaggregation",
          Values.either(
              Entry::isList, TableFile.KEYS.type().list(), TableFile.KEYS.type().map(List::of)),
          "The files of OpenQuake's or the USGS's disaggregation, in place of one earthquake");
  private static final Key<Section> TABLE =
      SOURCE.optional(
          "table",
          TableFile.KEYS.type(),
          "A table of period, median and sigma, or OpenQuake's conditional spectra, in place of the"
              + " ground-motion model");

  static final Keys KEYS = new Keys();
  private static final Key<Section> SCENARIO =
      KEYS.required(
          "scenario",
          SOURCE.type(),
          "The earthquake and the site whose conditional spectrum is the target");

  private ScenarioReader() {}

  /** The target of each level, in their order. After a problem, which is noted, there are none. */
  static List<ConditionalTarget> read(
      Section select, IntensityMeasure measure, List<IntensityLevel> levels) {
    Section keys = select.get(SCENARIO);
    if (!(measure instanceof IntensityMeasure.Spectral spectral)) {
      select
          .entry()
          .problem(
              "A conditional spectrum cannot be conditioned on %s, because the correlations are"
                  + " those between spectral accelerations. Use the measure sa or average_sa under"
                  + " 'intensity'.",
              measure.label());
      return List.of();
    }
    List<ConditionalTarget> targets;
    if (keys.has(TABLE)) {
      targets =
          TableFile.read(
                  keys.get(TABLE),
                  file ->
                      levels.stream()
                          .map(level -> ScenarioTables.target(file, spectral, level))
                          .toList())
              .orElse(List.of());
    } else if (keys.has(DISAGGREGATION)) {
      targets = ofDisaggregations(keys, spectral, levels);
    } else {
      targets = ofEarthquakes(keys, spectral, levels);
    }
    targets.forEach(target -> warnIfExtended(keys.entry(), target, spectral.periods()));
    return targets;
  }

  private static List<ConditionalTarget> ofDisaggregations(
      Section keys, IntensityMeasure.Spectral measure, List<IntensityLevel> levels) {
    double vs30 = keys.get(VS30);
    Scenario.Mechanism mechanism = keys.get(MECHANISM);
    Entry entry = keys.entry(DISAGGREGATION);
    List<Optional<List<Disaggregation>>> files =
        keys.get(DISAGGREGATION).stream()
            .map(section -> TableFile.read(section, file -> Disaggregation.in(file, measure)))
            .toList();
    if (files.isEmpty()) {
      entry.problem("'disaggregation' names no file. Add one, as in {file: Mag_Dist-0.csv}.");
    }
    if (files.isEmpty() || files.contains(Optional.empty()) || !keys.complete()) {
      return List.of();
    }
    List<Disaggregation> all =
        files.stream().flatMap(Optional::stream).flatMap(List::stream).toList();
    List<ConditionalTarget> targets = new ArrayList<>();
    for (IntensityLevel level : levels) {
      Optional<Disaggregation> own = Disaggregation.of(level, all, entry);
      if (own.isEmpty()) {
        return List.of();
      }
      targets.add(ofModel(keys, own.get().scenarios(vs30, mechanism), measure, level));
    }
    return targets;
  }

  private static List<ConditionalTarget> ofEarthquakes(
      Section keys, IntensityMeasure.Spectral measure, List<IntensityLevel> levels) {
    Map<String, Section> own = keys.find(LEVELS).orElse(Map.of());
    List<String> names = levels.stream().map(IntensityLevel::name).toList();
    own.forEach(
        (name, section) -> {
          if (!names.contains(name)) {
            section
                .entry()
                .problem(
                    "The study has no level '%s'. Its levels are %s.", name, Words.list(names));
          }
        });
    List<ConditionalTarget> targets = new ArrayList<>();
    for (IntensityLevel level : levels) {
      Section ofLevel = own.getOrDefault(level.name(), keys);
      Scenario scenario =
          new Scenario(
              (ofLevel.has(MAGNITUDE) ? ofLevel : keys).get(MAGNITUDE),
              (ofLevel.has(DISTANCE) ? ofLevel : keys).get(DISTANCE),
              keys.get(VS30),
              keys.get(MECHANISM));
      if (keys.complete()) {
        targets.add(ofModel(keys, Map.of(scenario, 1.0), measure, level));
      }
    }
    return keys.complete() ? targets : List.of();
  }

  /** The target of scenarios, each with its share of the hazard. */
  private static ConditionalTarget ofModel(
      Section keys,
      Map<Scenario, Double> shares,
      IntensityMeasure.Spectral measure,
      IntensityLevel level) {
    List<Scenario> scenarios = List.copyOf(shares.keySet());
    double[] weights =
        MathArrays.normalizeArray(
            shares.values().stream().mapToDouble(share -> share).toArray(), 1);
    List<LognormalSpectrum> spectra = scenarios.stream().map(Boore2014::spectrum).toList();
    double magnitude = 0;
    double distance = 0;
    double epsilon = 0;
    Map<String, Double> outside = new TreeMap<>();
    for (int k = 0; k < weights.length; k++) {
      magnitude += weights[k] * scenarios.get(k).magnitude();
      distance += weights[k] * scenarios.get(k).distance();
      epsilon += weights[k] * spectra.get(k).epsilon(measure, level.intensity());
      for (String limit : Boore2014.limitsPassed(scenarios.get(k))) {
        outside.merge(limit, weights[k], Double::sum);
      }
    }
    outside.forEach(
        (limit, share) -> {
          if (share > 0.05) {
            keys.entry()
                .warning(
                    "The model of %s holds for %s, so the target is extrapolated.",
                    Boore2014.NAME, limit);
          }
        });
    warnOfEpsilon(keys.entry(), level, epsilon);
    String description =
        String.format(
            keys.has(DISAGGREGATION)
                ? "The target mixes the spectra of %s over the bins of the disaggregation, whose"
                    + " rupture distances are taken as Joyner-Boore distances. The mean magnitude"
                    + " is %s, the mean distance is %s km and the mean epsilon is %s."
                : "The target follows %s for magnitude %s at %s km, with an epsilon of %s.",
            Boore2014.NAME,
            Words.number(magnitude),
            Words.number(distance / 1e3),
            Words.number(epsilon));
    return new ConditionalTarget(
        spectra.get(0).periods(),
        description,
        periods ->
            ConditionalSpectrum.mixture(
                spectra.stream()
                    .map(spectrum -> spectrum.given(measure, level.intensity(), periods))
                    .toList(),
                weights));
  }

  static void warnOfEpsilon(Entry entry, IntensityLevel level, double epsilon) {
    if (Math.abs(epsilon) > PLAUSIBLE_EPSILON) {
      entry.warning(
          "The level '%s' has an epsilon of %s, so this scenario is unlikely to cause it. Check the"
              + " scenario against the site's disaggregation.",
          level.name(), Words.number(epsilon));
    }
  }

  /** Warns where the periods that are fitted reach beyond those of a target's source. */
  static void warnIfExtended(Entry entry, ConditionalTarget target, double... periods) {
    double first = StatUtils.min(target.periods());
    double last = StatUtils.max(target.periods());
    if (StatUtils.min(periods) < first * (1 - 1e-6) || StatUtils.max(periods) > last * (1 + 1e-6)) {
      entry.warning(
          "The source of the conditional spectrum covers periods from %s s to %s s. It is extended"
              + " at constant acceleration below them, and at constant displacement above them.",
          Words.number(first), Words.number(last));
    }
  }
}
