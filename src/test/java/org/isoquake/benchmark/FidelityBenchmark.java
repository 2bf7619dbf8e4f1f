package org.isoquake.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Stripe;
import org.isoquake.analysis.Trial;
import org.isoquake.analysis.surface.DualResponseSurface;
import org.isoquake.analysis.surface.Form;
import org.isoquake.analysis.surface.SurfaceResult;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.Engines;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.campaign.LocalWorkers;
import org.isoquake.campaign.Progress;
import org.isoquake.campaign.RunIds;
import org.isoquake.campaign.RunStore;
import org.isoquake.engine.CollapseCause;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Status;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Report;
import org.isoquake.response.Response;
import org.isoquake.response.ResponseKind;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Tables;
import org.isoquake.workflow.multifidelity.Correction;
import org.isoquake.workflow.multifidelity.MultiFidelity;
import org.isoquake.workflow.runs.ResponseProvider;
import org.isoquake.workflow.runs.TrialResponses;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** Corrected twins against exact runs of everything. It needs ../shared. */
final class FidelityBenchmark {
  private static final int SEEDS = Integer.getInteger("seeds", 20);
  private static final String EXACT_RUNS =
      "multi_fidelity: {exact_runs: " + Integer.getInteger("runs", 60) + "}\n";

  private final Workbench bench;

  private final DescriptiveStatistics means = new DescriptiveStatistics();
  private final DescriptiveStatistics probabilities = new DescriptiveStatistics();
  private final DescriptiveStatistics fitted = new DescriptiveStatistics();
  private final SummaryStatistics meansHeld = new SummaryStatistics();
  private final SummaryStatistics chancesHeld = new SummaryStatistics();

  private FidelityBenchmark(Workbench bench) {
    this.bench = bench;
  }

  /** The whole command, against the exact runs in the fixtures. */
  static void wang(Workbench bench) throws Exception {
    Path study =
        Files.writeString(
            bench.folder().resolve("study.yaml"),
            FrameBenchmark.reference("wang-full") + EXACT_RUNS);
    Workbench.say(
        "%.0f s", bench.isoquake("run", study.toString(), "--out", bench.path("results")));
    Path exact = Path.of("fixtures/wang-full");
    Path found = bench.folder().resolve("results");
    for (String level : List.of("minor", "moderate", "major")) {
      for (String response : List.of("max_drift", "isolator_displacement")) {
        ToDoubleFunction<Path> mean =
            folder ->
                Uncheck.get(() -> Tables.where(folder.resolve("runs.csv"), level, "completed"))
                    .stream()
                    .mapToDouble(row -> Tables.number(row, response))
                    .average()
                    .orElseThrow();
        ToDoubleFunction<Path> median =
            folder ->
                Uncheck.get(
                        () ->
                            Tables.where(
                                folder.resolve("stripes.csv"), level, response, "completed"))
                    .stream()
                    .mapToDouble(row -> Tables.number(row, "value"))
                    .average()
                    .orElseThrow();
        Workbench.say(
            "%s, %s: all runs' mean %+.1f%%, the median model's %+.1f%%",
            level,
            response,
            100 * (mean.applyAsDouble(found) / mean.applyAsDouble(exact) - 1),
            100 * (median.applyAsDouble(found) / median.applyAsDouble(exact) - 1));
      }
      for (String limit : List.of("cracking", "yielding", "bearing")) {
        Workbench.say(
            "%s, %s: %.3f for %.3f",
            level,
            limit,
            Tables.value(
                found.resolve("response-surface-exceedance.csv"), "probability", limit, level),
            Tables.value(
                exact.resolve("response-surface-exceedance.csv"), "probability", limit, level));
      }
    }
  }

