package org.isoquake.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.isoquake.vibration.Stationary;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/**
 * Robust design and the wavelet example, beside time histories of the same buildings on OpenSees.
 */
final class DesignBenchmark {
  private DesignBenchmark() {}

  static void examples(Workbench bench) throws Exception {
    Setup setup = StudyFormat.setup(StudyFormat.open(example("tmdi")));
    double one =
        ReliabilityBenchmark.best(
                () ->
                    IntStream.range(0, 10_000)
                        .forEach(
                            i -> {
                              Stationary solved =
                                  setup.stationary(Variant.OWN, setup.space().median());
                              IntStream.rangeClosed(0, 20).forEach(solved::of);
                            }))
            / 10_000;
    double peer = ReliabilityBenchmark.onOpenSees(bench, setup, 1501);
    Workbench.say(
        "one sample of 21 failure modes: %.3f ms; one time history of 15 s on OpenSees takes %.0f"
            + " times that",
        1e3 * one, peer / one);
    Workbench.say("tmdi.yaml: %.1f s", run(bench, example("tmdi")));
    double histories =
        2000
            * ReliabilityBenchmark.onOpenSees(
                bench, StudyFormat.setup(StudyFormat.open(example("wavelet"))), 3001);
    double wavelet = run(bench, example("wavelet"));
    Workbench.say(
        "wavelet.yaml: %.1f s; its 2,000 time histories alone take one OpenSees %.0f times that",
        wavelet, histories / wavelet);
    Path record = Path.of("../shared/records/other/RSN6_IMPVALL.I_I-ELC180.AT2").toAbsolutePath();
    if (Files.exists(record)) {
      Workbench.say(
          "the same on El Centro: %.1f s",
          run(
              bench,
              Files.writeString(
                  bench.folder().resolve("el-centro.yaml"),
                  Samples.onRecord(Files.readString(example("wavelet")), record))));
    }
  }

  static void table(Workbench bench) throws Exception {
    double one = run(bench, example("tmdi"));
    double all = run(bench, example("tmdi-sweep"));
    Workbench.say(
        "80 cells: %.1f min, or %.0f times tmdi.yaml; run again: %.1f s",
        all / 60, all / one, run(bench, example("tmdi-sweep")));
    PathUtils.copyFileToDirectory(
        bench.folder().resolve("tmdi-sweep.yaml-results/report.html"),
        Path.of("target"),
        StandardCopyOption.REPLACE_EXISTING);
    Tables.read(bench.folder().resolve("tmdi-sweep.yaml-results/sweep-optimum.csv")).stream()
        .filter(
            row ->
                List.of("objective", "inertance", "median_design_ratio", "converged")
                    .contains(row.get("parameter")))
        .forEach(
            row ->
                Workbench.say(
                    "%s %s %s %s %.4g",
                    row.get("at"),
                    row.get("to"),
                    row.get("mu"),
                    row.get("parameter"),
                    Tables.number(row, "value")));
  }

  private static double run(Workbench bench, Path study) throws Exception {
    return bench.isoquake(
        "run", study.toString(), "--out", bench.path(study.getFileName() + "-results"));
  }

  private static Path example(String name) {
    return Path.of("examples", name + ".yaml").toAbsolutePath();
  }
}
