package org.isoquake.engine.fem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.structure.fem.BearingLink;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Freedom;
import org.isoquake.structure.fem.Node;
import org.isoquake.structure.fem.Vector3;

/**
 * Where each node's movements lie in a vector. The unknowns come first, in the order that gives the
 * matrix its narrowest band; then the ground's; then one place that stands for all the movements
 * which a plane frame lacks.
 */
final class Numbering {
  // A node's movements in space. A plane frame has X, Z and TURN_Y.
  static final int X = 0;
  static final int Y = 1;
  static final int Z = 2;
  static final int TURN_X = 3;
  static final int TURN_Y = 4;
  static final int TURN_Z = 5;

  private final int perNode;
  private final int[] starts;
  private final int unknowns;
  private final int size;

  Numbering(FiniteElementModel model) {
    perNode = model.spatial() ? 6 : 3;
    Comparator<Vector3> x = Comparator.comparingDouble(Vector3::x);
    Comparator<Vector3> y = Comparator.comparingDouble(Vector3::y);
    Comparator<Vector3> z = Comparator.comparingDouble(Vector3::z);
    List<int[]> joined =
        Stream.concat(
                model.members().stream().map(member -> new int[] {member.from(), member.to()}),
                Stream.concat(
                    model.elements(BearingLink.class).stream()
                        .filter(link -> !link.inverted())
                        .map(link -> new int[] {link.from(), link.to()}),
                    model.constraints().stream()
                        .map(
                            constraint ->
                                new int[] {constraint.retained(), constraint.constrained()})))
            .filter(ends -> Arrays.stream(ends).noneMatch(model::fixed))
            .toList();
    int[] ranks =
        Stream.of(
                z.thenComparing(y).thenComparing(x),
                x.thenComparing(y).thenComparing(z),
                y.thenComparing(x).thenComparing(z))
            .map(order -> ranks(model, order))
            .min(
                Comparator.comparingLong(
                    rank ->
                        joined.stream()
                            .mapToLong(ends -> Math.abs(rank[ends[0]] - rank[ends[1]]))
                            .sum()))
            .orElseThrow();
    int free =
        (int) IntStream.range(0, model.nodes().size()).filter(node -> !model.fixed(node)).count();
    unknowns = free * perNode;
    starts = Arrays.stream(ranks).map(rank -> rank * perNode).toArray();
    size = ranks.length * perNode + 1;
  }

  int unknowns() {
    return unknowns;
  }

  /** The length of a vector. */
  int size() {
    return size;
  }

  /** The place of one of a node's movements. */
  int place(int node, int movement) {
    if (perNode == 6) {
      return starts[node] + movement;
    }
    return movement % 2 == 0 ? starts[node] + movement / 2 : size - 1;
  }

  int place(int node, Freedom freedom) {
    return place(node, Freedom.SPATIAL.indexOf(freedom));
  }

  /** The unknowns of two nodes. */
  int[] unknownsOf(int first, int second) {
    return IntStream.of(starts[first], starts[second])
        .filter(start -> start < unknowns)
        .flatMap(start -> IntStream.range(start, start + perNode))
        .toArray();
  }

  private static int[] ranks(FiniteElementModel model, Comparator<Vector3> order) {
    List<Node> nodes = model.nodes();
    List<Integer> sorted =
        IntStream.range(0, nodes.size())
            .boxed()
            .sorted(
                Comparator.comparing(model::fixed)
                    .thenComparing(node -> nodes.get(node).place(), order))
            .toList();
    int[] ranks = new int[nodes.size()];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[sorted.get(rank)] = rank;
    }
    return ranks;
  }
}
