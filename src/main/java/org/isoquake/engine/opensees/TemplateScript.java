package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isoquake.engine.Run;

/** A model of isoquake's own, which a Tcl template builds. */
interface TemplateScript extends ModelScript {
  /** The template that builds the model, and defines the macros that a run's template calls. */
  String template();

  /** What that template is filled with. */
  Map<String, Object> values();

  /** What it needs besides, for a run. */
  Map<String, Object> values(Run run);

  @Override
  default void write(ScriptFolder folder, String prefix, String title, Run run) throws IOException {
    Map<String, Object> more = new HashMap<>(values(run));
    more.putAll(
        Map.of(
            "title",
            Templates.comment(title),
            "record",
            Templates.comment(run.recording().name()),
            "motions",
            folder.motionFiles(run),
            "recordStep",
            run.recording().first().timeStep(),
            "run",
            run));
    write(folder, prefix, "run.tcl.ftl", more);
  }

  /** Writes any template that includes the model's. */
  default void write(ScriptFolder folder, String prefix, String outer, Map<String, Object> more)
      throws IOException {
    Map<String, Object> values = new HashMap<>(values());
    values.putAll(more);
    values.put("modelTemplate", template());
    values.put("prefix", prefix);
    folder.include(List.of("procedures.tcl"));
    folder.write(prefix + "run.tcl", outer, values);
  }
}
