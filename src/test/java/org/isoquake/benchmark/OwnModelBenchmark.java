package org.isoquake.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.Pythons;
import org.isoquake.testing.Tables;

/**
 * A campaign on each starter of a user's own model, beside its exported runs done one by one by
 * hand.
 */
final class OwnModelBenchmark {
  private static final int BY_HAND = 10;

  private OwnModelBenchmark() {}

  static void run(Workbench bench) throws Exception {
    for (String kind : List.of("own-model", "own-python")) {
      String study = bench.path(kind + ".yaml");
      bench.isoquake("init", kind, study);
      Files.writeString(
          Path.of(study),
          Files.readString(Path.of(study))
              .replaceFirst(
                  "tornado: .*",
                  "monte_carlo: {samples: " + (kind.equals("own-model") ? 150 : 40) + "}"));
      double ours = bench.isoquake("run", study, "--engine", "opensees", "--jobs", "1");
      List<Map<String, String>> runs =
          Tables.read(Path.of(bench.path(kind + "-results"), "runs.csv"));
      bench.isoquake(
          "export", study, "--run", runs.get(0).get("id"), "--to", bench.path(kind + "-plain"));
      OpenSees program =
          kind.equals("own-model")
              ? OpenSees.require(Optional.empty())
              : Pythons.require(Optional.empty());
      String once =
          String.join(" ", program.command()) + " " + program.language().file("run") + "; ";
      double peer =
          bench.time(
                  List.of("sh", "-c", "cd " + kind + "-plain; " + once.repeat(BY_HAND)),
                  Map.of("OMP_NUM_THREADS", "1"))
              / BY_HAND;
      Workbench.say(
          "%s: %d runs in %.1f s, whole command, one worker; by hand %.3f s a run; ratio %.2f",
          kind, runs.size(), ours, peer, ours / runs.size() / peer);
    }
  }
}
