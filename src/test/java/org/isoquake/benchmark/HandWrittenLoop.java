package org.isoquake.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Tables;

/**
 * Times fixtures/benchmark/loop.tcl on rows of a runs table, and checks that it did the same work.
 */
final class HandWrittenLoop {
  private HandWrittenLoop() {}

  static double seconds(Workbench bench, Path study, List<Map<String, String>> runs)
      throws Exception {
    Map<String, Recording> records = new HashMap<>();
    for (Recording recording : StudyFormat.setup(StudyFormat.open(study)).suite().recordings()) {
      records.put(recording.name(), recording);
      Files.write(
          bench.folder().resolve(recording.name()),
          IntStream.rangeClosed(0, recording.first().size())
              .mapToObj(i -> Float.toString((float) recording.first().sample(i)))
              .toList());
    }
    List<String> calls = new ArrayList<>();
    for (Map<String, String> row : runs) {
      GroundMotion motion = records.get(row.get("record")).first();
      int parts = (int) Math.ceil(motion.timeStep() / 0.01 - 1e-9);
      calls.add(
          Stream.of(
                  "run",
                  row.get("model").equals("isolated") ? 1 : 0,
                  row.get("fc"),
                  row.get("Ec"),
                  row.get("weight"),
                  row.get("Kd"),
                  row.get("Qd"),
                  row.get("record"),
                  motion.timeStep(),
                  row.get("scale"),
                  (motion.size() - 1) * parts,
                  motion.timeStep() / parts)
              .map(String::valueOf)
              .collect(Collectors.joining(" ")));
    }
    Files.write(bench.folder().resolve("runs.tcl"), calls);
    Files.copy(
        Path.of("fixtures/benchmark/loop.tcl"),
        bench.folder().resolve("loop.tcl"),
        StandardCopyOption.REPLACE_EXISTING);
    List<String> command = new ArrayList<>(OpenSees.require(Optional.empty()).command());
    command.add("loop.tcl");
    double seconds =
        bench.time(command, Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1"));
    List<String> shears =
        bench.output().lines().filter(line -> line.startsWith("shear 0 ")).toList();
    if (shears.size() != runs.size()) {
      throw new IllegalStateException(
          "The peer finished " + shears.size() + " of " + runs.size() + " runs");
    }
    double worst =
        IntStream.range(0, runs.size())
            .filter(i -> !runs.get(i).get("base_shear").isEmpty())
            .mapToDouble(
                i ->
                    Math.abs(
                        Double.parseDouble(shears.get(i).substring(8))
                                / Tables.number(runs.get(i), "base_shear")
                            - 1))
            .max()
            .orElseThrow();
    Workbench.say("largest difference in base shear from the peer: %.1e", worst);
    return seconds;
  }
}
