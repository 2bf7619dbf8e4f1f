package org.isoquake.workflow.records;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Values;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.scenario.Boore2014;
import org.isoquake.motion.scenario.ConditionalTarget;
import org.isoquake.motion.scenario.LognormalSpectrum;
import org.isoquake.motion.scenario.Scenario;
import org.isoquake.text.Words;

/** The source of the conditional spectra under {@code records: select}. */
final class ScenarioReader {
  private static final Keys EARTHQUAKE = new Keys();
  private static final Key<Double> MAGNITUDE =
      EARTHQUAKE.required("magnitude", Values.number(Bound.upTo(10)), "The moment magnitude");
  private static final Key<Double> DISTANCE =
      EARTHQUAKE.required(
          "distance", Values.quantity("km", Bound.NOT_NEGATIVE), "The Joyner-Boore distance");
  private static final Key<Double> VS30 =
      EARTHQUAKE.required("vs30", Values.quantity("m/s", Bound.POSITIVE), "The site's Vs30");
  private static final Key<Scenario.Mechanism> MECHANISM =
      EARTHQUAKE.optional(
          "mechanism",
          Values.choice(Scenario.Mechanism.class),
          "unspecified",
          "The style of faulting");

  static final Keys KEYS = new Keys();
  private static final Key<Section> SCENARIO =
      KEYS.required(
          "scenario",
          EARTHQUAKE.type(),
          "The earthquake and the site whose conditional spectrum is the target");

  private ScenarioReader() {}

  /** The target of each level, in their order. After a problem, which is noted, there are none. */
  static List<ConditionalTarget> read(
      Section select, IntensityMeasure measure, List<IntensityLevel> levels) {
    Section keys = select.get(SCENARIO);
    Scenario scenario =
        new Scenario(keys.get(MAGNITUDE), keys.get(DISTANCE), keys.get(VS30), keys.get(MECHANISM));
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
    LognormalSpectrum model = Boore2014.spectrum(scenario);
    return !keys.complete()
        ? List.of()
        : levels.stream()
            .map(
                level ->
                    new ConditionalTarget(
                        model.periods(),
                        String.format(
                            "The target is for magnitude %s at %s km, with an epsilon of %s.",
                            Words.number(scenario.magnitude()),
                            Words.number(scenario.distance() / 1e3),
                            Words.number(model.epsilon(spectral, level.intensity()))),
                        periods -> model.given(spectral, level.intensity(), periods)))
            .toList();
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
