package org.isoquake.workflow.analyses;

import java.util.Optional;
import java.util.function.BiFunction;
import org.isoquake.input.Entry;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.workflow.setup.Setup;

/**
 * An analysis that a study can ask for.
 *
 * @param key its key under {@code analyses}
 * @param options its own keys, which {@code reader} reads
 */
public record Method(
    String key, String help, Keys options, BiFunction<Section, Setup, Task> reader) {
  /** The key that the methods stand under. */
  public static final String PARENT = "analyses";

  /** Its options, if the study asks for it. */
  public Optional<Entry> in(Setup setup) {
    return Optional.ofNullable(setup.file().root().entry().named().get(PARENT))
        .map(all -> all.named().get(key));
  }
}
