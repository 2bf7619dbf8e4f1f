package org.isoquake.workflow.runs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.isoquake.campaign.RunIds;
import org.isoquake.engine.Run;
import org.isoquake.probability.Point;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** Finds the run that an id stands for. */
public final class RunFinder {
  private RunFinder() {}

  /**
   * Looks in the runs table, which has those of analyses that ask in rounds, and then in the plan.
   */
  public static Run find(Setup setup, String id, Stream<Run> planned, Path table)
      throws IOException {
    RunIds ids = new RunIds();
    Optional<Run> listed = read(table, id, row -> rebuild(setup, row));
    return Stream.concat(listed.stream(), planned)
        .filter(run -> ids.of(run).toString().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new StudyException(
                    listed.isPresent()
                        ? "The study has changed since run "
                            + id
                            + " was computed. Run the study again, and take the id from the new "
                            + table
                            + "."
                        : "The study has no run '"
                            + Words.excerpt(id)
                            + "'. The ids are in the first column of "
                            + table
                            + ". If the results are in another folder, name it with --out."));
  }

  /** Whether a runs table is there, and has the id. */
  public static boolean lists(Path table, String id) throws IOException {
    return engine(table, id).isPresent();
  }

  /** What a runs table, if it is there, gives as a run's engine. */
  public static Optional<String> engine(Path table, String id) throws IOException {
    return read(table, id, row -> Optional.of(row.get("engine")));
  }

  private static <T> Optional<T> read(
      Path table, String id, Function<CSVRecord, Optional<T>> reader) throws IOException {
    if (!Files.exists(table)) {
      return Optional.empty();
    }
    try (CSVParser rows =
        CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(table))) {
      return rows.stream().filter(row -> row.get(0).equals(id)).findFirst().flatMap(reader);
    } catch (IllegalArgumentException | UncheckedIOException editedByHand) {
      return Optional.empty();
    }
  }

  private static Optional<Run> rebuild(Setup setup, CSVRecord row) {
    Point point =
        new Point(
            List.copyOf(setup.file().variables().keySet()),
            RunLedger.variableColumns(setup).stream()
                .map(row::get)
                .mapToDouble(Double::parseDouble)
                .toArray());
    Variant variant =
        Stream.concat(Stream.of(Variant.OWN), setup.bounds().stream())
            .filter(named -> setup.label(named).equals(row.get("model")))
            .findFirst()
            .orElse(Variant.FIXED_BASE);
    return setup.suite().at(Double.parseDouble(row.get("intensity"))).recordings().stream()
        .filter(
            recording ->
                row.get("record").equals(recording.name())
                    || row.get("record").equals("'" + recording.name()))
        .findFirst()
        .map(
            recording ->
                new Run(
                    setup.building(variant, point),
                    recording,
                    Double.parseDouble(row.get("scale")),
                    setup.settings()));
  }
}
