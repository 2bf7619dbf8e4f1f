package org.isoquake.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.io.function.IOFunction;

/** Users' scripts on the built-in engine, beside the same scripts on OpenSees. */
final class ScriptsBenchmark {
  private static final Path SCRIPTS =
      Path.of("../shared/studies/scripts").toAbsolutePath().normalize();
  private static final Map<String, String> VARIABLES =
      new TreeMap<>(
          Map.of(
              "concrete-on-rubber",
                  "strength: {distribution: lognormal, median: 22 kip, cov: 0.05}",
              "steel-on-pendulums", "friction: {distribution: lognormal, median: 0.06, cov: 0.05}",
              "tower-on-rubber",
                  "yieldForce: {distribution: lognormal, median: 130 kN, cov: 0.05}"));

  private ScriptsBenchmark() {}

  /** Each run has a model of its own, so each includes an evaluation of the script. */
  static void againstOpenSees(Workbench bench) throws Exception {
    bench.warmUp();
    for (String name : VARIABLES.keySet()) {
      IOFunction<Integer, Path> study = samples -> sampled(bench, name, text -> text, samples);
      double ours = bench.marginalSeconds(Workbench.LAUNCHER, study, 40, 240);
      double peer = 0;
      for (int samples : new int[] {2, 4}) {
        peer =
            bench.isoquake(
                    "run",
                    study.apply(samples).toString(),
                    "--engine",
                    "opensees",
                    "--jobs",
                    "1",
                    "--cross-check",
                    "none")
                - peer;
      }
      Workbench.say(
          "%s: %.3f s a run; OpenSees %.2f s; ratio %.0f", name, ours, peer / 2, peer / 2 / ours);
    }
  }

  /**
   * The tower with 8 and with 80 storeys, in a heap of 1 GB. The taller one has stiffer members.
   */
  static void tenfold(Workbench bench) throws Exception {
    bench.warmUp();
    for (int storeys : new int[] {8, 80}) {
      StringBuilder levels = new StringBuilder();
      IntStream.rangeClosed(9, storeys)
          .forEach(
              level ->
                  levels.append(
                      "    - storey: {node: %d, height: 3.6 m}\n".formatted(900 + level)));
      String parameters =
          "  parameters: {yieldForce: yieldForce, storeys: %d, floorLoad: %s}\n"
              .formatted(storeys, 9500.0 * 9 / (storeys + 1));
      int[] samples = storeys == 8 ? new int[] {40, 140} : new int[] {2, 5};
      double seconds = 0;
      for (int count : samples) {
        Path study =
            sampled(
                bench,
                "tower-on-rubber",
                text -> text.replace("records:\n", levels + parameters + "records:\n"),
                count);
        seconds =
            bench.isoquake(
                    Map.of("JAVA_OPTS", "-Xmx1g"),
                    "run",
                    study.toString(),
                    "--engine",
                    "builtin",
                    "--jobs",
                    "1",
                    "--cross-check",
                    "none")
                - seconds;
      }
      Workbench.say("%d storeys: %.3f s a run", storeys, seconds / (samples[1] - samples[0]));
    }
  }

  /** A reference study with its first record at its highest level, and a sampled bearing. */
  private static Path sampled(
      Workbench bench, String name, UnaryOperator<String> change, int samples) throws IOException {
    String text =
        Files.readString(SCRIPTS.resolve(name + ".yaml"))
            .replace("script: ", "script: " + SCRIPTS + "/")
            .replaceAll(", \\S*RSN1158_\\*", "")
            .replace("../../", SCRIPTS + "/../../")
            .replaceAll("design: \\S+ g, ", "");
    return Files.writeString(
        Files.createTempFile(bench.folder(), name, ".yaml"),
        change.apply(text)
            + "variables: {"
            + VARIABLES.get(name)
            + "}\nanalyses: {monte_carlo: {samples: "
            + samples
            + "}}\n");
  }
}
