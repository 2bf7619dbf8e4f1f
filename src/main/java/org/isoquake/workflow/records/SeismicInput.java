package org.isoquake.workflow.records;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Stripe;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Point;
import org.isoquake.probability.Statistics;
import org.isoquake.text.Words;
import org.isoquake.vibration.Excitation;

/** The ground-motion input of a study. */
public sealed interface SeismicInput {
  /** Scaled records, and in some studies a random excitation for other analyses. */
  record Records(
      Suite suite,
      List<IntensityLevel> levels,
      Set<IntensityLevel> unnamedLevels,
      Optional<Hazard> hazard,
      Optional<Function<Point, Excitation>> excitation)
      implements SeismicInput {}

  /** A stationary random excitation, which needs no engine. */
  record Random(Function<Point, Excitation> process) implements SeismicInput {
    @Override
    public Optional<Function<Point, Excitation>> excitation() {
      return Optional.of(process);
    }
  }

  /** The study has no ground motion, which only a preliminary design can do without. */
  record Absent() implements SeismicInput {}

  /** The model does its own analysis. */
  record Nothing() implements SeismicInput {}

  /** The records; without any, one nameless record stands in. */
  default Suite suite() {
    return Suite.NONE;
  }

  /** The records of a level. */
  default Suite suite(IntensityLevel level) {
    return suite().at(level.intensity());
  }

  /** The levels; without records, one nameless level stands in. */
  default List<IntensityLevel> levels() {
    return List.of(new IntensityLevel("", 0));
  }

  default Optional<Function<Point, Excitation>> excitation() {
    return Optional.empty();
  }

  /** The site's hazard curve, if the study gives it under {@code intensity}. */
  default Optional<Hazard> hazard() {
    return Optional.empty();
  }

  /** The levels that the study lists by their values alone. */
  default Set<IntensityLevel> unnamedLevels() {
    return Set.of();
  }

  /** How many records a level has: "7 records", or "7 to 11 records". */
  default String recordCount() {
    return (suite().fewest() < suite().most() ? suite().fewest() + " to " : "")
        + Words.count(suite().most(), "record");
  }

  /** Each point at each level on all of that level's records, the levels changing fastest. */
  default List<Stripe> stripes(List<Point> points, List<IntensityLevel> at) {
    return Stripe.grid(points, at, level -> suite(level).size());
  }

  default boolean byRecords() {
    return this instanceof Records;
  }

  default boolean needsEngine() {
    return !(this instanceof Random || this instanceof Absent);
  }

  /**
   * The level that spectra and a history are shown at: the strongest, or the suite's own median.
   */
  default IntensityLevel shownLevel() {

    return levels().stream()
        .max(Comparator.comparingDouble(IntensityLevel::intensity))
        .orElseGet(
            () ->
                new IntensityLevel(
                    "the records' median",
                    Statistics.quantile(
                        IntStream.range(0, suite().size())
                            .mapToDouble(suite()::intensity)
                            .toArray(),
                        0.5)));
  }
}
