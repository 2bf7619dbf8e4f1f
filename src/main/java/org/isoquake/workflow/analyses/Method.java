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
 * @param needsIsolation whether it applies only to a building with an isolation layer, so that an
 *     alternative without one leaves it out
 */
public record Method(
    String key,
    String help,
    Keys options,
    BiFunction<Section, Setup, Task> reader,
    boolean needsIsolation) {
  /** An analysis that applies to any building, isolated or not. */
  public Method(String key, String help, Keys options, BiFunction<Section, Setup, Task> reader) {
    this(key, help, options, reader, false);
  }

  /** The key that the methods stand under. */
  public static final String PARENT = "analyses";

  /** Its options, if the study asks for it. */
  public Optional<Entry> in(Setup setup) {
    return Optional.ofNullable(setup.file().root().entry().named().get(PARENT))
        .map(all -> all.named().get(key));
  }
}
