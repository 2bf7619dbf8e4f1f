package org.isoquake.engine.script.command;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.engine.capture.Command;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.law.uniaxial.UniaxialLaw;

/**
 * The types of material, section and element that the built-in engine knows, with their readers.
 */
final class Vocabulary {
  /** A command of the form "NAME TYPE TAG ...", which defines something of one kind. */
  record Family<T>(Class<T> kind, Map<String, Function<Arguments, ? extends T>> readers) {
    /** Registers a type under its spellings. The reader gets the arguments after the tag. */
    void add(Function<Arguments, ? extends T> reader, String... spellings) {
      Stream.of(spellings).forEach(spelling -> readers.put(spelling, reader));
    }
  }

  private final Map<String, Family<?>> families = new HashMap<>();
  private final Map<String, BiFunction<Arguments, Ends, Behaviour>> elements = new HashMap<>();
  private final Family<UniaxialLaw> materials = family("uniaxialMaterial", UniaxialLaw.class);

  Vocabulary() {
    SimpleMaterials.register(this);
    HingeMaterials.register(this);
    ConcreteMaterials.register(this);
    MemberElements.register(this);
    LinkElements.register(this);
    FibreElements.register(this);
    RubberBearings.register(this);
    SlidingBearings.register(this);
  }

  /** Registers a command that defines something, such as {@code geomTransf}. */
  <T> Family<T> family(String command, Class<T> kind) {
    Family<T> family = new Family<>(kind, new HashMap<>());
    families.put(command, family);
    return family;
  }

  /** Registers a type of uniaxial material. The reader gets the arguments after the tag. */
  void material(Function<Arguments, ? extends UniaxialLaw> reader, String... spellings) {
    materials.add(reader, spellings);
  }

  /** Registers a type of element. The reader gets the arguments after the tag and the two nodes. */
  void element(BiFunction<Arguments, Ends, Behaviour> reader, String... spellings) {
    Stream.of(spellings).forEach(spelling -> elements.put(spelling, reader));
  }

  Optional<BiFunction<Arguments, Ends, Behaviour>> element(String type) {
    return Optional.ofNullable(elements.get(type));
  }

  /** Reads a command if it defines something, and says whether it does. */
  boolean define(Command command, List<Command> body, Definitions definitions) {
    Family<?> family = families.get(command.name());
    if (family == null) {
      return false;
    }
    Arguments arguments = new Arguments(command, 1, body, definitions);
    int tag = arguments.integer();
    definitions.define(
        family.kind(),
        tag,
        () ->
            Optional.ofNullable(family.readers().get(command.words().get(0)))
                .orElseThrow(arguments::unknownCommand)
                .apply(arguments),
        arguments);
    return true;
  }
}
