package org.isoquake.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.probability.Statistics;

/**
 * The README's example, run again after each edit of a limit, in turns with an earlier isoquake.
 */
final class RerunBenchmark {
  private static final String PEER_VARIABLE = "ISOQUAKE_PEER";
  private static final String PEER_COMMIT = "0cb186b";
  private static final int ROUNDS = 7;

  private RerunBenchmark() {}

  static void run(Workbench bench) throws Exception {
    List<String> launchers = List.of(peer(bench), Path.of("isoquake").toAbsolutePath().toString());
    String study = Files.readString(Path.of("examples/base-isolated.yaml"));
    double[][] seconds = new double[2][ROUNDS + 1];
    for (int round = 0; round <= ROUNDS; round++) {
      Files.writeString(
          bench.folder().resolve("study.yaml"), study.replace("275 mm", (275 - 5 * round) + " mm"));
      for (int program = 0; program < 2; program++) {
        seconds[program][round] =
            bench.time(
                List.of(launchers.get(program), "run", "study.yaml", "--out", "results-" + program),
                Map.of());
        if (round > 0
            && !(bench.output().contains("of which 0 new")
                && bench.output().contains("over " + (275 - 5 * round) + " mm"))) {
          throw new IllegalStateException(
              "That was not a rerun with another limit:\n" + bench.output());
        }
      }
    }
    double[] ratios =
        IntStream.rangeClosed(1, ROUNDS)
            .mapToDouble(round -> seconds[1][round] / seconds[0][round])
            .toArray();
    for (int program = 0; program < 2; program++) {
      Workbench.say(
          "%s: first run %.1f s; median of %d reruns %.2f s",
          program == 0 ? "the peer" : "isoquake",
          seconds[program][0],
          ROUNDS,
          Statistics.quantile(Arrays.copyOfRange(seconds[program], 1, ROUNDS + 1), 0.5));
    }
    Workbench.say(
        "ratio: median %.2f, from %.2f to %.2f",
        Statistics.quantile(ratios, 0.5), StatUtils.min(ratios), StatUtils.max(ratios));
  }

  /** The launcher that the environment names, or else that of the commit, which is then built. */
  static String peer(Workbench bench) throws Exception {
    String given = System.getenv(PEER_VARIABLE);
    if (given != null) {
      return Path.of(given).toAbsolutePath().toString();
    }
    bench.time(
        List.of(
            "git",
            "-C",
            Path.of("").toAbsolutePath().toString(),
            "archive",
            "--prefix=peer/",
            "--output=" + bench.path("peer.tar"),
            PEER_COMMIT),
        Map.of());
    bench.time(List.of("tar", "-xf", "peer.tar"), Map.of());
    bench.time(List.of(bench.path("peer/isoquake"), "--version"), Map.of());
    return bench.path("peer/isoquake");
  }
}
