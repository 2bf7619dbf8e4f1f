package org.isoquake.engine.script.command;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isoquake.structure.fem.Freedom;

/** Reads the commands that define nodes, their masses and their supports. */
final class NodeCommands {
  private final Map<Integer, NodeDraft> nodes = new LinkedHashMap<>();
  private final Definitions definitions;
  private final Map<NodeDraft, Set<Freedom>> analysedSupports = new HashMap<>();
  private final Map<NodeDraft, Arguments> lastSupportCommands = new LinkedHashMap<>();
  private int freedomCount;

  NodeCommands(Definitions definitions) {
    this.definitions = definitions;
  }

  Collection<NodeDraft> all() {
    return nodes.values();
  }

  /** Reads the tag of a node. */
  NodeDraft named(Arguments arguments) {
    int tag = arguments.integer();
    return Optional.ofNullable(nodes.get(tag))
        .orElseThrow(() -> arguments.unsupported("the unknown node " + tag));
  }

  void model(Arguments arguments) {
    if (!arguments.flag("basic", "Basic", "BasicBuilder", "basicBuilder")) {
      throw arguments.unknownOption();
    }
    arguments.flag("-ndm", "-NDM");
    int dimensions = arguments.integer();
    arguments.flag("-ndf", "-NDF");
    definitions.setDimensions(dimensions);
    freedomCount = arguments.hasNumber() ? arguments.integer() : dimensions * (dimensions + 1) / 2;
  }

  void node(Arguments arguments) {
    int tag = arguments.integer();
    int dimensions = definitions.dimensions();
    // OpenSees passes over coordinates beyond the model's dimensions.
    double[] place = arguments.numbers();
    int count = arguments.flag("-ndf") ? arguments.integer() : freedomCount;
    if (place.length < dimensions
        || (count != dimensions && count != dimensions * (dimensions + 1) / 2)) {
      throw arguments.unsupported("the number of coordinates or degrees of freedom");
    }
    NodeDraft node = new NodeDraft(nodes.size(), tag, Arrays.copyOf(place, dimensions), count);
    if (nodes.putIfAbsent(tag, node) != null) {
      throw arguments.unsupported("a second definition of the tag " + tag);
    }
    if (arguments.flag("-mass")) {
      node.setMasses(node.values(arguments));
    }
  }

  void mass(Arguments arguments) {
    NodeDraft node = named(arguments);
    node.setMasses(node.values(arguments));
    // Values beyond the node's degrees of freedom have no effect.
    arguments.numbers();
  }

  void fix(Arguments arguments) {
    supported(named(arguments), arguments).fix(arguments.integers());
  }

  /** The command remove sp, with a node and one of its degrees of freedom. */
  void release(Arguments arguments) {
    if (arguments.remaining() != 2) {
      throw arguments.unsupported("a support named by its tag or its pattern");
    }
    NodeDraft node = supported(named(arguments), arguments);
    node.release(node.freedom(arguments));
  }

  /**
   * Checks that the supports are those of every earlier analysis. In between, a script may change
   * them, as it does to find the periods of the fixed-base building.
   */
  void requireSameSupports() {
    all().forEach(node -> analysedSupports.computeIfAbsent(node, NodeDraft::restraints));
    lastSupportCommands.forEach(
        (node, command) -> {
          if (!node.restraints().equals(analysedSupports.get(node))) {
            throw command.afterAnalysis();
          }
        });
  }

  private NodeDraft supported(NodeDraft node, Arguments command) {
    lastSupportCommands.put(node, command);
    return node;
  }

  /** The commands fixX, fixY and fixZ. */
  void fixPlane(Arguments arguments, int axis) {
    double coordinate = arguments.number();
    int[] flags = arguments.integers();
    double tolerance = arguments.flag("-tol") ? arguments.number() : 1e-10;
    all().stream()
        .filter(
            node ->
                axis < node.dimensions && Math.abs(node.coordinate(axis) - coordinate) < tolerance)
        .forEach(node -> supported(node, arguments).fix(flags));
  }
}
