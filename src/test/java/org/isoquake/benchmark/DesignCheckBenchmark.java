package org.isoquake.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isoquake.testing.Tables;

/**
 * The design check of the reference hospital on 11 pairs of records, on both engines. It needs
 * ../shared.
 */
final class DesignCheckBenchmark {
  private static final int PAIRS = 11;

  private DesignCheckBenchmark() {}

  /** OpenSees does the same runs for the first {@code OPENSEES_PAIRS} pairs, by default all. */
  static void run(Workbench bench) throws Exception {
    double whole = seconds(bench, PAIRS, "builtin", "auto");
    Workbench.say(
        "built-in engine, %d pairs, with its checks and the report: %d runs in %.1f s",
        PAIRS, Tables.read(bench.folder().resolve("builtin-auto/runs.csv")).size(), whole);
    int pairs =
        Integer.parseInt(System.getenv().getOrDefault("OPENSEES_PAIRS", Integer.toString(PAIRS)));
    double ours = seconds(bench, pairs, "builtin", "none");
    double peer = seconds(bench, pairs, "opensees", "none");
    Workbench.say(
        "%d pairs: built-in %.1f s, OpenSees %.1f s, %.1f times", pairs, ours, peer, peer / ours);
    for (Map<String, String> row :
        Tables.read(bench.folder().resolve("builtin-none/design-check.csv"))) {
      double reference =
          Tables.value(
              bench.folder().resolve("opensees-none/design-check.csv"),
              "demand",
              row.get("limit"),
              row.get("response"));
      Workbench.say(
          "%s: the demands differ by %.4f%%",
          row.get("limit"), 100 * Math.abs(Tables.number(row, "demand") / reference - 1));
    }
  }

  private static double seconds(Workbench bench, int pairs, String engine, String checks)
      throws Exception {
    String study =
        FrameBenchmark.reference("design/hospital")
            .replaceFirst("(?m)^  files: .*$", "  files: " + files("far-field-h1", pairs))
            .replaceFirst("(?m)^  files_y: .*$", "  files_y: " + files("far-field-h2", pairs));
    Path file = Files.writeString(bench.folder().resolve("study.yaml"), study);
    return bench.isoquake(
        "run",
        file.toString(),
        "--out",
        bench.path(engine + "-" + checks),
        "--engine",
        engine,
        "--cross-check",
        checks,
        "--jobs",
        "2");
  }

  private static List<String> files(String folder, int count) throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of("../shared/records", folder).toAbsolutePath().normalize())) {
      return files.map(file -> "'" + file + "'").sorted().limit(count).toList();
    }
  }
}
