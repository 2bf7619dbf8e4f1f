package org.isoquake.campaign.slurm;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.campaign.RunId;
import org.isoquake.campaign.RunIds;
import org.isoquake.engine.JavaCommand;
import org.isoquake.engine.Run;
import org.isoquake.engine.Settings;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.isoquake.structure.Building;
import org.isoquake.text.AtomicFiles;
import org.isoquake.text.TextFiles;

/**
 * One job array, as a folder whose name is the job's. The folder is written before sbatch is
 * called, so a command that is killed at any moment finds the job again by its name.
 */
record Submission(Path folder, Manifest manifest) {
  static final String PREFIX = "isoquake-";

  private static final String MANIFEST = "manifest.json";

  /**
   * What the submitting side needs to know of an array.
   *
   * @param setbacks how many tasks before these ended without finishing any of their runs
   */
  record Manifest(EngineRecipe engine, int cores, int setbacks, List<List<RunId>> tasks) {}

  private record Motion(
      String name, double timeStep, List<double[]> components, Optional<double[]> vertical) {}

  private record Order(int building, int motion, double scale, Settings settings, boolean traced) {}

  private record Orders(List<Building> buildings, List<Order> orders) {}

  /**
   * The arrays that a folder holds. One without a manifest was never submitted, or is being
   * removed.
   */
  static List<Submission> in(Path parent) throws IOException {
    List<Submission> found = new ArrayList<>();
    try (Stream<Path> folders = Files.isDirectory(parent) ? Files.list(parent) : Stream.empty()) {
      for (Path folder :
          folders.sorted().filter(path -> Files.exists(path.resolve(MANIFEST))).toList()) {
        found.add(open(folder));
      }
    }
    return found;
  }

  static Submission open(Path folder) throws IOException {
    return new Submission(
        folder, Json.MAPPER.readValue(folder.resolve(MANIFEST).toFile(), Manifest.class));
  }

  static Submission write(Path parent, Manifest manifest, Map<RunId, Run> runs) throws IOException {
    Path folder =
        Files.createDirectories(
            parent.resolve(PREFIX + UUID.randomUUID().toString().substring(0, 13)));
    Submission submission = new Submission(folder, manifest);
    Map<Recording, Integer> motions = new HashMap<>();
    ObjectMapper mapper = Attachments.mapper(folder);
    for (int task = 0; task < submission.size(); task++) {
      Map<Building, Integer> buildings = new LinkedHashMap<>();
      List<Order> orders =
          manifest.tasks.get(task).stream()
              .map(id -> Objects.requireNonNull(runs.get(id)))
              .map(
                  run ->
                      new Order(
                          buildings.computeIfAbsent(run.building(), key -> buildings.size()),
                          motions.computeIfAbsent(run.recording(), key -> motions.size()),
                          run.scale(),
                          run.settings(),
                          run.traced()))
              .toList();
      mapper.writeValue(
          folder.resolve(task + ".json").toFile(),
          new Orders(List.copyOf(buildings.keySet()), orders));
      // A network file system would remember for a while that the file was not there.
      Files.createFile(submission.results(task).file());
    }
    for (Map.Entry<Recording, Integer> motion : motions.entrySet()) {
      Recording recording = motion.getKey();
      Json.MAPPER.writeValue(
          submission.motionFile(motion.getValue()),
          new Motion(
              recording.name(),
              recording.first().timeStep(),
              recording.components().stream().map(GroundMotion::acceleration).toList(),
              recording.vertical().map(GroundMotion::acceleration)));
    }
    List<String> java =
        JavaCommand.of(
                ArrayTask.class,
                "-XX:+UseSerialGC",
                "-Xms16m",
                "-XX:MaxRAMPercentage=50",
                "--add-modules=jdk.incubator.vector")
            .stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .toList();
    Files.writeString(
        submission.script(),
        "#!/bin/sh\nexec "
            + java.get(0)
            + " \"-Djava.io.tmpdir=${TMPDIR:-/tmp}\" "
            + String.join(" ", java.subList(1, java.size()))
            + " \"$SLURM_ARRAY_TASK_ID\"\n",
        Charset.forName(System.getProperty("native.encoding")));
    AtomicFiles.write(folder.resolve(MANIFEST), Json.MAPPER.writeValueAsBytes(manifest));
    return submission;
  }

  String name() {
    return String.valueOf(folder.getFileName());
  }

  int size() {
    return manifest.tasks.size();
  }

  Path script() {
    return folder.resolve("job.sh");
  }

  ResultLog results(int task) {
    return new ResultLog(folder.resolve(task + ".results"));
  }

  /** The last lines that a task printed. */
  String log(int task) throws IOException {
    Path file = folder.resolve(task + ".log");
    List<String> lines =
        Files.exists(file)
            ? TextFiles.decode(Files.readAllBytes(file))
                .lines()
                .filter(line -> !line.contains("incubator"))
                .toList()
            : List.of();
    return lines.stream()
        .skip(Math.max(0, lines.size() - 20))
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }

  /** A task's runs. Their ids are worked out anew, which shows that every number has arrived. */
  Map<RunId, Run> runs(int task) throws IOException {
    Orders read =
        Attachments.mapper(folder).readValue(folder.resolve(task + ".json").toFile(), Orders.class);
    Map<Integer, Recording> recordings = new HashMap<>();
    for (int index : read.orders.stream().mapToInt(Order::motion).distinct().toArray()) {
      Motion motion = Json.MAPPER.readValue(motionFile(index), Motion.class);
      recordings.put(
          index,
          new Recording(
              motion.name,
              motion.components.stream()
                  .map(samples -> new GroundMotion(motion.timeStep, samples))
                  .toList(),
              motion.vertical.map(samples -> new GroundMotion(motion.timeStep, samples))));
    }
    RunIds ids = new RunIds();
    Map<RunId, Run> runs = new LinkedHashMap<>();
    for (Order order : read.orders) {
      Run run =
          new Run(
              read.buildings.get(order.building),
              Objects.requireNonNull(recordings.get(order.motion)),
              order.scale,
              order.settings,
              order.traced);
      runs.put(ids.of(run), run);
    }
    if (!List.copyOf(runs.keySet()).equals(manifest.tasks.get(task))) {
      throw new IOException(
          "The runs of task "
              + task
              + " differ from those that were submitted. Check whether isoquake was replaced by"
              + " another version after the submission.");
    }
    return runs;
  }

  /** A task that is just ending may still hold its log, which is then left for the next time. */
  void remove() throws IOException {
    Files.delete(folder.resolve(MANIFEST));
    Path parent = Objects.requireNonNull(folder.getParent());
    try (Stream<Path> folders = Files.list(parent)) {
      folders
          .filter(path -> !Files.exists(path.resolve(MANIFEST)))
          .map(Path::toFile)
          .forEach(org.apache.commons.io.FileUtils::deleteQuietly);
    }
  }

  private File motionFile(int index) {
    return folder.resolve("motion-" + index + ".json").toFile();
  }
}
