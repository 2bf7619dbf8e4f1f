package org.isoquake.engine.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.ModelException;

/** The lowest modes of a frame's tangent, by subspace iteration (Bathe and Wilson 1972). */
final class Modes {
  private static final int SPARE_VECTORS = 6;
  private static final int MOST_ITERATIONS = 200;
  private static final double SETTLED = 1e-9;

  private final Equilibrium statics;
  private final Assembly frame;
  private final int unknowns;

  /** A mode, whose shape is by the frame's numbering. */
  record Pair(double eigenvalue, double[] shape) {}

  Modes(Equilibrium statics) {
    this.statics = statics;
    frame = statics.frame;
    unknowns = frame.numbering.unknowns();
  }

  /**
   * So many modes, from the lowest.
   *
   * @throws ModelException if an eigenvalue is at or below zero
   */
  List<Pair> lowest(int count) {
    statics.retune();
    double[] masses = frame.masses.clone();
    frame.constraints.gather(masses);
    int massive = (int) Arrays.stream(masses, 0, unknowns).filter(mass -> mass != 0).count();
    Random random = new Random(1);
    List<double[]> basis = new ArrayList<>();
    for (int i = 0; i < Math.min(massive, count + SPARE_VECTORS); i++) {
      double[] vector = frame.vector();
      Arrays.setAll(vector, place -> place < unknowns ? random.nextDouble() - 0.5 : 0);
      frame.constraints.spread(vector);
      basis.add(vector);
    }
    List<Pair> pairs = improve(basis);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      List<Pair> before = pairs;
      List<Pair> after = improve(before.stream().map(Pair::shape).toList());
      pairs = after;
      if (IntStream.range(0, count)
          .allMatch(
              m -> Math.abs(after.get(m).eigenvalue / before.get(m).eigenvalue - 1) < SETTLED)) {
        break;
      }
    }
    if (!pairs.stream().allMatch(pair -> pair.eigenvalue > 0)) {
      throw ModelException.underGravity(
          "the frame buckles under gravity: an eigenvalue is not above zero");
    }
    return pairs.subList(0, count);
  }

  /** One inverse iteration, and Rayleigh and Ritz's method on the flexibility. */
  private List<Pair> improve(List<double[]> basis) {
    int size = basis.size();
    double[][] forces = new double[size][];
    double[][] deflections = new double[size][];
    for (int i = 0; i < size; i++) {
      double[] vector = basis.get(i);
      for (int j = 0; j < i; j++) {
        Vectors.add(-Vectors.dot(forces[j], vector, unknowns), basis.get(j), vector, unknowns);
      }
      forces[i] = MathArrays.ebeMultiply(frame.masses, vector);
      double scale = 1 / Math.sqrt(Vectors.dot(forces[i], vector, unknowns));
      Vectors.scale(scale, vector, unknowns);
      Vectors.scale(scale, forces[i], unknowns);
      deflections[i] = frame.vector();
      statics.tangent.solve(forces[i], deflections[i], 1e-8 * Vectors.norm(forces[i], unknowns));
    }
    double[][] flexibility = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double half = Vectors.dot(forces[i], deflections[j], unknowns) / 2;
        flexibility[i][j] += half;
        flexibility[j][i] += half;
      }
    }
    if (!Arrays.stream(flexibility).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw ModelException.underGravity("the frame is a mechanism under gravity");
    }
    EigenDecomposition small = new EigenDecomposition(new Array2DRowRealMatrix(flexibility, false));
    List<Pair> pairs = new ArrayList<>();
    for (int m = 0; m < size; m++) {
      double[] shape = frame.vector();
      double[] weights = small.getEigenvector(m).toArray();
      for (int j = 0; j < size; j++) {
        Vectors.add(weights[j], deflections[j], shape, unknowns);
      }
      pairs.add(new Pair(1 / small.getRealEigenvalue(m), shape));
    }
    pairs.sort(Comparator.comparingDouble(pair -> Math.abs(pair.eigenvalue)));
    return pairs;
  }
}
