package org.isoquake.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.testing.Tables;

/** The benchmarks of docs/theory/performance.md. Each prints its figures beside a peer's. */
public final class Benchmarks {
  private interface Benchmark {
    void run(Workbench bench) throws Exception;
  }

  private static final Map<String, Benchmark> ALL =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("campaign", Benchmarks::campaign),
              Map.entry("design-check", DesignCheckBenchmark::run),
              Map.entry("combinations", CombinationsBenchmark::run),
              Map.entry("wang-corrected", FidelityBenchmark::wang),
              Map.entry("corrections", FidelityBenchmark::seeds),
              Map.entry("coverage", CoverageBenchmark::run),
              Map.entry("validation", ValidationBenchmark::run),
              Map.entry("twin", FrameBenchmark::twin),
              Map.entry("kriging", ReliabilityBenchmark::kriging),
              Map.entry("engine", EngineBenchmarks::againstOpenSees),
              Map.entry("devices", DeviceBenchmark::inShearModels),
              Map.entry("frame-devices", DeviceBenchmark::inFrames),
              Map.entry("release-shear", ReleaseBenchmark::shear),
              Map.entry("release-frames", ReleaseBenchmark::frames),
              Map.entry("lanes", DeviceBenchmark::inLanes),
              Map.entry("million", EngineBenchmarks::million),
              Map.entry("scaling", EngineBenchmarks::scaling),
              Map.entry("example", EngineBenchmarks::example),
              Map.entry("wang", FrameBenchmark::wang),
              Map.entry("frame", FrameBenchmark::plane),
              Map.entry("frame-tenfold", FrameBenchmark::tenfold),
              Map.entry("frame-convergence", RandomFramesBenchmark::convergence),
              Map.entry("frame-agreement", RandomFramesBenchmark::agreement),
              Map.entry("own-model", OwnModelBenchmark::run),
              Map.entry("scripts", ScriptsBenchmark::againstOpenSees),
              Map.entry("scripts-tenfold", ScriptsBenchmark::tenfold),
              Map.entry("records", RecordsBenchmark::run),
              Map.entry("selection", SelectionBenchmark::run),
              Map.entry("rerun", RerunBenchmark::run),
              Map.entry("reliability", ReliabilityBenchmark::run),
              Map.entry("design", DesignBenchmark::examples),
              Map.entry("table", DesignBenchmark::table),
              Map.entry("tenfold", TenfoldBenchmark::withoutOpenSees),
              Map.entry("tenfold-opensees", TenfoldBenchmark::onOpenSees)));

  private Benchmarks() {}

  public static void main(String[] names) throws Exception {
    if (names.length == 0 || !ALL.keySet().containsAll(List.of(names))) {
      System.err.println("Usage: ./benchmark " + String.join("|", ALL.keySet()) + " ...");
      System.exit(2);
    }
    for (String name : names) {
      Path folder = Files.createTempDirectory("isoquake-benchmark");
      try {
        System.out.println("== " + name);
        ALL.get(name).run(new Workbench(folder));
      } finally {
        PathUtils.deleteDirectory(folder);
      }
    }
  }

  private static void campaign(Workbench bench) throws Exception {
    Path study =
        bench.sixStoreys(
            "{tornado: {compare_fixed_base: true}, response_surface: {variables: [Ec, weight, Qd,"
                + " Kd]}}");
    String[] command = {
      "run", study.toString(), "--engine", "opensees", "--jobs", "2", "--out", bench.path("results")
    };
    double first = bench.isoquake(command);
    double second = bench.isoquake(command);
    List<Map<String, String>> runs = Tables.read(Path.of(bench.path("results"), "runs.csv"));
    double peer = HandWrittenLoop.seconds(bench, study, runs);
    Workbench.say("%d runs on %s", runs.size(), OpenSees.require(Optional.empty()).version());
    Workbench.say("isoquake, two jobs, report included: %.1f s; run again: %.1f s", first, second);
    Workbench.say("one OpenSees process, by hand: %.1f s", peer);
    Workbench.say("ratio: %.2f", first / peer);
  }
}
