package org.isoquake.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.campaign.LocalWorkers;
import org.isoquake.campaign.RunId;
import org.isoquake.engine.Digest;
import org.isoquake.engine.Run;
import org.isoquake.engine.Settings;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.shear.ShearEngine;
import org.isoquake.law.BilinearLaw;
import org.isoquake.motion.Recording;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Building;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;

/** The built-in engine: against OpenSees, on more workers, at size, and as models grow. */
final class EngineBenchmarks {
  private static final int RUNS_PER_POINT = 63;

  private EngineBenchmarks() {}

  static void againstOpenSees(Workbench bench) throws Exception {
    Path study = monteCarlo(bench, 100_000);
    double one =
        bench.isoquake(
            "run",
            study.toString(),
            "--engine",
            "builtin",
            "--jobs",
            "1",
            "--out",
            bench.path("one"));
    double two =
        bench.isoquake(
            "run",
            study.toString(),
            "--engine",
            "builtin",
            "--jobs",
            "2",
            "--out",
            bench.path("two"));
    double plain =
        bench.time(
            List.of(
                "java",
                "-jar",
                Path.of("target/isoquake.jar").toAbsolutePath().toString(),
                "run",
                study.toString(),
                "--jobs",
                "1",
                "--out",
                bench.path("plain")),
            Map.of());
    List<Map<String, String>> runs = Tables.read(Path.of(bench.path("one"), "runs.csv"));
    List<Map<String, String>> subset = runs.subList(RUNS_PER_POINT, 7 * RUNS_PER_POINT);
    double peer = subset.size() / HandWrittenLoop.seconds(bench, study, subset);
    Workbench.say(
        "OpenSees %s, one process, %d runs: %.1f runs/s",
        OpenSees.require(Optional.empty()).version(), subset.size(), peer);
    Workbench.say(
        "%d runs, whole command, one worker: %.1f s, %.0f times OpenSees",
        runs.size(), one, runs.size() / one / peer);
    Workbench.say("two workers: %.1f s, %.2f times one", two, one / two);
    Workbench.say(
        "one worker, Java without flags: %.1f s, %.0f times OpenSees",
        plain, runs.size() / plain / peer);
    Workbench.say(
        "the tables of all three are equal: %s",
        Stream.of("two", "plain")
            .allMatch(
                other ->
                    same(
                        Path.of(bench.path("one"), "runs.csv"),
                        Path.of(bench.path(other), "runs.csv"))));
  }

  static void million(Workbench bench) throws Exception {
    Path study = monteCarlo(bench, 1_000_000);
    double[] seconds = new double[2];
    for (int jobs = 1; jobs <= 2; jobs++) {
      seconds[jobs - 1] =
          bench.isoquake(
              Map.of("JAVA_OPTS", "-Xmx512m"),
              "run",
              study.toString(),
              "--jobs",
              "" + jobs,
              "--out",
              bench.path("million-" + jobs));
      Workbench.say(
          "a million runs in 512 MB, %d workers: %.0f s. Runs done at every 15 s:",
          jobs, seconds[jobs - 1]);
      Workbench.say(
          "%s",
          Pattern.compile("(\\d+)/\\d+ ")
              .matcher(bench.output())
              .results()
              .map(match -> match.group(1))
              .toList());
    }
    Workbench.say("two workers: %.2f times one", seconds[0] / seconds[1]);
  }

  static void scaling(Workbench bench) throws Exception {
    nanosPerStep(6, 8000, 1);
    for (int storeys : new int[] {6, 12, 24, 48}) {
      Workbench.say(
          "%d storeys: %.2f ns a step, run and level",
          storeys, nanosPerStep(storeys, 8000, 1) / (storeys + 1));
    }
    for (int steps : new int[] {2000, 8000, 32_000}) {
      Workbench.say("%d steps: %.1f ns a step and run", steps, nanosPerStep(6, steps, 1));
    }
    Workbench.say(
        "the engine alone, two workers: %.2f times one",
        nanosPerStep(6, 8000, 1) / nanosPerStep(6, 8000, 2));
  }

  static void example(Workbench bench) throws Exception {
    Workbench.say(
        "examples/base-isolated.yaml: %.1f s",
        bench.isoquake(
            "run",
            Path.of("examples/base-isolated.yaml").toAbsolutePath().toString(),
            "--out",
            bench.path("example")));
  }

  private static Path monteCarlo(Workbench bench, int runs) throws IOException {
    return bench.sixStoreys("{monte_carlo: {samples: " + (runs / RUNS_PER_POINT + 1) + "}}");
  }

  private static double nanosPerStep(int storeys, int steps, int workers) throws IOException {
    List<Level> levels =
        new ArrayList<>(
            List.of(
                Samples.layer(
                    1,
                    2e6,
                    0,
                    new Bearing(new BilinearLaw(16e6, 1.2e6, 1.2e5), 6 * (storeys + 1)))));
    IntStream.rangeClosed(1, storeys)
        .forEach(
            i ->
                levels.add(
                    Samples.storey(
                        i + 1, 2e6, new BilinearLaw(4e8 * storeys, 2e7 * storeys, 4e6 * storeys))));
    Recording recording = new Recording("m", Samples.motion(1, steps + 1, 0.005));
    Building building = new ShearBuilding(levels, 0.05);
    int count = (int) (1.2e9 / steps / storeys);
    Map<RunId, Run> runs = new HashMap<>();
    IntStream.range(0, count)
        .forEach(
            i ->
                runs.put(
                    new RunId(new Digest(0, i), new Digest(0, 0)),
                    new Run(building, recording, 1 + 3.0 * i / count, Settings.DEFAULT)));
    long start = System.nanoTime();
    new LocalWorkers(workers).work(new ShearEngine(), runs, arrived -> {});
    return (System.nanoTime() - start) / ((double) count * steps);
  }

  private static boolean same(Path a, Path b) {
    try {
      return Files.mismatch(a, b) < 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
