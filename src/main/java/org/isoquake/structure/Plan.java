package org.isoquake.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The grid of a frame's columns. A plane frame has no bays in y, and carries a strip of floor.
 *
 * @param tributaryWidth of a plane frame's floor
 * @param omitted the crossings of the grid that have no column
 * @param spansX whether slabs span one way, onto the beams along x; otherwise two ways
 */
public record Plan(
    List<Double> baysX,
    List<Double> baysY,
    double tributaryWidth,
    List<Crossing> omitted,
    boolean spansX) {
  /** A crossing of grid lines, each counted from 0. */
  public record Crossing(int i, int j) {}

  /**
   * A beam.
   *
   * @param from the place of its first column in {@link #columns}
   * @param tributaryWidth the floor area that it carries, over its length
   */
  public record Span(
      int from, int to, boolean alongX, double length, double tributaryWidth, boolean onOutline) {}

  public boolean spatial() {
    return !baysY.isEmpty();
  }

  /** The columns, line by line, with x changing fastest. */
  public List<Crossing> columns() {
    return IntStream.rangeClosed(0, baysY.size())
        .boxed()
        .flatMap(j -> IntStream.rangeClosed(0, baysX.size()).mapToObj(i -> new Crossing(i, j)))
        .filter(this::stands)
        .toList();
  }

  public double x(Crossing column) {
    return baysX.stream().limit(column.i).mapToDouble(bay -> bay).sum();
  }

  public double y(Crossing column) {
    return baysY.stream().limit(column.j).mapToDouble(bay -> bay).sum();
  }

  public double lengthX() {
    return x(new Crossing(baysX.size(), 0));
  }

  public double lengthY() {
    return y(new Crossing(0, baysY.size()));
  }

  public double between(Crossing first, Crossing second) {
    return Math.hypot(x(second) - x(first), y(second) - y(first));
  }

  /** The same grid, without some more of its columns. */
  public Plan without(List<Crossing> more) {
    return more.isEmpty()
        ? this
        : new Plan(
            baysX,
            baysY,
            tributaryWidth,
            Stream.concat(omitted.stream(), more.stream()).toList(),
            spansX);
  }

  /** The first column that no beams join to the first of all, if the floor is in pieces. */
  public Optional<Crossing> apart() {
    List<Crossing> columns = columns();
    List<Span> spans = spans();
    BitSet joined = new BitSet();
    joined.set(0);
    for (int before = 0; before < joined.cardinality(); ) {
      before = joined.cardinality();
      spans.stream()
          .filter(span -> joined.get(span.from) != joined.get(span.to))
          .forEach(span -> IntStream.of(span.from, span.to).forEach(joined::set));
    }
    return columns.stream().skip(joined.nextClearBit(0)).findFirst();
  }

  /** How many slabs meet at a column: 1 at a corner, 4 inside. In a plane frame, 1 at an end. */
  public int slabsAt(Crossing column) {
    if (!spatial()) {
      long neighbours =
          IntStream.of(column.i - 1, column.i + 1)
              .filter(i -> i >= 0 && i <= baysX.size() && stands(new Crossing(i, 0)))
              .count();
      return (int) (neighbours * neighbours);
    }
    return (int)
        IntStream.range(0, 4).filter(k -> hasSlab(column.i - k % 2, column.j - k / 2)).count();
  }

  /** The beams of one floor. */
  public List<Span> spans() {
    List<Crossing> columns = columns();
    List<Span> spans = new ArrayList<>();
    for (int from = 0; from < columns.size(); from++) {
      int i = columns.get(from).i;
      int j = columns.get(from).j;
      int east = columns.indexOf(new Crossing(i + 1, j));
      int north = columns.indexOf(new Crossing(i, j + 1));
      if (east >= 0) {
        spans.add(
            new Span(
                from,
                east,
                true,
                baysX.get(i),
                spatial() ? share(i, j, true) + share(i, j - 1, true) : tributaryWidth,
                spatial() && !(hasSlab(i, j) && hasSlab(i, j - 1))));
      }
      if (north >= 0) {
        spans.add(
            new Span(
                from,
                north,
                false,
                baysY.get(j),
                share(i, j, false) + share(i - 1, j, false),
                !(hasSlab(i, j) && hasSlab(i - 1, j))));
      }
    }
    return spans;
  }

  /**
   * The two outermost frames that resist excitation along x (0) or y (1), each by its end columns.
   */
  public List<int[]> outerFrames(int direction) {
    List<Crossing> columns = columns();
    ToIntFunction<Crossing> line = direction == 0 ? Crossing::j : Crossing::i;
    IntSummaryStatistics lines = columns.stream().mapToInt(line).summaryStatistics();
    return IntStream.of(lines.getMin(), lines.getMax())
        .distinct()
        .mapToObj(
            wanted -> {
              int[] members =
                  IntStream.range(0, columns.size())
                      .filter(c -> line.applyAsInt(columns.get(c)) == wanted)
                      .toArray();
              return new int[] {members[0], members[members.length - 1]};
            })
        .toList();
  }

  /** The width that a slab gives to a beam on its edge, by lines at 45 degrees from its corners. */
  private double share(int i, int j, boolean alongX) {
    if (!hasSlab(i, j)) {
      return 0;
    }
    double along = alongX ? baysX.get(i) : baysY.get(j);
    double across = alongX ? baysY.get(j) : baysX.get(i);
    if (spansX) {
      return alongX ? across / 2 : 0;
    }
    return along <= across ? along / 4 : across / 2 * (1 - across / (2 * along));
  }

  /** Whether the bay that starts at these grid lines has its four columns. */
  public boolean hasSlab(int i, int j) {
    return i >= 0
        && j >= 0
        && i < baysX.size()
        && j < baysY.size()
        && IntStream.range(0, 4).allMatch(k -> stands(new Crossing(i + k % 2, j + k / 2)));
  }

  private boolean stands(Crossing crossing) {
    return !omitted.contains(crossing);
  }
}
