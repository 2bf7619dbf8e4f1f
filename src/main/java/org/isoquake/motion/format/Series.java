package org.isoquake.motion.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.motion.GroundMotion;
import org.isoquake.quantity.Unit;
import org.isoquake.text.Words;

/**
 * One channel as its file has it, with whatever the file says of its unit, its step and its length.
 */
final class Series {
  private static final Pattern VERTICAL =
      Lines.pattern(
          "(^|[^A-Z])(UP|DOWN|DWN|U-?D\\d?|U|V|VER|VRT|VERT(ICAL)?|(A|ACC(EL)?|[A-Z][A-Z0-9])?Z)(?![A-Z])|上下|竖向|垂直|수직|[Вв]ертик");
  static final String UNCORRECTED =
      "the record is uncorrected, so a baseline offset or long-period noise may exaggerate"
          + " displacements. Use the corrected file if there is one, or else filter the record with"
          + " 'prepare'.";

  // Times are often rounded in print; a lost sample is off by half a step or more.
  private static final double JITTER = 0.2;
  private static final int MOST_SAMPLES = 5_000_000;

  private final String label;
  private final double[] values;
  private boolean vertical;
  private String place = "";
  private String origin = "";
  private Stated unit = Stated.NOTHING;
  private Stated step = Stated.NOTHING;
  private Optional<double[]> times = Optional.empty();
  private Optional<Double> promised = Optional.empty();
  private Optional<Double> statedPeak = Optional.empty();
  private boolean mayBeExcerpt;
  private final List<String> inferences = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  Series(String label, double[] values) {
    this.label = label;
    this.values = values;
    this.vertical = soundsVertical(label);
  }

  /** From a time and an acceleration in turn, as digitised films have them. */
  static Series ofPairs(String label, double[] pairs) {
    int count = pairs.length / 2;
    return new Series(label, IntStream.range(0, count).mapToDouble(i -> pairs[2 * i + 1]).toArray())
        .times(IntStream.range(0, count).mapToDouble(i -> pairs[2 * i]).toArray());
  }

  static boolean soundsVertical(String name) {
    return VERTICAL.matcher(name).find();
  }

  Series vertical(boolean isVertical) {
    vertical |= isVertical;
    return this;
  }

  Series inBorehole(boolean is) {
    place = is ? "in a borehole" : place;
    return this;
  }

  Series inStructure(boolean is) {
    place = is ? "in a structure" : place;
    return this;
  }

  /** Sets what its header says of the earthquake and the station, if it says both. */
  Series origin(Optional<String> event, Optional<String> station) {
    origin = event.flatMap(first -> station.map(second -> first + " at " + second)).orElse("");
    return this;
  }

  /** Sets the size of its unit in m/s2. */
  Series unit(Optional<Double> size) {
    return unit(Stated.of(size));
  }

  Series unit(Stated size) {
    unit = size;
    return this;
  }

  Series step(Optional<Double> seconds) {
    return step(Stated.of(seconds));
  }

  Series step(Stated seconds) {
    step = seconds;
    return this;
  }

  Series times(double[] seconds) {
    times = Optional.of(seconds);
    return this;
  }

  /** Sets the number of samples that the header gives. */
  Series promised(Optional<Double> count) {
    promised = count;
    return this;
  }

  /** Sets the peak in m/s2 that the header gives, by which the unit is checked. */
  Series statedPeak(Optional<Double> peak) {
    statedPeak = peak.map(Math::abs).filter(size -> size > 0);
    return this;
  }

  /** Says what was inferred from the numbers, in words that follow "read with". */
  Series inferred(String words) {
    inferences.add(words);
    return this;
  }

  Stream<String> inferences() {
    return inferences.stream();
  }

  /** Says that such files are often shortened on purpose, with the old header kept. */
  Series mayBeExcerpt() {
    mayBeExcerpt = true;
    return this;
  }

  Series remark(String warning) {
    remarks.add(warning);
    return this;
  }

