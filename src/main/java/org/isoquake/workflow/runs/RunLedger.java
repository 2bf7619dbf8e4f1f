package org.isoquake.workflow.runs;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.campaign.RunOrigin;
import org.isoquake.engine.CollapseCause;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Point;
import org.isoquake.report.Chapter;
import org.isoquake.report.Csv;
import org.isoquake.report.Table;
import org.isoquake.response.Response;
import org.isoquake.structure.BearingRange;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code runs.csv} and the logs as analyses ask for runs, each run once, and counts them.
 */
public final class RunLedger implements Closeable {
  /** The table's name in a results folder. */
  public static final String FILE_NAME = "runs.csv";

  /** The engine of a row that is no time history. */
  public static final String CORRECTED = "corrected";

  private static final List<String> LEADING =
      List.of("id", "model", "record", "level", "intensity", "scale");
  private static final List<String> FIXED =
      Stream.concat(LEADING.stream(), Stream.of("engine", "status", "note")).toList();
  private static final int LISTED_FAILURES = 20;
  private static final int MOST_LOGS = 1000;
  private static final int RANKED_RESPONSES = 4;

  private final Setup setup;
  private final Engine engine;
  private final Path folder;
  private final RunRows table;
  private final Map<Point, Integer> samples = new HashMap<>();
  private final Map<Suite, double[]> largestScales = new HashMap<>();
  private final GoverningRun governing;
  private final List<RangeExceedances> ranges;

  private final Map<Status, Long> counts = new EnumMap<>(Status.class);
  private final List<FinishedRun> failures = new ArrayList<>();
  private final Map<Double, String> levelNames = new HashMap<>();
  private final Map<Variant, int[]> responsePlaces = new TreeMap<>();
  private final Map<Variant, Integer> responseCounts = new TreeMap<>();
  private final Map<Integer, Extreme> extremes = new TreeMap<>();
  private final Map<Status, SevereRun> firsts = new EnumMap<>(Status.class);
  // A million rows share a few points and shakings, which are formatted once.
  private final Map<List<Object>, Object> inputCells = new HashMap<>();
  private @Nullable Point lastPoint;
  private @Nullable Point lastNumbered;
  private int lastNumber;
  private List<Object> pointCells = List.of();
  private int logs;
  private long borrowed;
  private long corrected;
  private long handedOver;
  private final Map<CollapseCause, Long> causes = new EnumMap<>(CollapseCause.class);
  private double seconds;

  private record Extreme(double value, SevereRun run) {}

  /** A ledger that writes into {@code folder}. */
  public RunLedger(Setup setup, Engine engine, Path folder) throws IOException {
    this.setup = setup;
    this.engine = engine;
    this.folder = folder;
    governing = new GoverningRun(setup);
    ranges =
        Stream.of(BearingRange.values()).map(kind -> new RangeExceedances(setup, kind)).toList();
    setup.levels().forEach(level -> levelNames.put(level.intensity(), level.name()));

    table = new RunRows(folder.resolve(FILE_NAME), columns());
  }

  private List<String> columns() {
    return Stream.of(
            LEADING,
            variableColumns(setup),
            List.of("engine", "status"),
            responseColumns(setup),
            List.of("note"))
        .flatMap(List::stream)
        .toList();
  }

  /** Puts the table into the report's data dictionary. */
  public void explainColumns(Chapter chapter) {
    List<String> last = RunRows.columnsAfter(columns());
    Table runs =
        chapter.savedElsewhere("runs", Stream.concat(columns().stream(), last.stream()).toList());
    Iterator<String> variables = variableColumns(setup).iterator();
    setup
        .file()
        .variables()
        .forEach(
            (name, dimension) ->
                chapter.explain(
                    runs,
                    variables.next(),
                    dimension.siUnit(),
                    "The value of the variable " + name + "."));
    Iterator<String> responses = responseColumns(setup).iterator();
    Map<String, String> units = setup.siUnits().responses();
    for (Response response : setup.responses(Variant.OWN)) {
      chapter.explain(
          runs,
          responses.next(),
          units.getOrDefault(response.name(), "1"),
          "The response: " + response.label() + ".");
    }
    chapter.explain(
        runs, last.get(0), "text", "The analyses that use the run, separated by semicolons.");
    chapter.explain(
        runs,
        last.get(1),
        "count",
        "The number of the set of variable values in the first of those analyses. The median values"
            + " have the number 0. The column 'model' distinguishes the bounds and the fixed-base"
            + " counterpart.");
  }

