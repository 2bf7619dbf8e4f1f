package org.isoquake.engine.script.command;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Reads the commands that define nodes, their masses and their supports. */
final class NodeCommands {
  private final Map<Integer, NodeDraft> nodes = new LinkedHashMap<>();
  private final Definitions definitions;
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
    named(arguments).fix(arguments.integers());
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
        .forEach(node -> node.fix(flags));
  }
}
