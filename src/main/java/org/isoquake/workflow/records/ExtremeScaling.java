package org.isoquake.workflow.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Suite;
import org.isoquake.quantity.Unit;
import org.isoquake.report.Display;
import org.isoquake.text.Words;

/** Warns of records that are scaled so much that they no longer resemble a real ground motion. */
public final class ExtremeScaling {
  private static final double LARGEST_FACTOR = 5;
  private static final double LARGEST_PGA = 3 * Unit.G;

  private ExtremeScaling() {}

  /** The caution for records that are scaled to these intensity levels. */
  public static Optional<String> at(Suite suite, List<IntensityLevel> levels) {
    return caution(
        suite,
        levels,
        part ->
            IntStream.range(0, part.size())
                .mapToDouble(
                    record ->
                        levels.stream()
                            .filter(level -> suite.at(level.intensity()).equals(part))
                            .mapToDouble(level -> part.scale(record, level.intensity()))
                            .max()
                            .orElse(0))
                .toArray());
  }

  /**
   * The caution for the largest factors of each suite. It describes the highest level that has one.
   */
  public static Optional<String> caution(
      Suite suite, List<IntensityLevel> levels, Function<Suite, double[]> scales) {
    if (suite.common()) {
      return caution(suite, scales.apply(suite));
    }
    List<String> names = new ArrayList<>();
    Optional<String> highest = Optional.empty();
    for (IntensityLevel level :
        levels.stream().sorted(Comparator.comparingDouble(IntensityLevel::intensity)).toList()) {
      Suite own = suite.at(level.intensity());
      Optional<String> found = caution(own, scales.apply(own));
      if (found.isPresent()) {
        String lower =
            names.isEmpty() ? "" : " Records are also scaled far at " + Words.list(names) + ".";
        highest = Optional.of("At the level '" + level.name() + "', " + found.get() + lower);
        names.add("'" + level.name() + "'");
      }
    }
    return highest;
  }

  /**
   * The caution for records that are scaled by at most these factors. The factor on a synthetic
   * motion has no meaning, so only its PGA counts.
   */
  public static Optional<String> caution(Suite suite, double[] scales) {
    IntToDoubleFunction pga =
        record ->
            scales[record]
                * suite.recordings().get(record).components().stream()
                    .mapToDouble(GroundMotion::peak)
                    .max()
                    .orElse(0);
    int recorded = suite.size() - suite.provenance().synthetic();
    List<Integer> overscaled =
        IntStream.range(0, recorded)
            .filter(record -> scales[record] > LARGEST_FACTOR)
            .boxed()
            .toList();
    List<Integer> tooStrong =
        IntStream.range(0, suite.size())
            .filter(
                record ->
                    pga.applyAsDouble(record) > LARGEST_PGA
                        && (record >= recorded || scales[record] > 1))
            .boxed()
            .toList();
    List<Integer> extreme = overscaled.isEmpty() ? tooStrong : overscaled;
    return extreme.stream()
        .max(
            Comparator.comparingDouble(
                record -> overscaled.isEmpty() ? pga.applyAsDouble(record) : scales[record]))
        .map(
            worst ->
                String.format(
                    "%s of %s %s scaled %s. The most extreme is %s, scaled by %s to a PGA of %s."
                        + " Such scaling can bias the responses, because the duration and the"
                        + " spectral shape of a record stay those of a weaker motion. Prefer"
                        + " stronger records, or check the intensity levels.",
                    extreme.size(),
                    Words.count(suite.size(), "record"),
                    extreme.size() == 1 ? "is" : "are",
                    overscaled.isEmpty()
                        ? "to a PGA above " + Display.ACCELERATION.write(LARGEST_PGA)
                        : "by more than " + Words.number(LARGEST_FACTOR),
                    suite.names().get(worst),
                    Words.number(scales[worst]),
                    Display.ACCELERATION.write(pga.applyAsDouble(worst))));
  }
}
