package org.isoquake.engine.script.command;

import java.util.function.BiFunction;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Rayleigh;
import org.isoquake.engine.script.element.ScriptElement;
import org.jspecify.annotations.Nullable;

/** An element while its script is still being read. */
final class ElementDraft {
  final int tag;
  final NodeDraft first;
  final NodeDraft second;
  MemberLoad load = MemberLoad.NONE;
  Rayleigh rayleigh = Rayleigh.NONE;

  /** The last command that loaded it. */
  @Nullable Arguments loadedBy;

  private final Arguments arguments;
  private final BiFunction<Arguments, Ends, Behaviour> reader;

  ElementDraft(
      Arguments arguments, BiFunction<Arguments, Ends, Behaviour> reader, NodeCommands nodes) {
    this.arguments = arguments;
    this.reader = reader;
    tag = arguments.integer();
    first = nodes.named(arguments);
    second = nodes.named(arguments);
  }

  /** Reads the rest of its command. That waits until the supports of its nodes are known. */
  ScriptElement finish(Definitions definitions) {
    if (first.dimensions != second.dimensions || first.freedoms.length != second.freedoms.length) {
      throw arguments.unsupported("the use between different kinds of node");
    }
    definitions.setDimensions(first.dimensions);
    Ends ends = new Ends(first.node(), second.node(), first.dimensions, first.freedoms.length);
    Behaviour behaviour = reader.apply(arguments, ends);
    arguments.end();
    if (loadedBy != null && !behaviour.takesLoad()) {
      throw loadedBy.unsupported("the use on element " + tag);
    }
    return new ScriptElement(
        tag,
        first.index,
        second.index,
        ends,
        behaviour,
        load,
        behaviour.takesRayleigh() ? rayleigh : Rayleigh.NONE);
  }
}