  /** The column of each variable and design value: its name, unless another column has that. */
  public static List<String> variableColumns(Setup setup) {
    return Table.freeColumns(
        setup.file().variables().keySet(),
        Stream.concat(FIXED.stream(), responseColumns(setup).stream()).toList(),
        "variable_");
  }

  /** A script's outputs have the user's names. */
  private static List<String> responseColumns(Setup setup) {
    return Table.freeColumns(setup.responseNames(Variant.OWN), FIXED, "response_");
  }

  /** How many different runs ended in each way. */
  public Map<Status, Long> counts() {
    return Collections.unmodifiableMap(counts);
  }

  public Optional<GoverningRun.Choice> governing() {
    return governing.choice();
  }

  /** The first runs that gave no result. */
  public List<FinishedRun> failures() {
    return Collections.unmodifiableList(failures);
  }

  /** How many runs took a result that OpenSees had stored. */
  public long borrowed() {
    return borrowed;
  }

  /** How many runs went to OpenSees because they did not converge. */
  public long handedOver() {
    return handedOver;
  }

  /** How many runs collapsed for each cause. */
  public Map<CollapseCause, Long> causes() {
    return Collections.unmodifiableMap(causes);
  }

  /** The estimated time of the engine's own runs on one core, whenever they were done. */
  public double seconds() {
    return seconds;
  }

  /**
   * Of the engine's own runs, those with the largest of each of the first responses, and the first
   * to complete and to collapse.
   */
  public List<SevereRun> severest() {
    return Stream.concat(extremes.values().stream().map(Extreme::run), firsts.values().stream())
        .distinct()
        .toList();
  }

  /** The warnings that bearings went beyond the ranges of their laws. */
  List<String> extrapolations() {
    long runs = counts.values().stream().mapToLong(Long::longValue).sum();
    return ranges.stream().flatMap(range -> range.caution(runs).stream()).toList();
  }

  /** How many rows are a low-fidelity model's, corrected. */
  public long corrected() {
    return corrected;
  }

  /** The largest factor that each record of a level's suite was scaled by. */
  public double[] largestScales(Suite suite) {
    return largestScales.getOrDefault(suite, new double[suite.size()]).clone();
  }

  /**
   * The runs that follow are used by the analysis of this key, whose samples are numbered from 1.
   */
  public void begin(String analysis) {
    table.begin(analysis);
    samples.clear();
    lastNumbered = null;
  }

