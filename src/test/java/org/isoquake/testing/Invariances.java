package org.isoquake.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.study.CrossCheckChoice;
import org.isoquake.study.EngineChoice;
import org.isoquake.study.RunOptions;
import org.isoquake.study.Study;
import org.isoquake.study.StudyResults;
import org.isoquake.study.file.StudyException;
import org.isoquake.testing.RandomStudy.Wording;

/** Runs a {@link RandomStudy} in each of its wordings, and lists what changed that must not. */
public final class Invariances {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+\\.\\d+(E-?\\d+)?");

  /** These list runs or records one by one, with ids or in the study's order. */
  private static final Set<String> LISTINGS =
      Set.of("runs.csv", "multi-fidelity-runs.csv", "records.csv", "spectra.csv");

  private final long seed;
  private final Path folder;
  private final List<String> faults = new ArrayList<>();

  /** How a study ended. */
  public enum Ending {
    INVARIANT,
    REFUSED,
    /** Its results depend on the time step, and its report says so. */
    WARNED,
    CHANGED
  }

  /** How a study ended, with the reason for a refusal or what changed. */
  public record Verdict(Ending ending, List<String> details) {}

  private Invariances(long seed, Path folder) {
    this.seed = seed;
    this.folder = folder;
  }

  /** Anything but a result or a refusal is thrown. */
  public static Verdict of(long seed, Path folder) throws IOException {
    return new Invariances(seed, folder).check();
  }

  private Verdict check() throws IOException {
    RandomStudy study = new RandomStudy(seed, Wording.PLAIN);
    if (study.engine() == EngineChoice.OPENSEES) {
      Outside.upstream();
    }
    StudyResults plain;
    try {
      plain = run(Wording.PLAIN);
    } catch (StudyException | AnalysisException refused) {
      return new Verdict(Ending.REFUSED, List.of(refused.getMessage()));
    }
    Map<String, String> tables = Tables.texts(results(Wording.PLAIN));
    require(plain.failedRuns() == 0 || study.corrected(), "some runs gave no result");
    require(
        run(Wording.PLAIN).newRuns() == 0 && tables.equals(Tables.texts(results(Wording.PLAIN))),
        "the store does not give the same tables");
    faults.addAll(DataPackages.faults(results(Wording.PLAIN)));
    unionIsLikeliest();

    StudyResults renamed = run(Wording.RENAMED);
    // With a correction, the records' order changes the rounding in its fits.
    double rounding = study.corrected() ? 1e-3 : 1e-6;
    for (String table : tables.keySet()) {
      if (!LISTINGS.contains(table)) {
        compare(Wording.RENAMED, table, rounding);
      }
    }
    require(
        percentages(plain).equals(percentages(renamed)),
        "names change the answer from " + percentages(plain) + " to " + percentages(renamed));

    // A correction chooses its exact runs for the responses, and draws its scatter by the runs'
    // ids.
    if (!study.corrected() && faults.isEmpty()) {
      run(Wording.CONVERTED);
      historyHasThePeaksOfItsRun(Wording.CONVERTED);
      // Frames iterate to a tolerance.
      compare(
          Wording.CONVERTED, "stripes.csv", study.kind() == RandomStudy.Kind.SHEAR ? 1e-4 : 0.01);
      run(Wording.HALF_STEP);
      compare(Wording.HALF_STEP, "stripes.csv", 0.1);
      if (!faults.isEmpty()
          && run(Wording.PLAIN, CrossCheckChoice.AUTO).warnings().stream()
              .anyMatch(warning -> warning.startsWith("The results depend on the time step"))) {
        return new Verdict(Ending.WARNED, faults);
      }
    }
    return new Verdict(faults.isEmpty() ? Ending.INVARIANT : Ending.CHANGED, faults);
  }

  private StudyResults run(Wording wording) throws IOException {
    return run(wording, CrossCheckChoice.NONE);
  }

  private StudyResults run(Wording wording, CrossCheckChoice checks) throws IOException {
    RandomStudy study = new RandomStudy(seed, wording);
    Path file = results(wording).resolveSibling("study.yaml");
    boolean first = !Files.exists(results(Wording.PLAIN));
    return Study.read(Files.exists(file) ? file : study.write(file.getParent()))
        .run(new RunOptions().page(first).engine(study.engine()).crossCheck(checks));
  }

  private Path results(Wording wording) {
    return folder.resolve(wording.name()).resolve("study-results");
  }

  /** The probabilities in the table that the console prints. */
  private static List<String> percentages(StudyResults results) {
    return results.summary(15, results.warnings()).stream()
        .filter(line -> line.startsWith("  ") && line.indexOf("  ", 2) > 0)
        .flatMap(
            line ->
                Pattern.compile("(under |over )?[\\d.]+%(?![)\\d])|unknown")
                    .matcher(line.substring(line.indexOf("  ", 2)))
                    .results()
                    .map(MatchResult::group)
                    .reduce((first, last) -> last)
                    .stream())
        .toList();
  }

