package org.isoquake.workflow.records;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.byKind;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.formula;
import static org.isoquake.input.Values.ratio;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Kind;
import org.isoquake.input.Section;
import org.isoquake.input.Type;
import org.isoquake.motion.CloughPenzien;
import org.isoquake.probability.Point;
import org.isoquake.vibration.Excitation;

/** The keys of a random process. */
final class ExcitationReader {
  private static final Keys NOISE = new Keys();
  private static final Key<Formula> INTENSITY =
      NOISE.optional(
          "intensity",
          formula("cm2/s3", POSITIVE),
          "The two-sided power spectral density of the white noise; required unless 'rms' is"
              + " given");

  private static final Keys SOIL = new Keys(NOISE);
  private static final Key<Formula> GROUND_FREQUENCY =
      SOIL.required(
          "ground_frequency",
          formula("rad/s", POSITIVE),
          "The natural frequency of the soil (Kanai-Tajimi) filter");
  private static final Key<Formula> GROUND_DAMPING =
      SOIL.required(
          "ground_damping", ratio(POSITIVE), "The damping ratio of the soil (Kanai-Tajimi) filter");

  private static final Keys FILTERED = new Keys(SOIL);
  private static final Key<Formula> FILTER_FREQUENCY =
      FILTERED.required(
          "filter_frequency",
          formula("rad/s", POSITIVE),
          "The natural frequency of the high-pass (Clough-Penzien) filter");
  private static final Key<Formula> FILTER_DAMPING =
      FILTERED.required(
          "filter_damping",
          ratio(POSITIVE),
          "The damping ratio of the high-pass (Clough-Penzien) filter");

  private static final Keys LASTING = new Keys();
  private static final Key<Formula> DURATION =
      LASTING.required(
          "duration",
          formula("s", POSITIVE.usually(1, 1000)),
          "The duration of the stationary excitation");

  private static final Keys SCALED = new Keys(LASTING);
  private static final Key<Formula> RMS =
      SCALED.optional(
          "rms",
          formula("m/s2", POSITIVE.usually(0.01, 20)),
          "The root-mean-square ground acceleration, as an alternative to 'intensity'");

  static final Type<Function<Point, Excitation>> TYPE =
      byKind(
              "type",
              List.of(
                  new Kind<>("white-noise", new Keys(NOISE, LASTING), section -> read(section, 0)),
                  new Kind<>("kanai-tajimi", new Keys(SOIL, SCALED), section -> read(section, 1)),
                  new Kind<>(
                      "clough-penzien", new Keys(FILTERED, SCALED), section -> read(section, 2))))
          .map(
              read ->
                  read.orElse(point -> new Excitation(1, Optional.empty(), Optional.empty(), 1)));

  private static final Keys SAMPLED = new Keys(FILTERED);
  private static final Key<String> KIND =
      SAMPLED.optional(
          "type", choice("clough-penzien"), "clough-penzien", "The type of random process");

  /** A process to sample motions from, whose numbers are fixed. */
  static final Type<CloughPenzien> PROCESS =
      SAMPLED.type(
          process -> {
            process.get(KIND);
            ToDoubleFunction<Key<Formula>> fixed =
                key ->
                    process.entry(key).constant().isPresent()
                        ? process.get(key).at(new Point(List.of()))
                        : 1;
            double[] values =
                Stream.of(
                        INTENSITY,
                        GROUND_FREQUENCY,
                        GROUND_DAMPING,
                        FILTER_FREQUENCY,
                        FILTER_DAMPING)
                    .mapToDouble(fixed)
                    .toArray();
            return new CloughPenzien(values[0], values[1], values[2], values[3], values[4]);
          });

  private ExcitationReader() {}

  private static Function<Point, Excitation> read(Section section, int filters) {
    Formula duration = section.get(DURATION);
    Function<Point, Optional<Excitation.Filter>> soil =
        filters > 0
            ? filter(section.get(GROUND_FREQUENCY), section.get(GROUND_DAMPING))
            : point -> Optional.empty();
    Function<Point, Optional<Excitation.Filter>> highPass =
        filters > 1
            ? filter(section.get(FILTER_FREQUENCY), section.get(FILTER_DAMPING))
            : point -> Optional.empty();
    Optional<Formula> rms = section.find(RMS);
    ToDoubleFunction<Point> intensity = rms.isPresent() ? point -> 1 : section.get(INTENSITY)::at;
    return point -> {
      Excitation excitation =
          new Excitation(
              intensity.applyAsDouble(point),
              soil.apply(point),
              highPass.apply(point),
              duration.at(point));
      return rms.map(value -> excitation.withRms(value.at(point))).orElse(excitation);
    };
  }

  private static Function<Point, Optional<Excitation.Filter>> filter(
      Formula frequency, Formula damping) {
    return point -> Optional.of(new Excitation.Filter(frequency.at(point), damping.at(point)));
  }
}
