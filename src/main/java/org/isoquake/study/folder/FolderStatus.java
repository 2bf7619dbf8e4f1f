package org.isoquake.study.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.campaign.Engines;
import org.isoquake.campaign.RunId;
import org.isoquake.campaign.RunIds;
import org.isoquake.campaign.RunStore;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.report.Report;
import org.isoquake.text.Words;

/** What {@code status} prints. It only reads, so it works while a campaign runs. */
public final class FolderStatus {
  private static final int LISTED_FAILURES = 20;
  private static final int LOG_LINES = 3;

  private static final int MOST_CROSS_CHECKS = 11;

  private final Path folder;
  private final Map<RunId, Run> planned = new LinkedHashMap<>();
  private final List<String> lines = new ArrayList<>();

  /**
   * {@code planned} are the study's runs that are known ahead; none if only the folder is known.
   */
  public FolderStatus(Path folder, Stream<Run> planned) {
    this.folder = folder;
    RunIds ids = new RunIds();
    planned.forEach(run -> this.planned.put(ids.of(run), run));
  }

  public List<String> lines() throws IOException {
    if (!Files.exists(folder.resolve(RunStore.FILE_NAME))
        && !Files.exists(folder.resolve(ResultsFolder.INTERNAL))) {
      return List.of(
          "Nothing has been run in "
              + folder
              + (planned.isEmpty()
                  ? "."
                  : "; the study plans " + Words.count(planned.size(), "run") + "."));
    }
    if (Files.exists(folder.resolve(RunStore.FILE_NAME))) {
      try (RunStore store = new RunStore(folder.resolve(RunStore.FILE_NAME))) {
        Map<String, Integer> found = new LinkedHashMap<>();
        for (String engine : store.engines()) {
          found.put(engine, store.find(engine, planned.keySet()).size());
        }
        // A few runs on OpenSees beside more on the built-in engine are its cross-check, not a
        // campaign.
        int builtin =
            found.entrySet().stream()
                .filter(entry -> Engines.builtin(entry.getKey()))
                .mapToInt(Map.Entry::getValue)
                .max()
                .orElse(0);
        for (Map.Entry<String, Integer> engine : found.entrySet()) {
          describe(
              store,
              engine.getKey(),
              !planned.isEmpty() && engine.getValue() >= Math.min(builtin, MOST_CROSS_CHECKS + 1));
        }
      }
    }
    if (lines.isEmpty() && !planned.isEmpty()) {
      lines.add("0 of " + Words.count(planned.size(), "planned run") + " have ended.");
    }
    lines.add(
        0,
        (ResultsFolder.busy(folder)
                ? "An isoquake command is running in "
                : "No isoquake command is running in ")
            + folder
            + ".");
    lines.addAll(ResultsFolder.spool(folder).describe());
    Path page = folder.resolve(Report.PAGE);
    lines.add(
        Files.exists(page)
            ? "The last report was written at "
                + Files.getLastModifiedTime(page).toInstant().truncatedTo(ChronoUnit.SECONDS)
                + ": "
                + page
            : "There is no report yet.");
    return lines;
  }

  private void describe(RunStore store, String engine, boolean againstPlan) throws IOException {
    Map<Status, Long> ofPlan = new EnumMap<>(Status.class);
    Map<Status, Long> others = new EnumMap<>(Status.class);
    List<Map.Entry<RunId, Outcome>> failures = new ArrayList<>();
    store.forEach(
        engine,
        (id, outcome) -> {
          (againstPlan && planned.containsKey(id) ? ofPlan : others)
              .merge(outcome.status(), 1L, Long::sum);
          if (outcome.status().failed()) {
            failures.add(Map.entry(id, outcome));
          }
        });
    if (ofPlan.isEmpty() && others.isEmpty()) {
      return;
    }
    lines.add(
        "On "
            + (Engines.lowFidelity(engine)
                ? "the reduced-order model of the frame"
                : Engines.builtin(engine) ? "the built-in engine" : names(store, engine))
            + ":");
    if (againstPlan) {
      lines.add(
          String.format(
              Locale.ROOT,
              "  %,d of %s have ended%s.",
              total(ofPlan),
              Words.count(planned.size(), "planned run"),
              endings(ofPlan)));
    }
    if (!others.isEmpty()) {
      lines.add(
          "  "
              + Words.count(total(others), againstPlan ? "other run" : "stored run")
              + (againstPlan
                  ? " (from checks, adaptive sampling or an earlier version of the study)"
                  : planned.isEmpty() ? "" : ", such as cross-checks")
              + endings(others)
              + ".");
    }
    failures.sort(Comparator.comparing(failure -> !planned.containsKey(failure.getKey())));
    for (Map.Entry<RunId, Outcome> failure :
        failures.subList(0, Math.min(LISTED_FAILURES, failures.size()))) {
      Outcome outcome = store.detailed(engine, failure.getKey(), failure.getValue());
      String seismicInput =
          Optional.ofNullable(planned.get(failure.getKey()))
              .filter(run -> !run.recording().name().isEmpty())
              .map(
                  run ->
                      " ("
                          + run.recording().name()
                          + " scaled by "
                          + Words.number(run.scale())
                          + ")")
              .orElse("");
      lines.add(
          "  "
              + failure.getKey()
              + seismicInput
              + " "
              + outcome.status().label()
              + ": "
              + outcome.note());
      List<String> log =
          outcome
              .log()
              .lines()
              .takeWhile(line -> !line.contains("while executing"))
              .filter(line -> !line.isBlank())
              .toList();
      log.stream()
          .skip(Math.max(0, log.size() - LOG_LINES))
          .forEach(line -> lines.add("      " + line.strip()));
    }
    if (!failures.isEmpty()) {
      lines.add(
          "  "
              + (failures.size() > LISTED_FAILURES
                  ? Words.count(failures.size() - LISTED_FAILURES, "more run") + " gave no result. "
                  : "")
              + "Use `isoquake run --retry-failed` to repeat the runs that gave no result.");
    }
  }

  /** The revision of the scripts is told only where the store has several. */
  private static String names(RunStore store, String engine) throws IOException {
    String program = engine.split(",", 2)[0];
    return store.engines().stream().filter(other -> other.startsWith(program + ",")).count() > 1
        ? engine
        : program;
  }

  private static long total(Map<Status, Long> counts) {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  private static String endings(Map<Status, Long> counts) {
    return counts.isEmpty()
        ? ""
        : ": "
            + Words.list(
                counts.entrySet().stream()
                    .map(
                        count ->
                            String.format(
                                Locale.ROOT, "%,d %s", count.getValue(), count.getKey().label()))
                    .toList());
  }
}
