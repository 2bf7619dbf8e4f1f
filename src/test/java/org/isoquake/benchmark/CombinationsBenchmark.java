package org.isoquake.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.testing.Invariances;

/** The seeded studies of {@code CombinationsTest}, in their thousands. */
final class CombinationsBenchmark {
  private CombinationsBenchmark() {}

  /** The environment's {@code SEEDS}, such as 100-200, replaces the usual range. */
  static void run(Workbench bench) throws IOException {
    String[] range = System.getenv().getOrDefault("SEEDS", "0-2000").split("-", 2);
    Map<String, Integer> counts = new TreeMap<>();
    for (long seed = Long.parseLong(range[0]); seed < Long.parseLong(range[1]); seed++) {
      Path folder = bench.folder().resolve("seed-" + seed);
      try {
        Invariances.Verdict verdict = Invariances.of(seed, folder);
        counts.merge(verdict.ending().name(), 1, Integer::sum);
        for (String line : verdict.details().stream().distinct().limit(2).toList()) {
          Workbench.say("seed %d, %s: %s", seed, verdict.ending(), line);
        }
      } catch (RuntimeException | AssertionError e) {
        counts.merge("CRASHED", 1, Integer::sum);
        Workbench.say(
            "seed %d: crashed: %s at %s",
            seed,
            e,
            Arrays.stream(e.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.isoquake"))
                .limit(3)
                .toList());
      }
      PathUtils.deleteDirectory(folder);
    }
    Workbench.say("%s", counts);
  }
}
