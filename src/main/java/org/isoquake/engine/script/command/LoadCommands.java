package org.isoquake.engine.script.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.structure.fem.Freedom;

/**
 * Reads load patterns. Each load counts with the factor that its pattern has during the earthquake.
 */
final class LoadCommands {
  private final Map<Integer, Double> factors;
  private final NodeCommands nodes;
  private final Map<Integer, ElementDraft> elements;
  private final Map<Integer, List<Runnable>> loads = new LinkedHashMap<>();
  private int pattern;

  LoadCommands(
      Map<Integer, Double> factors, NodeCommands nodes, Map<Integer, ElementDraft> elements) {
    this.factors = factors;
    this.nodes = nodes;
    this.elements = elements;
  }

  /** A pattern that takes the tag of a removed one replaces its loads. */
  void pattern(Arguments arguments) {
    String type = arguments.word();
    pattern = arguments.integer();
    loads.put(pattern, new ArrayList<>());
    if (!type.equals("Plain")) {
      refuse(arguments.unsupported("a constant load of the type " + type));
    }
    arguments.skipRest();
  }

  void load(Arguments arguments) {
    NodeDraft node = nodes.named(arguments);
    double[] values = node.values(arguments);
    // Values beyond the node's degrees of freedom have no effect.
    arguments.numbers();
    double factor = factor();
    later(() -> Arrays.setAll(node.loads, i -> node.loads[i] + factor * values[i]));
  }

  void elementLoad(Arguments arguments) {
    int[] tags =
        arguments.flag("-ele")
            ? arguments.integers()
            : arguments.flag("-range")
                ? IntStream.rangeClosed(arguments.integer(), arguments.integer()).toArray()
                : new int[0];
    if (!arguments.flag("-type") || !arguments.flag("-beamUniform", "beamUniform")) {
      refuse(arguments.unknownOption());
      arguments.skipRest();
      return;
    }
    double alongY = arguments.number();
    double alongZ = arguments.dimensions() == 3 ? arguments.number() : 0;
    MemberLoad load = new MemberLoad(arguments.numberOr(0), alongY, alongZ);
    double factor = factor();
    // An element that is missing here has been refused, or OpenSees has passed over it too.
    IntStream.of(tags)
        .mapToObj(elements::get)
        .filter(Objects::nonNull)
        .forEach(
            element ->
                later(
                    () -> {
                      element.load = element.load.plus(factor, load);
                      element.loadedBy = arguments;
                    }));
  }

  /**
   * An imposed displacement, which matters only in a pattern that acts. One of zero that is there
   * from the start is a support.
   */
  void imposed(Arguments arguments, boolean analysed) {
    later(
        () -> {
          NodeDraft node = nodes.named(arguments);
          Freedom freedom = node.freedom(arguments);
          if (arguments.number() != 0) {
            throw arguments.unsupported("a displacement other than zero");
          } else if (analysed) {
            throw arguments.afterAnalysis();
          }
          arguments.end();
          node.hold(freedom);
        });
  }

  /** Puts the loads of the patterns that act on their nodes and elements. */
  void finish() {
    loads.forEach(
        (tag, actions) ->
            actions.stream().filter(any -> factors.containsKey(tag)).forEach(Runnable::run));
  }

  private double factor() {
    return factors.getOrDefault(pattern, 0.0);
  }

  private void refuse(UnsupportedException lack) {
    if (factor() != 0) {
      later(
          () -> {
            throw lack;
          });
    }
  }

  private void later(Runnable action) {
    loads.computeIfAbsent(pattern, tag -> new ArrayList<>()).add(action);
  }
}
