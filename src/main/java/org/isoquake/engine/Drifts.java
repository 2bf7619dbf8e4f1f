package org.isoquake.engine;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.structure.fem.FiniteElementModel;

/** The sways of a frame's outermost frames. */
public final class Drifts {
  private final FiniteElementModel model;

  /** For each level and edge: the direction, the two feet and the two heads. */
  private final int[][][] edges;

  public Drifts(FiniteElementModel model) {
    this.model = model;
    edges =
        model.floors().stream()
            .map(
                floor ->
                    floor.edges().stream()
                        .map(
                            edge ->
                                Stream.of(List.of(edge.direction()), edge.feet(), edge.heads())
                                    .flatMap(List::stream)
                                    .mapToInt(node -> node)
                                    .toArray())
                        .toArray(int[][]::new))
            .toArray(int[][][]::new);
  }

  /** The largest drift ratio of any storey. */
  public double largest(NodalField moved) {
    return IntStream.range(0, edges.length)
        .filter(level -> model.floors().get(level).height() > 0)
        .mapToDouble(
            level -> Math.max(Math.abs(of(level, 0, moved)), Math.abs(of(level, 1, moved))))
        .max()
        .orElse(0);
  }

  /**
   * A storey's drift ratio along x (0) or y (1), with its sign, in the frame where it is largest.
   */
  double of(int level, int direction, NodalField moved) {
    double largest = 0;
    for (int[] edge : edges[level]) {
      largest =
          edge[0] == direction ? ModelRecorder.farther(largest, across(edge, moved)) : largest;
    }
    return largest / model.floors().get(level).height();
  }

  private static double across(int[] edge, NodalField moved) {
    int direction = edge[0];
    return (moved.at(edge[3], direction)
            - moved.at(edge[1], direction)
            + moved.at(edge[4], direction)
            - moved.at(edge[2], direction))
        / 2;
  }
}