  /**
   * Each level's means and chances over seeds, and how often the correction's own intervals hold
   * them.
   */
  static void seeds(Workbench bench) throws Exception {
    String wang = FrameBenchmark.reference("wang-full");
    String plane =
        FrameBenchmark.reference("frame").replaceFirst("(?s)records:.*", "")
            + wang.substring(wang.indexOf("records:")).replaceFirst("  files_y.*\n", "");
    Map<String, String> studies = new LinkedHashMap<>();
    studies.put("wang-full", wang);
    studies.put(
        "plane",
        plane
            .replace("isolator_displacement]", "isolator_displacement, floor_acceleration]")
            .replace("385 mm", "250 mm"));
    studies.put(
        "weak",
        plane
            .replace("top: 6, bottom: 5", "top: 3, bottom: 2")
            .replace("5.1 m/s2", "7 m/s2")
            .replaceFirst("response_surface.*", "monte_carlo: {samples: 14}"));
    studies.put(
        "pendulums",
        plane
            .replaceFirst(
                "(?s)type: lead-rubber.*?3157 kN/mm",
                "{type: friction-pendulum, radius: 3 m / Kd, friction: 0.06 * Qd, travel: 350 mm}")
            .replace("385 mm", "250 mm")
            .replaceFirst("response_surface.*", "monte_carlo: {samples: 14}"));
    studies.put(
        "fixed-base",
        plane
            .replaceFirst("(?s)    - isolation:.*?3157 kN/mm\n", "")
            .replace(", isolator_displacement]", "]")
            .replaceFirst("  bearing: .*\n", "")
            .replaceFirst("response_surface.*", "tornado: {variables: [fc, Ec, weight]}"));
    for (Map.Entry<String, String> study : studies.entrySet()) {
      if (study.getKey().matches(System.getProperty("studies", ".*"))) {
        new FidelityBenchmark(bench).overSeeds(study.getKey(), study.getValue());
      }
    }
  }

