package org.isoquake.engine.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Which equations a matrix couples. */
public final class Graph {
  private final int[][] neighbours;

  /** The graph of all the entries of these square matrices and their transposes. */
  public Graph(SparseMatrix... matrices) {
    int size = matrices[0].height();
    SparseMatrix.Builder links = new SparseMatrix.Builder(size, size);
    for (SparseMatrix matrix : matrices) {
      for (int row = 0; row < size; row++) {
        for (int column : matrix.columns(row)) {
          links.add(row, column, 1);
          links.add(column, row, 1);
        }
      }
    }
    SparseMatrix linked = links.build();
    neighbours = IntStream.range(0, size).mapToObj(linked::columns).toArray(int[][]::new);
  }

  /** The equations that one is coupled to, which may include itself. */
  public int[] neighbours(int equation) {
    return neighbours[equation];
  }

  /** The connected groups of some equations, each in reverse Cuthill-McKee order. */
  public List<int[]> groups(IntPredicate included) {
    BitSet open = new BitSet();
    IntStream.range(0, neighbours.length).filter(included).forEach(open::set);
    List<int[]> groups = new ArrayList<>();
    while (!open.isEmpty()) {
      // Each search starts where the last one ended, which approaches an end of the structure.
      int[] best = searchFrom(open.nextSetBit(0), open);
      int[] last = best;
      for (int search = 0; search < 2 && best.length > 2; search++) {
        last = searchFrom(last[0], open);
        best = entries(last) < entries(best) ? last : best;
      }
      IntStream.of(best).forEach(open::clear);
      groups.add(best);
    }
    return groups;
  }

  /** All the equations, in an order that keeps the skyline low. */
  public int[] order() {
    return groups(any -> true).stream().flatMapToInt(IntStream::of).toArray();
  }

  /** For some equations in an order, the first place that each is coupled to. */
  public int[] skyline(int[] order) {
    int[] places = new int[neighbours.length];
    Arrays.fill(places, Integer.MAX_VALUE);
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    int[] firsts = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      firsts[place] = place;
      for (int other : neighbours[order[place]]) {
        firsts[place] = Math.min(firsts[place], places[other]);
      }
    }
    return firsts;
  }

  /** The number of entries of the factors of some equations in an order. */
  public long entries(int[] order) {
    int[] firsts = skyline(order);
    return IntStream.range(0, firsts.length).mapToLong(i -> 1 + 2L * (i - firsts[i])).sum();
  }

  private int[] searchFrom(int start, BitSet open) {
    BitSet left = (BitSet) open.clone();
    // The degree is in the upper half of each entry, so that sorting puts the lowest first.
    long[] queue = new long[open.cardinality()];
    int count = 0;
    queue[count++] = start;
    left.clear(start);
    for (int next = 0; next < count; next++) {
      int from = count;
      for (int other : neighbours[(int) queue[next]]) {
        if (left.get(other)) {
          left.clear(other);
          queue[count++] = ((long) neighbours[other].length << Integer.SIZE) | other;
        }
      }
      Arrays.sort(queue, from, count);
    }
    int[] reversed = new int[count];
    Arrays.setAll(reversed, i -> (int) queue[reversed.length - 1 - i]);
    return reversed;
  }
}
