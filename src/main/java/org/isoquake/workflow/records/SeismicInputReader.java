package org.isoquake.workflow.records;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Point;
import org.isoquake.vibration.Excitation;

/** Reads {@code records}, {@code intensity} and {@code excitation}. */
public final class SeismicInputReader {
  public static final Keys KEYS = new Keys();
  private static final Key<Section> RECORDS =
      KEYS.optional(
          "records", LevelSuitesReader.KEYS.type(), "The ground motions for time-history analysis");
  private static final Key<Section> INTENSITY =
      KEYS.optional(
          "intensity",
          IntensityReader.KEYS.type(),
          "The intensity measure, and the intensity levels to which the 'records' are scaled");
  public static final Key<Function<Point, Excitation>> EXCITATION =
      KEYS.optional(
          "excitation",
          ExcitationReader.TYPE,
          "A stationary random ground acceleration, for random-vibration analysis");

  private SeismicInputReader() {}

  /** For a model that takes so many horizontal components, and perhaps a vertical one. */
  public static SeismicInput read(Section root, int components, boolean vertical) {
    Optional<Function<Point, Excitation>> excitation = root.find(EXCITATION);
    if (components == 0) {
      Stream.of(RECORDS, INTENSITY)
          .flatMap(key -> root.findEntry(key).stream())
          .forEach(
              entry ->
                  entry.problem(
                      "A model with 'outputs' does its own analysis, and takes no %s. Remove that"
                          + " key.",
                      entry.name()));
      return new SeismicInput.Nothing();
    } else if (excitation.isPresent() && !root.has(RECORDS)) {
      return new SeismicInput.Random(excitation.get());
    } else if (!root.has(RECORDS) && !root.has(INTENSITY)) {
      return new SeismicInput.Absent();
    }
    Section intensity = root.orDefaults(INTENSITY);
    IntensityMeasure measure = IntensityReader.measure(intensity);
    Optional<Hazard> hazard = IntensityReader.hazard(intensity, measure);
    List<IntensityLevel> stated = IntensityReader.levels(intensity, measure, hazard);
    Suite suite =
        LevelSuitesReader.read(
            root.get(RECORDS),
            stated,
            (records, served) ->
                new RecordsReader(records, components, vertical, IntensityReader.asGiven(intensity))
                    .read(measure, served));
    List<IntensityLevel> levels = IntensityReader.withAsGiven(intensity, stated, suite);
    return new SeismicInput.Records(
        suite, levels, IntensityReader.unnamed(intensity, levels), hazard, excitation);
  }

  /** Notes that a study without any ground motion lacks its records. */
  public static void requireRecords(Section root) {
    root.entry(RECORDS);
  }

  /** The records that another system of the study has read, if it has any. */
  public static Optional<SeismicInput> reuse(Section root, SeismicInput read) {
    if (!(read instanceof SeismicInput.Records records)) {
      return Optional.empty();
    }
    // These keys count as used. The excitation is read again, since it may use design values.
    root.findEntry(RECORDS);
    root.findEntry(INTENSITY);
    return Optional.of(
        new SeismicInput.Records(
            records.suite(),
            records.levels(),
            records.unnamedLevels(),
            records.hazard(),
            root.find(EXCITATION)));
  }
}
