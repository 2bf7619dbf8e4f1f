package org.isoquake.workflow.records;

import static org.isoquake.input.Bound.FRACTION;
import static org.isoquake.input.Bound.NOT_NEGATIVE;
import static org.isoquake.input.Values.number;
import static org.isoquake.input.Values.quantity;
import static org.isoquake.input.Values.range;
import static org.isoquake.input.Values.whole;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoquake.input.Bound;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.motion.CloughPenzien;
import org.isoquake.motion.Envelope;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.isoquake.motion.SyntheticSuite;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.probability.Interval;
import org.isoquake.text.Words;

/**
 * The keys of {@code records: synthetic}: motions for a spectrum, or samples of a random process.
 */
record SyntheticReader(Section section) {
  private static final double TIME_STEP = 0.01;
  private static final long MOST_SAMPLES = 100_000_000;

  static final Keys KEYS = new Keys();
  private static final Key<Integer> COUNT =
      KEYS.required("count", whole(1, 10_000), "The number of motions to generate");
  private static final Key<Double> DURATION =
      KEYS.optional(
          "duration",
          quantity("s", Bound.between(10, 600)),
          "30 s",
          "The duration of each motion; a short motion cannot match the spectrum at long periods");
  private static final Key<Integer> SEED =
      KEYS.optional(
          "seed",
          whole(0, Integer.MAX_VALUE),
          "1",
          "The seed of the random numbers; a different seed gives different motions");
  private static final Key<Optional<TargetSpectrum>> SPECTRUM =
      KEYS.optional(
          "spectrum",
          SpectrumReader.TYPE,
          "The target spectrum that the motions match; required unless 'process' is given");
  private static final Key<Double> DISPERSION =
      KEYS.optional(
          "scatter",
          number(FRACTION),
          "0",
          "The record-to-record variability about the target 'spectrum', as a logarithmic standard"
              + " deviation at long periods");
  private static final Key<CloughPenzien> PROCESS =
      KEYS.optional(
          "process",
          ExcitationReader.PROCESS,
          "The random process from which the motions are sampled, as an alternative to 'spectrum'");
  private static final Key<Interval> STRONG =
      KEYS.optional(
          "strong_phase",
          range("s", NOT_NEGATIVE),
          "The start and end times of the strong-motion phase of the 'process'");

  /** The spectrum of the motions, if they have one. */
  Optional<TargetSpectrum> target() {
    return section.has(PROCESS) ? Optional.empty() : section.get(SPECTRUM);
  }

  List<Recording> generate(int components) {
    int count = section.get(COUNT);
    double duration = section.get(DURATION);
    int seed = section.get(SEED);
    long values = Math.round(count * components * duration / TIME_STEP);
    section.entry().requireAtMost(MOST_SAMPLES, values, "synthetic sample");
    section.entry().requireRoom(24.0 * values, "these motions");
    if (!section.has(PROCESS)) {
      double dispersion = section.get(DISPERSION);
      target()
          .ifPresent(
              spectrum ->
                  SpectrumTable.warnIfExtended(
                      section.entry(SPECTRUM),
                      spectrum,
                      "the synthetic motions",
                      0,
                      SyntheticSuite.LONGEST_PERIOD));
      return target()
          .map(spectrum -> new SyntheticSuite(spectrum, count, duration, dispersion, seed))
          .map(suite -> components == 2 ? suite.generatePairs() : suite.generate())
          .orElse(List.of());
    }
    Optional<Interval> phase = section.find(STRONG);
    if (phase.isPresent() && phase.get().upper() > duration) {
      section
          .entry(STRONG)
          .problem(
              "The 'strong_phase' must end within the duration of %s s.", Words.number(duration));
    }
    Envelope envelope =
        phase
            .map(interval -> new Envelope(interval.lower(), interval.upper(), duration))
            .orElse(Envelope.lasting(duration));
    List<GroundMotion> samples =
        section.get(PROCESS).samples(count * components, envelope, TIME_STEP, seed);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Recording(
                    SyntheticSuite.name(i), samples.subList(components * i, components * (i + 1))))
        .toList();
  }
}
