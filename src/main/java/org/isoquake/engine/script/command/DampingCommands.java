package org.isoquake.engine.script.command;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.engine.script.element.Rayleigh;

/**
 * Reads Rayleigh damping. A command reaches only the nodes and elements that exist when it is
 * called.
 */
record DampingCommands(NodeCommands nodes, Map<Integer, ElementDraft> elements) {
  private static final Pattern MEMBERS = Pattern.compile("-(ele|node)(Only)?(Range)?");

  void rayleigh(Arguments arguments) {
    assign(factors(arguments), nodes.all().stream(), elements.values().stream());
  }

  /** A region of elements includes their nodes, and one of nodes the elements between them. */
  void region(Arguments arguments) {
    arguments.integer();
    Matcher members = MEMBERS.matcher(arguments.peek(0));
    if (!members.matches()) {
      throw arguments.unknownOption();
    }
    arguments.word();
    int[] tags = arguments.integers();
    Set<Integer> listed = IntStream.of(tags).boxed().collect(Collectors.toSet());
    if (members.group(3) != null && tags.length != 2) {
      throw arguments.unsupported("a range without two ends");
    }
    IntPredicate named =
        members.group(3) == null
            ? listed::contains
            : tag -> Math.min(tags[0], tags[1]) <= tag && tag <= Math.max(tags[0], tags[1]);
    Rayleigh factors = arguments.flag("-rayleigh") ? factors(arguments) : Rayleigh.NONE;
    // OpenSees passes over a region whose factors are all zero.
    if (factors.equals(Rayleigh.NONE)) {
      return;
    }
    boolean only = members.group(2) != null;
    if (members.group(1).equals("ele")) {
      List<ElementDraft> own =
          elements.values().stream().filter(element -> named.test(element.tag)).toList();
      assign(
          factors,
          own.stream()
              .filter(any -> !only)
              .flatMap(element -> Stream.of(element.first, element.second)),
          own.stream());
    } else {
      assign(
          factors,
          nodes.all().stream().filter(node -> named.test(node.tag)),
          elements.values().stream()
              .filter(
                  element ->
                      !only && named.test(element.first.tag) && named.test(element.second.tag)));
    }
  }

  private static Rayleigh factors(Arguments arguments) {
    return new Rayleigh(
        arguments.number(), arguments.number(), arguments.number(), arguments.number());
  }

  private static void assign(
      Rayleigh factors, Stream<NodeDraft> nodes, Stream<ElementDraft> elements) {
    nodes.forEach(node -> node.onMass = factors.onMass());
    elements.forEach(element -> element.rayleigh = factors);
  }
}