  private void historyHasThePeaksOfItsRun(Wording wording) throws IOException {
    Path table = results(wording).resolve("runs.csv");
    List<Map<String, String>> completed =
        Files.exists(table) ? Tables.where(table, "completed") : List.of();
    if (!completed.isEmpty()) {
      Map<String, String> row = completed.get((int) (seed % completed.size()));
      Study.read(table.getParent().resolveSibling("study.yaml"))
          .history(
              row.get("id"), new RunOptions().page(false), Optional.of(folder.resolve("history")));
      Map<String, double[]> peaks =
          Histories.peaks(row, Histories.columns(folder.resolve("history")));
      require(peaks.containsKey("floor_acceleration"), "the history has no floor accelerations");
      peaks.forEach(
          (response, pair) ->
              require(
                  Math.abs(pair[0] - pair[1]) <= 1e-6 * pair[0] + 1e-12,
                  "the history of "
                      + row.get("id")
                      + " has a peak of "
                      + pair[1]
                      + " for "
                      + response
                      + " of "
                      + pair[0]));
    }
  }

  private void unionIsLikeliest() throws IOException {
    for (String name : List.of("fragility.csv", "reliability.csv")) {
      Path table = results(Wording.PLAIN).resolve(name);
      String column = name.equals("fragility.csv") ? "value" : "probability";
      List<Map<String, String>> rows = Files.exists(table) ? Tables.read(table) : List.of();
      rows =
          rows.stream()
              .filter(
                  row ->
                      !row.get(column).isEmpty()
                          && row.getOrDefault("parameter", "annual_rate").equals("annual_rate"))
              .toList();
      for (Map<String, String> union : rows) {
        for (Map<String, String> single : rows) {
          require(
              !List.of("any", "system").contains(union.get("limit"))
                  || !single.get("method").equals(union.get("method"))
                  || Tables.number(single, column) <= 1.01 * Tables.number(union, column),
              name + ": " + union + " is below " + single);
        }
      }
    }
  }

  /**
   * Each row of the plain table must be in the other, with its numbers within a fraction of the
   * largest of their kind.
   */
  private void compare(Wording wording, String table, double tolerance) throws IOException {
    Map<String, String> names = new RandomStudy(seed, wording).names();
    UnaryOperator<String> rename =
        cell ->
            Pattern.compile("(Lim|Var|Lev)\\d")
                .matcher(cell)
                .replaceAll(name -> names.get(name.group()));
    List<Map<String, String>> plain = Tables.read(results(Wording.PLAIN).resolve(table));
    List<List<String>> theirs = new ArrayList<>(cells(results(wording).resolve(table)));
    for (List<String> row : cells(results(Wording.PLAIN).resolve(table))) {
      List<String> labels = labels(row.stream().map(rename).toList());
      Optional<List<String>> match =
          theirs.stream().filter(other -> labels(other).equals(labels)).findFirst();
      if (match.isEmpty()) {
        // A run at the edge of collapse may end either way with another step.
        require(wording == Wording.HALF_STEP, wording + ": " + table + " lacks " + row);
        continue;
      }
      theirs.remove(match.get());
      for (int column = 0; column < row.size(); column++) {
        if (NUMBER.matcher(row.get(column)).matches()) {
          double value = Double.parseDouble(row.get(column));
          double size = table.equals("stripes.csv") ? largest(plain, row) : Math.abs(value);
          require(
              Math.abs(Double.parseDouble(match.get().get(column)) - value)
                  <= tolerance * size + 1e-6,
              wording
                  + ": "
                  + table
                  + " has "
                  + match.get().get(column)
                  + " for "
                  + value
                  + " in column "
                  + (column + 1)
                  + " of "
                  + labels);
        }
      }
    }
  }

  /**
   * The largest value of a row's response in the stripes. A residual or a tension is measured
   * against a peak.
   */
  private static double largest(List<Map<String, String>> stripes, List<String> row) {
    double floor =
        row.contains("residual_drift")
            ? 1e-3
            : row.contains("bearing_tension")
                ? 1e6
                : row.contains("uplift") ? 1e-3 : row.contains("moat_force") ? 1e6 : 0;
    return stripes.stream()
        .filter(other -> row.contains(other.get("response")) && !other.get("value").isEmpty())
        .mapToDouble(other -> Math.abs(Tables.number(other, "value")))
        .reduce(floor, Math::max);
  }

  private static List<List<String>> cells(Path table) throws IOException {
    try (CSVParser rows = CSVFormat.DEFAULT.parse(Files.newBufferedReader(table))) {
      List<List<String>> all = rows.stream().map(CSVRecord::toList).toList();
      assertThat(all.get(0)).as(table.toString()).doesNotHaveDuplicates();
      return all.subList(1, all.size());
    }
  }

  private static List<String> labels(List<String> row) {
    return row.stream().map(cell -> NUMBER.matcher(cell).matches() ? "#" : cell).toList();
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
  }
}
