package org.isoquake.engine.script.solver;

import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.algebra.Graph;
import org.isoquake.engine.algebra.Skyline;
import org.isoquake.engine.algebra.SparseMatrix;

/**
 * Static condensation (Guyan 1965) of the degrees of freedom for which it is exact: those without
 * mass, which only linear parts load, and whose damping is proportional to their stiffness.
 *
 * @param system the equations that remain, in an order that keeps their skyline low
 * @param kept the original number of each of them
 * @param recovery gives every original displacement from those that remain
 * @param underLoad what the whole gravity load adds to each original displacement
 */
record Condensation(LinearSystem system, int[] kept, SparseMatrix recovery, double[] underLoad) {
  static Condensation of(LinearSystem whole) {
    int size = whole.size();
    Graph graph = whole.graph();
    double costOfEquation =
        (graph.entries(graph.order()) + whole.stiffness().entries()) / (double) size;
    SparseMatrix readers = whole.coupling().transposed();
    BitSet removed = new BitSet();
    SparseMatrix.Builder shapes = new SparseMatrix.Builder(size, size);
    double[] underLoad = new double[size];
    for (int[] group : graph.groups(equation -> follows(whole, equation))) {
      BitSet around = new BitSet();
      IntStream.of(group)
          .forEach(i -> IntStream.of(whole.stiffness().columns(i)).forEach(around::set));
      IntStream.of(group).forEach(around::clear);
      int[] boundary = around.stream().toArray();
      long read = IntStream.of(group).filter(i -> readers.columns(i).length > 0).count();
      // The boundary becomes a full matrix, which may cost more than the equations that it
      // replaces.
      if (boundary.length * (2.0 * boundary.length + read)
          > costOfEquation * (group.length + boundary.length)) {
        continue;
      }
      Skyline interior = new Skyline(graph.skyline(group));
      interior.set(whole.stiffness().part(group, group));
      if (!interior.factorise()) {
        continue;
      }
      for (int column : boundary) {
        double[] shape =
            IntStream.of(group).mapToDouble(i -> -whole.stiffness().at(i, column)).toArray();
        interior.solve(shape);
        IntStream.range(0, group.length).forEach(i -> shapes.add(group[i], column, shape[i]));
      }
      double[] deflection = IntStream.of(group).mapToDouble(i -> whole.load()[i]).toArray();
      interior.solve(deflection);
      IntStream.range(0, group.length).forEach(i -> underLoad[group[i]] = deflection[i]);
      IntStream.of(group).forEach(removed::set);
    }
    int[] left = IntStream.range(0, size).filter(i -> !removed.get(i)).toArray();
    IntStream.of(left).forEach(i -> shapes.add(i, i, 1));
    SparseMatrix recovery = shapes.build();
    SparseMatrix keep = SparseMatrix.selecting(left, size);
    SparseMatrix onlyKept = keep.transposed().times(keep);
    LinearSystem condensed =
        new LinearSystem(
            onlyKept.times(whole.stiffness()).times(recovery),
            onlyKept.times(whole.damping()).times(recovery),
            whole.mass(),
            whole.coupling(),
            size == 0
                ? whole.load()
                : MathArrays.ebeSubtract(whole.load(), whole.stiffness().times(underLoad)),
            whole.inertia());
    int[] kept =
        condensed.graph().groups(i -> !removed.get(i)).stream()
            .flatMapToInt(IntStream::of)
            .toArray();
    return new Condensation(
        condensed.part(kept),
        kept,
        recovery.times(SparseMatrix.selecting(kept, size).transposed()),
        underLoad);
  }

  /** Whether an equation holds statically at every instant. */
  private static boolean follows(LinearSystem system, int equation) {
    double diagonal = system.stiffness().at(equation, equation);
    if (system.mass().columns(equation).length > 0
        || system.coupling().columns(equation).length > 0
        || !(diagonal > 0)) {
      return false;
    }
    double ratio = system.damping().at(equation, equation) / diagonal;
    return Stream.of(system.stiffness(), system.damping())
        .flatMapToInt(matrix -> IntStream.of(matrix.columns(equation)))
        .allMatch(
            other ->
                Math.abs(
                        system.damping().at(equation, other)
                            - ratio * system.stiffness().at(equation, other))
                    <= 1e-12
                        * ratio
                        * Math.sqrt(diagonal * Math.abs(system.stiffness().at(other, other))));
  }
}