  /** As one of so many channels of a file. */
  Channel toChannel(RecordSource source, int channels, Reading reading, Consumer<String> warnings) {
    remarks.forEach(warnings);
    checkCount(warnings);
    if (times.isPresent() && evenStep(times.get()).isEmpty() && reading.resample().isEmpty()) {
      throw new RecordException(
          "the time steps are uneven. To resample the record, give 'resample: 0.005 s' in the"
              + " study, or --resample 0.005.");
    }
    Stated statedStep =
        times
            .map(
                all ->
                    evenStep(all)
                        .map(even -> Timing.questioned(Stated.of(Optional.of(even))))
                        .orElse(Stated.of(reading.resample())))
            .orElse(Timing.questioned(step));
    List<String> lacking =
        Stream.of(
                unit.said() || reading.unit().isPresent() ? "" : "no unit: " + Heading.UNIT_ADVICE,
                statedStep.said() || reading.timeStep().isPresent()
                    ? ""
                    : "no time step: " + Timing.ADVICE)
            .filter(part -> !part.isEmpty())
            .toList();
    if (!lacking.isEmpty()) {
      throw new RecordException("the file states " + String.join("; and ", lacking) + ".");
    }
    double size = unit.beside(reading.unit(), "unit", "m/s2", warnings);
    double seconds = statedStep.beside(reading.timeStep(), "time step", "s", warnings);
    if (!(seconds >= 1e-5 && seconds <= 1)) {
      throw new RecordException(
          "the time step is " + Words.number(seconds) + " s, but must be from 0.00001 s to 1 s.");
    }
    double[] samples =
        times
            .filter(all -> evenStep(all).isEmpty())
            .map(all -> resampled(all, seconds))
            .orElse(values);
    double peak = Arrays.stream(samples).map(Math::abs).max().orElseThrow() * size / Unit.G;
    if (!(peak < 1e100)) {
      throw new RecordException(
          "the file contains values that are too large to be accelerations, or are not finite.");
    }
    // Headers round the peak, some to 0.001 g, and may give it before a correction.
    statedPeak
        .map(stated -> stated / Unit.G)
        .filter(stated -> Math.abs(stated - peak) > 0.1 * stated + 1e-3)
        .ifPresent(
            stated ->
                warnings.accept(
                    String.format(
                        "the header gives channel %s a PGA of %s g, but its values give %s g. Check"
                            + " the unit.",
                        label, Words.number(stated), Words.number(peak))));
    // A unit that the user gave is the likelier to be wrong.
    if (unit.sure() ? peak > 4.5 || peak < 2e-4 : peak > 2.5 || peak < 5e-3) {
      warnings.accept(
          "the PGA of channel "
              + label
              + " is "
              + Words.number(peak)
              + " g, which is implausible. Check the unit.");
    }
    return new Channel(
        label,
        vertical || (channels == 1 && Names.vertical(source.name())),
        place,
        Names.origin(source, origin, channels),
        new GroundMotion(seconds, samples).scaled(size));
  }

  private void checkCount(Consumer<String> warnings) {
    if (values.length < 2 || values.length > MOST_SAMPLES) {
      throw new RecordException(
          "channel "
              + label
              + " has "
              + Words.count(values.length, "sample")
              + ", and needs from 2 to "
              + MOST_SAMPLES
              + ".");
    }
    long count = promised.map(Math::round).orElse((long) values.length);
    String both =
        "the header gives "
            + count
            + " samples, but channel "
            + label
            + " contains "
            + values.length;
    if (count - values.length > 2 && !mayBeExcerpt) {
      throw new RecordException("the file is truncated: " + both + ". Download the file again.");
    }
    if (count != values.length) {
      warnings.accept(both + ". All the samples in the file are used.");
    }
  }

  private static Optional<Double> evenStep(double[] times) {
    int last = times.length - 1;
    if (IntStream.rangeClosed(1, last).anyMatch(i -> times[i] < times[i - 1])
        || times[last] == times[0]) {
      throw new RecordException("the times do not increase from sample to sample.");
    }
    double mean = (times[last] - times[0]) / last;
    double round = Double.parseDouble(Words.number(mean, 4));
    DoubleUnaryOperator stray =
        even ->
            IntStream.rangeClosed(0, last)
                .mapToDouble(i -> Math.abs(times[i] - times[0] - i * even) / even)
                .max()
                .orElseThrow();
    double step =
        stray.applyAsDouble(round) <= 2 * stray.applyAsDouble(mean) + 1e-9
            ? round
            : Double.parseDouble(Words.number(mean, 12));
    return Optional.of(step).filter(even -> stray.applyAsDouble(even) <= JITTER);
  }

  private double[] resampled(double[] at, double seconds) {
    double count = Math.floor((at[at.length - 1] - at[0]) / seconds + 1e-9) + 1;
    if (count < 2 || count > MOST_SAMPLES) {
      throw new RecordException(
          "after resampling, the record would have "
              + Words.number(count)
              + " samples. Choose another time step.");
    }
    double[] samples = new double[(int) count];
    int before = 0;
    for (int i = 0; i < samples.length; i++) {
      double time = at[0] + i * seconds;
      while (before + 2 < at.length && at[before + 1] <= time) {
        before++;
      }
      double gap = at[before + 1] - at[before];
      samples[i] =
          values[before]
              + (gap > 0 ? (time - at[before]) / gap : 0) * (values[before + 1] - values[before]);
    }
    return samples;
  }
}
