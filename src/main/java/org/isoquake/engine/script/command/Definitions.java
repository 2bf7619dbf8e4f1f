package org.isoquake.engine.script.command;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.isoquake.structure.Language;

/**
 * The materials, sections and other tagged definitions of a script. One that the engine lacks does
 * no harm until something uses it.
 */
final class Definitions {
  private record Name(Class<?> kind, int tag) {}

  private final Language language;
  private final Map<Name, Object> defined = new HashMap<>();
  private int dimensions;

  Definitions(Language language) {
    this.language = language;
  }

  Language language() {
    return language;
  }

  int dimensions() {
    return dimensions;
  }

  void setDimensions(int count) {
    dimensions = count;
  }

  /** Keeps a definition, or else the reason why it is unsupported. */
  void define(Class<?> kind, int tag, Supplier<?> reader, Arguments arguments) {
    Object definition;
    try {
      definition = reader.get();
      arguments.end();
    } catch (UnsupportedException lack) {
      definition = lack;
    }
    // Whether the first or the second definition holds depends on the build of OpenSees.
    Object earlier = defined.put(new Name(kind, tag), definition);
    if (earlier != null && !earlier.equals(definition)) {
      defined.put(
          new Name(kind, tag), arguments.unsupported("a second definition of the tag " + tag));
    }
  }

  <T> Optional<T> find(Class<T> kind, int tag) {
    Object definition = defined.get(new Name(kind, tag));
    if (definition instanceof UnsupportedException lack) {
      throw lack;
    }
    return Optional.ofNullable(definition).map(kind::cast);
  }
}
