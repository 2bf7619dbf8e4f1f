package org.isoquake.engine.opensees;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isoquake.engine.Run;
import org.isoquake.law.OpenSeesCommands;
import org.isoquake.motion.GroundMotion;
import org.isoquake.structure.Language;

/** A folder that holds everything which some runs need, under plain relative names. */
final class ScriptFolder {
  private final Path path;
  private final Set<String> included = new HashSet<>();
  private final IdentityHashMap<GroundMotion, String> motionFiles = new IdentityHashMap<>();

  ScriptFolder(Path path) {
    this.path = path;
  }

  Path path() {
    return path;
  }

  /** Adds files of procedures, each once. */
  void include(List<String> names) throws IOException {
    for (String name : names) {
      if (included.add(name)) {
        Files.writeString(path.resolve(name), Templates.source(name));
      }
    }
  }

  void write(String name, String template, Map<String, ?> values) throws IOException {
    Files.writeString(path.resolve(name), Templates.fill(template, values));
  }

  /**
   * Writes the script that works through so many runs, and gives its name. With a count of 0, it
   * does a run for each line of its input.
   */
  String batch(Language language, int count) throws IOException {
    write(language.file("batch"), language.file("batch") + ".ftl", Map.of("count", count));
    return language.file("batch");
  }

  /** The files of a run's horizontal components, and then of any vertical one. */
  List<String> motionFiles(Run run) throws IOException {
    List<String> names = new ArrayList<>();
    for (GroundMotion motion : run.excitation().all()) {
      if (!motionFiles.containsKey(motion)) {
        motionFiles.put(motion, "motion-" + (motionFiles.size() + 1) + ".txt");
        try (Writer writer = Files.newBufferedWriter(path.resolve(motionFiles.get(motion)))) {
          // One zero is added, because OpenSees takes a path's last point as past its end.
          for (int i = 0; i <= motion.size(); i++) {
            writer.write(OpenSeesCommands.number(motion.sample(i)));
            writer.write('\n');
          }
        }
      }
      names.add(motionFiles.get(motion));
    }
    return names;
  }
}