  private void overSeeds(String name, String text) throws IOException {
    int warned = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      // The sample of buildings stays that of the first seed.
      Setup first = read(text);
      List<Trial> trials =
          StudyFormat.tasks(first).stream()
              .flatMap(task -> task.plan().stream())
              .flatMap(request -> request.stripes().stream())
              .flatMap(Stripe::trials)
              .distinct()
              .toList();
      Setup setup = read(text + "seed: " + seed + "\n");
      MultiFidelity fidelity = StudyFormat.fidelity(setup).orElseThrow();
      try (RunStore store = new RunStore(bench.folder().resolve(name + ".sqlite"))) {
        Function<Engine, Campaign> on =
            engine ->
                new Campaign(
                    engine, setup.median(), store, new LocalWorkers(2), Progress.SILENT, false);
        Correction.ExactRunner teacher =
            name.equals("wang-full")
                ? fixture()
                : on.apply(Engines.builtin(setup.median()).orElseThrow())::run;
        Correction correction =
            new Correction(
                setup,
                fidelity,
                on.apply(fidelity.builtin(setup).orElseThrow()),
                trials.get(seed % setup.suite().size()));
        List<Response> responses = setup.responses(Variant.OWN);
        correction.rehearsal().read(Variant.OWN, trials, responses);
        ResponseProvider corrected = correction.learn(teacher);
        Function<ResponseProvider, List<TrialResponses>> all =
            histories -> Uncheck.get(() -> histories.read(Variant.OWN, trials, responses));
        List<TrialResponses> exact =
            teacher.run(setup.runs(Variant.OWN, trials)).stream()
                .map(run -> TrialResponses.of(run, responses))
                .toList();
        List<TrialResponses> found = all.apply(corrected);
        compare(
            setup,
            trials,
            exact,
            found,
            new Alternatives<>(corrected, corrected.alternatives()).map(all));
        if (text.contains("response_surface")) {
          double[] right = surfaceChances(setup, trials, exact);
          fitted.addValue(MathArrays.distanceInf(surfaceChances(setup, trials, found), right));
        }
        List<String> warnings = new Report("", List.of(correction.chapter())).warnings();
        warned += warnings.isEmpty() ? 0 : 1;
        if (seed == 1) {
          warnings.forEach(warning -> Workbench.say("  %s", warning));
        }
      }
    }
    Workbench.say(
        "%s: means off by %.1f%% (rms) and at most %.1f%%, %.0f%% held; chances by %.3f and at most"
            + " %.3f, %.0f%% held; %d of %d seeds warned",
        name,
        100 * means.getQuadraticMean(),
        100 * means.getMax(),
        100 * meansHeld.getMean(),
        probabilities.getQuadraticMean(),
        probabilities.getMax(),
        100 * chancesHeld.getMean(),
        warned,
        SEEDS);
    if (fitted.getN() > 0) {
      Workbench.say(
          "  the surface's worst chance of a seed is off by %.3f (median) and at most %.3f; within"
              + " 0.02 in %d seeds",
          fitted.getPercentile(50),
          fitted.getMax(),
          Arrays.stream(fitted.getValues()).filter(off -> off <= 0.02).count());
    }
  }

  private void compare(
      Setup setup,
      List<Trial> trials,
      List<TrialResponses> exact,
      List<TrialResponses> found,
      Alternatives<List<TrialResponses>> others) {
    List<String> names = setup.responseNames(Variant.OWN);
    for (IntensityLevel level : setup.levels()) {
      BiFunction<List<TrialResponses>, String, Observations> seen =
          (all, response) ->
              new Observations(
                  IntStream.range(0, trials.size())
                      .filter(i -> trials.get(i).intensity() == level.intensity())
                      .mapToDouble(i -> all.get(i).values()[names.indexOf(response)])
                      .toArray());
      for (String response : names) {
        ToDoubleFunction<List<TrialResponses>> mean =
            all -> Statistics.mean(seen.apply(all, response).values());
        double off = Math.abs(mean.applyAsDouble(found) - mean.applyAsDouble(exact));
        means.addValue(off / mean.applyAsDouble(exact));
        meansHeld.addValue(off <= others.halfWidth(mean) ? 1 : 0);
      }
      for (Limit limit : setup.limits()) {
        ToDoubleFunction<List<TrialResponses>> probability =
            all ->
                seen.apply(all, limit.response()).exceeding(limit.value())
                    / (double) seen.apply(all, limit.response()).known();
        double off = Math.abs(probability.applyAsDouble(found) - probability.applyAsDouble(exact));
        // Those that are none or all either way would flatter it.
        if (off > 0 || probability.applyAsDouble(exact) % 1 > 0) {
          probabilities.addValue(off);
          chancesHeld.addValue(off <= others.halfWidth(probability) ? 1 : 0);
        }
      }
    }
  }

  /** Each limit's chance at each level, from the paper's quadratics. */
  private static double[] surfaceChances(
      Setup setup, List<Trial> trials, List<TrialResponses> readings) {
    SurfaceResult surfaces = surfaces(setup, trials, readings);
    return setup.limits().stream()
        .flatMapToDouble(
            limit ->
                setup.levels().stream()
                    .mapToDouble(
                        level ->
                            surfaces
                                .of(limit.response())
                                .orElseThrow()
                                .exceedance(limit.value(), level.intensity())
                                .probability()))
        .toArray();
  }

  private static SurfaceResult surfaces(
      Setup setup, List<Trial> trials, List<TrialResponses> readings) {
    return new DualResponseSurface(
            setup.space(),
            List.of("Ec", "weight", "Qd", "Kd"),
            Form.LOGNORMAL,
            setup.levels(),
            Collections.nCopies(3, Stripe.allRecords(setup.suite().size())))
        .run(
            new ShakenModel() {
              @Override
              public List<String> responses() {
                return setup.responseNames(Variant.OWN);
              }

              @Override
              public List<double[]> respond(List<Trial> asked) {
                return asked.stream()
                    .map(trial -> readings.get(trials.indexOf(trial)).values())
                    .toList();
              }
            });
  }

  private Setup read(String text) throws IOException {
    return StudyFormat.setup(
        StudyFormat.open(
            Files.writeString(bench.folder().resolve("study.yaml"), text + EXACT_RUNS)));
  }

  /**
   * The fixture has the largest drift and the bearings' displacement, which stand for every demand
   * of their kinds.
   */
  private static Correction.ExactRunner fixture() throws IOException {
    Map<String, Map<String, String>> rows =
        Tables.read(Path.of("fixtures/wang-full/runs.csv")).stream()
            .collect(Collectors.toMap(row -> row.get("id"), row -> row));
    RunIds ids = new RunIds();
    return runs ->
        runs.stream()
            .map(
                run -> {
                  Map<String, String> row = rows.get(ids.of(run).toString());
                  if (row.get("status").equals("collapsed")) {
                    return new FinishedRun(
                        ids.of(run),
                        run,
                        Outcome.collapsed(CollapseCause.DRIFT, row.get("note"), ""));
                  }
                  double[] values =
                      run.demands().stream()
                          .mapToDouble(
                              demand ->
                                  Tables.number(
                                      row,
                                      demand.kind() == ResponseKind.DRIFT
                                          ? "max_drift"
                                          : "isolator_displacement"))
                          .toArray();
                  return new FinishedRun(
                      ids.of(run),
                      run,
                      new Outcome(Status.COMPLETED, values, "", "", Optional.empty()));
                })
            .toList();
  }
}
