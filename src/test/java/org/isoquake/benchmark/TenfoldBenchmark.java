package org.isoquake.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;

/** Each example as it is and at ten times its size, in a heap of 512 MB. It needs GNU time. */
final class TenfoldBenchmark {
  private static final String RECORDS = "(?s)(synthetic:.*?count: \\d+)";

  private TenfoldBenchmark() {}

  static void withoutOpenSees(Workbench bench) throws Exception {
    for (String name :
        List.of("base-isolated", "inter-storey", "pendulum", "fragility", "bearing-design")) {
      compare(bench, name, RECORDS, "$10");
    }
    compare(bench, "inter-storey-random", "(repeat: \\d+)", "$10");
    compare(
        bench,
        "isolation-level",
        "(?s)(sweep:\n)(.*duration: )\\d+ s",
        "$1  seconds: [11, 12, 13, 14, 15, 16, 17, 18, 19, 20]\n$2seconds * 1 s");
    compare(bench, "wavelet", "(motions: \\d+)", "$10");
    compare(bench, "tmdi", "taflanidis-beck", "$0, samples: 10240");
  }

  static void onOpenSees(Workbench bench) throws Exception {
    PathUtils.copyDirectory(
        Path.of("examples/own-model"), Files.createDirectory(bench.folder().resolve("own-model")));
    compare(bench, "own-model", RECORDS, "$10");
  }

  private static void compare(Workbench bench, String name, String pattern, String tenfold)
      throws Exception {
    String study = Files.readString(Path.of("examples", name + ".yaml"));
    double[] small = measure(bench, name, study);
    double[] large = measure(bench, name + "-10", study.replaceAll(pattern, tenfold));
    Workbench.say(
        "%s: %.1f s and %.0f MB; tenfold %.1f s and %.0f MB; %.1f times as long",
        name, small[0], small[1], large[0], large[1], large[0] / small[0]);
  }

  /** Seconds, and the most megabytes that any one of its processes held. */
  private static double[] measure(Workbench bench, String name, String study) throws Exception {
    Path file = Files.writeString(bench.folder().resolve(name + ".yaml"), study);
    double seconds =
        bench.time(
            List.of(
                "/usr/bin/time",
                "-f",
                "%M",
                "-o",
                bench.path("memory"),
                Path.of("isoquake").toAbsolutePath().toString(),
                "run",
                file.toString()),
            Map.of("JAVA_OPTS", "-Xmx512m"));
    return new double[] {
      seconds, Double.parseDouble(Files.readString(Path.of(bench.path("memory"))).strip()) / 1024
    };
  }
}
