package org.isoquake.analysis.kriging;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.isoquake.analysis.AnalysisException;

/** The covariance K of some sites as L L', with an unknown constant in the trend. */
final class FactoredCovariance {
  final Kernel kernel;
  final KernelPoint[] sites;
  private final DMatrixRMaj lower;

  /** L⁻¹ 1. */
  private final double[] ones;

  private final double onesSquared;

  /**
   * The constant, the weight of each site's covariance, and the variance that fits some values
   * best.
   */
  record Solution(double constant, double[] weights, double variance) {}

  FactoredCovariance(Kernel kernel, double[][] points) {
    this.kernel = kernel;
    sites = kernel.sites(points);
    lower = factor();
    ones = new double[sites.length];
    Arrays.fill(ones, 1);
    TriangularSolver_DDRM.solveL(lower.data, ones, ones.length);
    onesSquared = Kernel.dot(ones, ones);
  }

  Solution solve(double[] values) {
    int n = values.length;
    // From the first value, so that a constant response leaves exactly nothing.
    double[] rest = Arrays.stream(values).map(value -> value - values[0]).toArray();
    TriangularSolver_DDRM.solveL(lower.data, rest, n);
    double constant = Kernel.dot(ones, rest) / onesSquared;
    Arrays.setAll(rest, i -> rest[i] - constant * ones[i]);
    double variance = Kernel.dot(rest, rest) / (n - 1);
    TriangularSolver_DDRM.solveTranL(lower.data, rest, n);
    return new Solution(values[0] + constant, rest, variance);
  }

  double[] covariances(KernelPoint site) {
    double[] covariances = new double[sites.length];
    for (int i = 0; i < sites.length; i++) {
      covariances[i] = kernel.between(site, sites[i]);
    }
    return covariances;
  }

  /** L⁻¹ k, in the place of k. */
  double[] explained(double[] covariances) {
    TriangularSolver_DDRM.solveL(lower.data, covariances, covariances.length);
    return covariances;
  }

  /** What not knowing the constant adds to a site's error, from its {@link #explained}. */
  double ofConstant(double[] explained) {
    return (1 - Kernel.dot(ones, explained)) / Math.sqrt(onesSquared);
  }

  /** The logarithm of the restricted likelihood, but for a constant. */
  double likelihood(Solution solution) {
    double half =
        IntStream.range(0, sites.length).mapToDouble(i -> FastMath.log(lower.get(i, i))).sum();
    return -half
        - (FastMath.log(onesSquared) + (sites.length - 1) * FastMath.log(solution.variance)) / 2;
  }

  /** K⁻¹ less its part along the constant, which turns values into weights. */
  DMatrixRMaj precision() {
    int n = sites.length;
    DMatrixRMaj inverse = new DMatrixRMaj(n, n);
    TriangularSolver_DDRM.invertLower(lower.data, inverse.data, n);
    DMatrixRMaj precision = CommonOps_DDRM.multInner(inverse, new DMatrixRMaj(n, n));
    double[] along = ones.clone();
    TriangularSolver_DDRM.solveTranL(lower.data, along, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        precision.data[i * n + j] -= along[i] * along[j] / onesSquared;
      }
    }
    return precision;
  }

  /** Where rounding leaves the matrix indefinite, the nugget is raised. */
  private DMatrixRMaj factor() {
    int n = sites.length;
    for (double more = 1; more < 1e12; more *= 100) {
      DMatrixRMaj matrix = new DMatrixRMaj(n, n);
      for (int i = 0; i < n; i++) {
        for (int j = 0; j <= i; j++) {
          double value =
              kernel.between(sites[i], sites[j]) + (i == j ? more * kernel.noise(sites[i]) : 0);
          matrix.data[i * n + j] = value;
          matrix.data[j * n + i] = value;
        }
      }
      CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(n, true);
      if (cholesky.decompose(matrix)) {
        return cholesky.getT(null);
      }
    }
    throw new AnalysisException("the covariance matrix of the points is singular");
  }
}
