package org.isoquake.analysis.optimum;

import static org.isoquake.analysis.optimum.LocalModel.moved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.probability.Point;

/**
 * Laplace's approximation of a failure integral: Eq. 21 and 22 of Giaralis and Taflanidis (2016),
 * with the Hessian of minus the integrand's logarithm. Each search starts where the last one ended.
 */
final class LaplaceApproximation {
  private static final double STEP = 0.02;
  private static final double LONGEST_MOVE = 1.5;
  private static final int MOST_ITERATIONS = 40;
  // Between two failure modes' peaks the integrand may be flat, and its Gaussian endless.
  private static final double LEAST_CURVATURE = 0.1;

  private final FailureIntegral integral;
  private final int size;
  private double[] peak;
  private Optional<RealMatrix> inverseHessian = Optional.empty();

  LaplaceApproximation(FailureIntegral integral) {
    this.integral = integral;
    size = integral.space().size();
    peak = new double[size];
  }

  /** A local maximum of the integrand, in standard-normal space. */
  record Peak(double[] place, double logHeight) {}

  /** The peak that is reached from a start. */
  Peak peak(Point design, double[] start) {
    peak = start;
    double exponent = size == 0 ? exponents(design, List.of(peak))[0] : climb(design)[2 * size];
    return new Peak(peak, -exponent);
  }

  /** The logarithm of the integral. */
  double at(Point design) {
    if (size == 0) {
      return -exponents(design, List.of(peak))[0];
    }
    double[] axial = climb(design);
    List<double[]> corners = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        corners.add(moved(moved(peak, i, STEP), j, STEP));
      }
    }
    double[] crossed = exponents(design, corners);
    RealMatrix hessian = MatrixUtils.createRealMatrix(size, size);
    double centre = axial[2 * size];
    int corner = 0;
    for (int i = 0; i < size; i++) {
      hessian.setEntry(i, i, (axial[2 * i] + axial[2 * i + 1] - 2 * centre) / (STEP * STEP));
      for (int j = 0; j < i; j++) {
        hessian.setEntry(
            i, j, (crossed[corner++] - axial[2 * i] - axial[2 * j] + centre) / (STEP * STEP));
        hessian.setEntry(j, i, hessian.getEntry(i, j));
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(hessian);
    double[] variances =
        Arrays.stream(eigen.getRealEigenvalues())
            .map(curvature -> 1 / Math.max(LEAST_CURVATURE, curvature))
            .toArray();
    inverseHessian =
        Optional.of(
            eigen
                .getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(variances))
                .multiply(eigen.getVT()));
    return StatUtils.sumLog(variances) / 2 - centre;
  }

  /** Moves to the peak by the BFGS method, and gives the exponents around it. */
  private double[] climb(Point design) {
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(size);
    RealMatrix inverse = inverseHessian.orElse(identity);
    double[] axial = around(design, peak);
    double share = 1;
    for (int iteration = 0;
        iteration < MOST_ITERATIONS && gradient(axial).getNorm() > 3e-3;
        iteration++) {
      RealVector newton = inverse.operate(gradient(axial));
      RealVector move = newton.mapMultiply(-share * Math.min(1, LONGEST_MOVE / newton.getNorm()));
      double[] next = MathArrays.ebeAdd(peak, move.toArray());
      double[] there = around(design, next);
      if (!(there[2 * size] < axial[2 * size])) {
        share /= 4;
        if (share < 0.01) {
          break;
        }
        continue;
      }
      RealVector change = gradient(there).subtract(gradient(axial));
      double curvature = change.dotProduct(move);
      if (curvature > 0) {
        RealMatrix projection = identity.subtract(move.outerProduct(change.mapDivide(curvature)));
        inverse =
            projection
                .multiply(inverse)
                .multiply(projection.transpose())
                .add(move.outerProduct(move.mapDivide(curvature)));
      }
      peak = next;
      axial = there;
      share = 1;
    }
    return axial;
  }

  /** A step up and a step down along each axis, then the point itself. */
  private double[] around(Point design, double[] point) {
    return exponents(
        design,
        IntStream.rangeClosed(0, 2 * size)
            .mapToObj(k -> k == 2 * size ? point : moved(point, k / 2, k % 2 == 0 ? STEP : -STEP))
            .toList());
  }

  private RealVector gradient(double[] axial) {
    return new ArrayRealVector(
        IntStream.range(0, size)
            .mapToDouble(i -> (axial[2 * i] - axial[2 * i + 1]) / (2 * STEP))
            .toArray());
  }

  /** Minus the logarithm of the integrand, but for the normal density's constant. */
  private double[] exponents(Point design, List<double[]> points) {
    List<double[]> modes = integral.modes(design, points);
    return IntStream.range(0, points.size())
        .mapToDouble(
            i ->
                StatUtils.sumSq(points.get(i)) / 2
                    - FailureIntegral.log(integral.mean(modes.get(i))))
        .toArray();
  }
}
