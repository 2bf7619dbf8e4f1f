package org.isoquake.engine.script.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.isoquake.engine.algebra.Dot;
import org.isoquake.engine.algebra.SparseMatrix;

/** The lowest natural frequencies of a model, by subspace iteration (Bathe and Wilson 1972). */
final class SubspaceIteration {
  private static final int MOST_ITERATIONS = 60;

  private SubspaceIteration() {}

  /**
   * The subspace that holds the lowest modes.
   *
   * @param eigenvalues the squares of their circular frequencies
   * @param forces the mass times each vector of a basis that is orthonormal in the mass
   * @param flexibility the model's flexibility under those forces
   */
  record Subspace(double[] eigenvalues, List<double[]> forces, double[][] flexibility) {
    static final Subspace NONE = new Subspace(new double[0], List.of(), new double[0][0]);
  }

  /** Finds it from the factorised static tangent and the mass. */
  static Subspace of(StepEquations tangent, SparseMatrix mass, int count) {
    Random random = new Random(1);
    List<double[]> vectors =
        Stream.generate(() -> random.doubles(tangent.size, -1, 1).toArray())
            .limit(2L * count + 4)
            .toList();
    Subspace found = Subspace.NONE;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      List<double[]> forces = orthonormal(vectors, mass).stream().map(mass::times).toList();
      if (forces.isEmpty()) {
        break;
      }
      vectors = forces.stream().map(double[]::clone).toList();
      vectors.forEach(vector -> tangent.solve(vector, vector));
      // The tangents of some bearings are not symmetric.
      double[][] flexibility = new double[forces.size()][forces.size()];
      for (int i = 0; i < forces.size(); i++) {
        for (int j = 0; j < forces.size(); j++) {
          flexibility[i][j] = Dot.of(forces.get(i), vectors.get(j));
        }
      }
      EigenDecomposition_F64<DMatrixRMaj> modes =
          DecompositionFactory_DDRM.eig(forces.size(), false, false);
      if (!modes.decompose(new DMatrixRMaj(flexibility))) {
        return Subspace.NONE;
      }
      double[] last = found.eigenvalues();
      double[] next =
          IntStream.range(0, forces.size())
              .mapToObj(modes::getEigenvalue)
              .map(value -> value.real / value.getMagnitude2())
              .sorted(Comparator.comparingDouble(Math::abs))
              .limit(count)
              .mapToDouble(Double::doubleValue)
              .toArray();
      found = new Subspace(next, forces, flexibility);
      if (last.length == next.length
          && IntStream.range(0, next.length)
              .allMatch(i -> Math.abs(last[i] / next[i] - 1) < 1e-9)) {
        break;
      }
    }
    return found;
  }

  /** Gram-Schmidt in the metric of the mass, twice over. It drops vectors that add nothing. */
  private static List<double[]> orthonormal(List<double[]> vectors, SparseMatrix mass) {
    List<double[]> basis = new ArrayList<>();
    for (double[] vector : vectors) {
      double before = Dot.of(vector, mass.times(vector));
      for (int pass = 0; pass < 2; pass++) {
        double[] weighted = mass.times(vector);
        for (double[] earlier : basis) {
          double share = Dot.of(earlier, weighted);
          Arrays.setAll(vector, i -> vector[i] - share * earlier[i]);
        }
      }
      double after = Dot.of(vector, mass.times(vector));
      if (after > 1e-22 * before) {
        basis.add(MathArrays.scale(1 / Math.sqrt(after), vector));
      }
    }
    return basis;
  }
}