  /** Notes a run, unless it has been. Its values start with the study's responses. */
  public void note(Variant variant, Trial trial, TrialResponses reading) throws IOException {
    FinishedRun run = reading.run();
    double[] values = reading.values();
    int sample = sample(trial.point());
    if (table.reuse(run.id())) {
      return;
    }
    double[] scales =
        largestScales.computeIfAbsent(
            setup.suite().at(trial.intensity()), suite -> new double[suite.size()]);
    scales[trial.record()] = Math.max(scales[trial.record()], run.run().scale());
    Outcome outcome = run.outcome();
    counts.merge(outcome.status(), 1L, Long::sum);
    for (RangeExceedances range : ranges) {
      range.note(variant, reading);
    }
    outcome.cause().ifPresent(cause -> causes.merge(cause, 1L, Long::sum));
    if (reading.corrected()) {
      corrected++;
    } else if (run.origin() == RunOrigin.CAMPAIGN_ENGINE) {
      rank(variant, run, values);
    } else if (run.origin() == RunOrigin.HANDED_OVER) {
      handedOver++;
    } else {
      borrowed++;
    }
    if (!reading.corrected()) {
      governing.offer(variant, trial, run, values);
    }
    if (!trial.point().equals(lastPoint)) {
      lastPoint = trial.point();
      pointCells =
          setup.file().variables().isEmpty()
              ? List.of()
              : List.of(
                  Csv.written(
                      setup.file().variables().keySet().stream()
                          .map(name -> setup.file().value(trial.point(), name))
                          .toList()));
    }
    List<Object> row =
        new ArrayList<>(List.of(run.id(), seismicInputCells(variant, trial, run.run())));
    row.addAll(pointCells);
    row.add(
        reading.corrected()
            ? CORRECTED
            : run.origin() == RunOrigin.CAMPAIGN_ENGINE ? engine.name() : OpenSeesEngine.NAME);
    row.add(outcome.status().label());
    for (int place :
        responsePlaces.computeIfAbsent(
            variant,
            key ->
                setup.responseNames(Variant.OWN).stream()
                    .mapToInt(setup.responseNames(key)::indexOf)
                    .toArray())) {
      row.add(place < 0 ? Double.NaN : values[place]);
    }
    row.add(outcome.note());
    table.add(run.id(), row, sample);
    if (outcome.status().failed()) {
      keepLog(run);
    }
  }

  @Override
  public void close() throws IOException {
    table.close();
  }

  private int sample(Point point) {
    if (!point.equals(lastNumbered)) {
      lastNumbered = point;
      Point median = setup.file().median();
      boolean isMedian =
          point.names().stream()
              .allMatch(name -> !median.has(name) || point.get(name) == median.get(name));
      lastNumber = isMedian ? 0 : samples.computeIfAbsent(point, key -> samples.size() + 1);
    }
    return lastNumber;
  }

  private void rank(Variant variant, FinishedRun run, double[] values) {
    seconds += engine.estimateSeconds(run.run());
    if (!run.outcome().status().failed()) {
      firsts.putIfAbsent(run.outcome().status(), new SevereRun(variant, run));
    }
    for (int r = 0; r < Math.min(RANKED_RESPONSES, listed(variant)); r++) {
      int key = variant.form() == Variant.Form.OWN ? r : RANKED_RESPONSES + r;
      Extreme largest = extremes.get(key);
      if (Double.isFinite(values[r]) && (largest == null || values[r] > largest.value)) {
        extremes.put(key, new Extreme(values[r], new SevereRun(variant, run)));
      }
    }
  }

  private int listed(Variant variant) {
    return responseCounts.computeIfAbsent(variant, key -> setup.responses(key).size());
  }

  private Object seismicInputCells(Variant variant, Trial trial, Run run) throws IOException {
    List<Object> key = List.of(variant, trial.record(), trial.intensity());
    Object cells = inputCells.get(key);
    if (cells == null) {
      cells =
          Csv.written(
              List.of(
                  setup.label(variant),
                  run.recording().name(),
                  levelNames.getOrDefault(trial.intensity(), ""),
                  setup.suite().intensity(trial.record(), trial.intensity()),
                  run.scale()));
      if (levelNames.containsKey(trial.intensity())) {
        inputCells.put(key, cells);
      }
    }
    return cells;
  }

  private void keepLog(FinishedRun run) throws IOException {
    if (failures.size() < LISTED_FAILURES) {
      failures.add(run);
    }
    if (logs++ < MOST_LOGS) {
      Outcome outcome = run.outcome();
      Files.writeString(
          Files.createDirectories(folder.resolve("logs")).resolve(run.id() + ".log"),
          outcome.log() + outcome.status().label() + ": " + outcome.note() + "\n");
    }
  }
}
