package org.isoquake.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.Validate;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.Engines;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.probability.Statistics;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Tables;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** Frames on the built-in engine beside OpenSees, as whole commands. It needs ../shared. */
final class FrameBenchmark {
  private static final int LEVELS = 16;

  private FrameBenchmark() {}

  /** OpenSees does two levels of the same range, which takes it some minutes. */
  static void wang(Workbench bench) throws Exception {
    String study = reference("wang-one-run");
    compare(bench, atLevels(study, LEVELS), atLevels(study, 2));
  }

  /** The twin's runs on one core, set-up included, beside OpenSees's of the fibre frame. */
  static void twin(Workbench bench) throws Exception {
    String study = reference("wang-one-run");
    double peer = runsPerSecond(bench, atLevels(study, 1), "--engine", "opensees", "--jobs", "1");
    Setup setup = StudyFormat.setup(StudyFormat.open(bench.folder().resolve("study.yaml")));
    List<Run> runs =
        setup.runs(
            Variant.OWN,
            Arrays.stream(Statistics.spaced(1.1, 5.1, 300))
                .mapToObj(pga -> new Trial(setup.space().median(), 0, pga))
                .toList());
    long start = System.nanoTime();
    Engines.lowFidelity(setup.median())
        .orElseThrow()
        .run(runs, (run, outcome) -> Validate.isTrue(outcome.status() == Status.COMPLETED));
    double builtIn = runs.size() / ((System.nanoTime() - start) / 1e9);
    Workbench.say(
        "OpenSees %.1f s a run, the twin %.3f s: %.0f times",
        1 / peer, 1 / builtIn, builtIn / peer);
  }

  /** Its tornado at sixteen levels, beside that of one variable at the middle level on OpenSees. */
  static void plane(Workbench bench) throws Exception {
    String study = reference("frame");
    compare(
        bench,
        atLevels(study, LEVELS),
        atLevels(study.replace("tornado: {", "tornado: {variables: [weight], "), 1));
  }

  /** Ten times the storeys, and ten times the records, in a heap of 1 GB. */
  static void tenfold(Workbench bench) throws Exception {
    String plane = reference("frame").replaceFirst("(?s)analyses:.*", "");
    String slender =
        atLevels(plane.replace("width: 800 mm", "width: 2400 mm").replace("7 kPa", "2 kPa"), 20);
    grow(bench, "plane frame, 6 and 60 storeys", slender, "repeat: 6", "repeat: 60");
    grow(
        bench,
        "two-way frame, 2 and 20 storeys",
        atLevels(reference("wang-one-run").replace("repeat: 5", "repeat: 2"), 4),
        "repeat: 2",
        "repeat: 20");
    grow(
        bench,
        "plane frame, 100 and 1,000 records",
        atLevels(plane, 1)
            .replaceFirst(
                "(?s)records:.*?\n\n",
                "records: {synthetic: {count: 100, duration: 30 s, spectrum: {code: eurocode8, ag:"
                    + " 0.3 g, ground: C}}}\n"),
        "count: 100,",
        "count: 1000,");
  }

  private static void grow(Workbench bench, String name, String study, String small, String large)
      throws Exception {
    double first = 1 / runsPerSecond(bench, study, "--cross-check", "none");
    double firstRuns = runs(bench).size();
    double second = 1 / runsPerSecond(bench, study.replace(small, large), "--cross-check", "none");
    double secondRuns = runs(bench).size();
    Workbench.say(
        "%s: %.1f s and %.1f s, %.1f times as long; %d collapsed",
        name,
        first * firstRuns,
        second * secondRuns,
        second * secondRuns / first / firstRuns,
        runs(bench).stream().filter(run -> run.containsValue("collapsed")).count());
  }

  private static void compare(Workbench bench, String study, String peerStudy) throws Exception {
    double peer = runsPerSecond(bench, peerStudy, "--engine", "opensees", "--jobs", "1");
    Workbench.say("OpenSees, one worker: %d runs, %.2f s each", runs(bench).size(), 1 / peer);
    double one = runsPerSecond(bench, study, "--jobs", "1");
    int count = runs(bench).size();
    Workbench.say(
        "built-in, one worker: %d runs in %.1f s, %.1f times", count, count / one, one / peer);
    double two = runsPerSecond(bench, study, "--jobs", "2");
    Workbench.say("two workers: %.1f s, %.2f times one", count / two, two / one);
  }

  private static double runsPerSecond(Workbench bench, String study, String... options)
      throws Exception {
    FileUtils.deleteDirectory(bench.folder().resolve("results").toFile());
    Path file = Files.writeString(bench.folder().resolve("study.yaml"), study);
    double seconds =
        bench.isoquake(
            Map.of("JAVA_OPTS", "-Xmx1g"),
            ArrayUtils.addAll(
                new String[] {"run", file.toString(), "--out", bench.path("results")}, options));
    return runs(bench).size() / seconds;
  }

  private static List<Map<String, String>> runs(Workbench bench) throws Exception {
    return Tables.read(bench.folder().resolve("results/runs.csv"));
  }

  static String reference(String name) throws Exception {
    Path shared = Path.of("../shared").toAbsolutePath().normalize();
    return Files.readString(shared.resolve("studies/" + name + ".yaml"))
        .replace("../records", shared.resolve("records").toString());
  }

  /** At the middles of so many equal parts of the range from 1.1 to 5.1 m/s2. */
  private static String atLevels(String study, int count) {
    return study.replace(
        "{major: 5.1 m/s2}",
        IntStream.range(0, count)
            .mapToObj(i -> String.format(Locale.ROOT, "%.3f m/s2", 1.1 + 4 * (i + 0.5) / count))
            .collect(Collectors.joining(", ", "[", "]")));
  }
}
