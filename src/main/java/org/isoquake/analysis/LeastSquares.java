package org.isoquake.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.probability.Statistics;

/**
 * A linear least-squares fit.
 *
 * @param rSquared the share of the values' variance that the fit explains
 * @param leaveOneOut the root-mean-square error at points that were left out of the fit in turn
 * @param qSquared as {@code rSquared}, from those errors
 */
public record LeastSquares(
    double[] coefficients, double rSquared, double leaveOneOut, double qSquared) {
  /** Fits the values to the columns of {@code terms}, which has a row for each value. */
  public static LeastSquares fit(double[][] terms, double[] values) {
    int rows = values.length;
    if (rows == 0 || rows < terms[0].length) {
      throw new AnalysisException(
          "the polynomial has more terms than the " + rows + " points with a result");
    }
    DesignMatrix design = DesignMatrix.of(terms);
    double[] sizes = design.sizes();
    SingularValueDecomposition svd = design.svd();
    if (!(svd.getInverseConditionNumber() > 1e-11)) {
      throw new AnalysisException(
          "the points with a result do not determine every term of the polynomial");
    }
    RealMatrix basis = svd.getU();
    double[] projections = basis.preMultiply(values);
    double[] fitted = basis.operate(projections);
    double[] singular = svd.getSingularValues();
    double[] coefficients =
        svd.getV()
            .operate(
                IntStream.range(0, sizes.length)
                    .mapToDouble(j -> projections[j] / singular[j])
                    .toArray());
    Arrays.setAll(coefficients, j -> coefficients[j] / sizes[j]);

    double mean = Statistics.mean(values);
    double total = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    double residual = 0;
    double leftOut = 0;
    int predictable = 0;
    for (int i = 0; i < rows; i++) {
      double error = values[i] - fitted[i];
      double leverage = StatUtils.sumSq(basis.getRow(i));
      residual += error * error;
      // A point without which the fit is undetermined cannot be left out.
      if (leverage < 1 - 1e-9) {
        leftOut += Math.pow(error / (1 - leverage), 2);
        predictable++;
      }
    }
    boolean constant = total <= 1e-24 * rows * mean * mean;
    double meanSquare = leftOut / predictable;
    return new LeastSquares(
        coefficients,
        constant ? 1 : 1 - residual / total,
        Math.sqrt(meanSquare),
        constant ? 1 : 1 - meanSquare * rows / total);
  }
}
