package org.isoquake.engine.opensees;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.isoquake.engine.Run;
import org.isoquake.motion.GroundMotion;

/** A folder that holds everything which some runs need, under plain relative names. */
final class ScriptFolder {
  private final Path folder;
  private final IdentityHashMap<GroundMotion, String> motionFiles = new IdentityHashMap<>();

  ScriptFolder(Path folder) throws IOException {
    this.folder = folder;
    Files.writeString(folder.resolve("procedures.tcl"), Templates.source("procedures.tcl"));
  }

  /** Writes {@code PREFIXrun.tcl}, whose recorder files start with the same prefix. */
  void add(Run run, String prefix, String title) throws IOException {
    List<String> motions = new ArrayList<>();
    for (GroundMotion component : run.recording().components()) {
      motions.add(motionFile(component));
    }
    ModelScript model = ModelScript.of(run.building());
    add(
        model,
        model.runTemplate(),
        prefix,
        Map.of(
            "title",
            Templates.comment(title),
            "record",
            Templates.comment(run.recording().name()),
            "motions",
            motions,
            "recordStep",
            run.recording().first().timeStep(),
            "run",
            run));
  }

  /** The same for any template that includes the model's. */
  void add(ModelScript model, String template, String prefix, Map<String, Object> more)
      throws IOException {
    if (model.userScript().isPresent()) {
      UserFiles.copy(model.userScript().get(), folder);
      Files.writeString(
          folder.resolve("user-procedures.tcl"), Templates.source("user-procedures.tcl"));
    }
    Map<String, Object> values = new HashMap<>(model.values());
    values.putAll(more);
    values.put("modelTemplate", model.template());
    values.put("prefix", prefix);
    Files.writeString(folder.resolve(prefix + "run.tcl"), Templates.fill(template, values));
  }

  private String motionFile(GroundMotion motion) throws IOException {
    String name = motionFiles.get(motion);
    if (name == null) {
      name = "motion-" + (motionFiles.size() + 1) + ".txt";
      try (Writer writer = Files.newBufferedWriter(folder.resolve(name))) {
        // One zero is added, because OpenSees takes a path's last point as past its end.
        for (int i = 0; i <= motion.size(); i++) {
          writer.write(Templates.number(motion.sample(i)));
          writer.write('\n');
        }
      }
      motionFiles.put(motion, name);
    }
    return name;
  }
}
