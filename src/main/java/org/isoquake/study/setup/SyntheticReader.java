package org.isoquake.study.setup;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoquake.motion.CloughPenzien;
import org.isoquake.motion.Envelope;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.isoquake.motion.SyntheticSuite;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.probability.Interval;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.text.Words;

/** Reads {@code records: synthetic}: motions for a spectrum, or samples of a random process. */
final class SyntheticReader {
  private static final double TIME_STEP = 0.01;

  private final Section section;
  private final int count;
  private final double duration;
  private final int seed;
  private Optional<TargetSpectrum> target = Optional.empty();

  SyntheticReader(Section section) {
    this.section = section;
    count = section.required("count").integer(1, 10_000);
    duration =
        section
            .optional("duration")
            .map(
                entry -> {
                  double seconds = entry.quantity(Dimension.TIME, Bound.POSITIVE);
                  if ((seconds < 10 || seconds > 600) && entry.sound()) {
                    entry.problem(
                        "'duration' must be from 10 s to 600 s; shorter motions cannot hold long"
                            + " periods.");
                  }
                  return entry.sound() ? seconds : 10;
                })
            .orElse(30.0);
    seed = section.optional("seed").map(entry -> entry.integer(0, Integer.MAX_VALUE)).orElse(1);
  }

  /** The spectrum of the motions that were generated, if they have one. */
  Optional<TargetSpectrum> target() {
    return target;
  }

  List<Recording> generate(boolean pairs) {
    Optional<Section> process = section.optional("process").map(Entry::section);
    if (process.isPresent()) {
      List<GroundMotion> samples =
          process(process.get()).samples(count * (pairs ? 2 : 1), envelope(), TIME_STEP, seed);
      return IntStream.range(0, count)
          .mapToObj(
              i ->
                  new Recording(
                      SyntheticSuite.name(i),
                      pairs ? samples.subList(2 * i, 2 * i + 2) : List.of(samples.get(i))))
          .toList();
    }
    double scatter =
        section.optional("scatter").map(entry -> entry.number(Bound.FRACTION)).orElse(0.0);
    target = SpectrumReader.read(section.required("spectrum"));
    return target
        .map(spectrum -> new SyntheticSuite(spectrum, count, duration, scatter, seed))
        .map(suite -> pairs ? suite.generatePairs() : suite.generate())
        .orElse(List.of());
  }

  private static CloughPenzien process(Section process) {
    process.optional("type").ifPresent(type -> type.choice(List.of("clough-penzien")));
    return new CloughPenzien(
        process.required("intensity").quantity(new Dimension(0, 2, -3), Bound.POSITIVE),
        process.required("ground_frequency").quantity(Dimension.FREQUENCY, Bound.POSITIVE),
        process.required("ground_damping").number(Bound.POSITIVE),
        process.required("filter_frequency").quantity(Dimension.FREQUENCY, Bound.POSITIVE),
        process.required("filter_damping").number(Bound.POSITIVE));
  }

  private Envelope envelope() {
    return section
        .optional("strong_phase")
        .map(
            entry -> {
              Interval phase = entry.range(Dimension.TIME);
              if (phase.upper() > duration) {
                entry.problem(
                    "The 'strong_phase' must end within the duration of "
                        + Words.number(duration)
                        + " s.");
              }
              return new Envelope(phase.lower(), phase.upper(), duration);
            })
        .orElse(Envelope.lasting(duration));
  }
}
