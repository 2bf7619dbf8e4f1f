package org.isoquake.engine.script.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

  /** The patterns that have acted in an analysis. */
  private final Set<Integer> analysedPatterns = new HashSet<>();

  /** For each loaded place and direction, the sign of its load in each pattern. */
  private final Map<Loaded, Map<Integer, Double>> loaded = new HashMap<>();

  private record Loaded(Object place, int direction) {}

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
    requireGrowth(node, factor, values, arguments);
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
            element -> {
              later(
                  () -> {
                    element.load = element.load.plus(factor, load);
                    element.loadedBy = arguments;
                  });
              requireGrowth(
                  element, factor, new double[] {load.axial(), alongY, alongZ}, arguments);
            });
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

  /** Notes that all the patterns so far act in an analysis. */
  void analyse() {
    analysedPatterns.addAll(loads.keySet());
  }

  /** A load that has acted and is taken away may have left the model yielded. */
  void remove(Arguments arguments) {
    int tag = arguments.integer();
    if (analysedPatterns.contains(tag)) {
      throw arguments.unsupportedUse("the removal of a load pattern that has already acted");
    }
    loads.remove(tag);
  }

  /** Puts the loads of the patterns that act on their nodes and elements. */
  void finish() {
    loads.forEach(
        (tag, actions) ->
            actions.stream().filter(any -> factors.containsKey(tag)).forEach(Runnable::run));
  }

  /**
   * All the loads are applied together, which is right only if no later one undoes an earlier one.
   */
  private void requireGrowth(Object place, double factor, double[] values, Arguments arguments) {
    for (int direction = 0; direction < values.length; direction++) {
      double sign = Math.signum(factor * values[direction]);
      Map<Integer, Double> signs =
          loaded.computeIfAbsent(new Loaded(place, direction), any -> new HashMap<>());
      if (signs.entrySet().stream()
          .anyMatch(
              earlier ->
                  analysedPatterns.contains(earlier.getKey()) && earlier.getValue() * sign < 0)) {
        refuse(arguments.unsupportedUse("a load that reverses one that has already acted"));
      }
      signs.put(pattern, sign);
    }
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
