package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.isoquake.engine.Contact;
import org.isoquake.engine.Run;

/** A model of isoquake's own, which a Tcl template builds. */
interface TemplateScript {
  /** How many numbers LeadRubberX records as its parameters. */
  int CORE_PARAMETERS = 6;

  /** The place among those of its core's rise in temperature. */
  int CORE_TEMPERATURE = 4;

  /** The template that builds the model, and defines the macros that a run's template calls. */
  String template();

  /** What that template is filled with. */
  Map<String, Object> values();

  /** What it needs besides, for a run. */
  Map<String, Object> values(Run run);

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
            "settlingSteps",
            Contact.settlingSteps(run),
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

  /** The arguments of {@code isoquake::contact}, in a model with so many horizontal directions. */
  static List<List<Object>> contacts(List<Contact> contacts, IntUnaryOperator tag, int directions) {
    return contacts.stream()
        .map(
            contact ->
                List.<Object>of(
                    contact.kind().name().toLowerCase(Locale.ROOT),
                    tag.applyAsInt(contact.below()),
                    tag.applyAsInt(contact.above()),
                    1 + Math.min(contact.direction(), directions),
                    contact.threshold(),
                    contact.parts()))
        .toList();
  }
}
