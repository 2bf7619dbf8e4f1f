package org.isoquake.analysis.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.probability.StandardNormal;

/**
 * The probability of collapse over the variables and the intensity: a probit that is linear in the
 * scores and in the intensity's logarithm. Collapses are often at one corner alone, so a weak
 * normal prior keeps the slopes finite.
 */
record CollapseFit(double[] coefficients, double centre, double halfRange) {
  private static final double SLOPE_PRIOR = 3;
  private static final double CONSTANT_PRIOR = 20;

  /** The fit, unless no run collapsed. */
  static Optional<CollapseFit> of(DualResponseSurface method, List<Observations> observed) {
    if (observed.stream().allMatch(runs -> runs.collapsed() == 0)) {
      return Optional.empty();
    }
    double[] intensities = method.intensities();
    int size = method.variables().size() + 2;
    CollapseFit fit =
        new CollapseFit(
            new double[size],
            Math.log(intensities[2] * intensities[0]) / 2,
            Math.log(intensities[2] / intensities[0]) / 2);
    List<DesignPoint> design = method.design();
    // Newton's method on a posterior whose logarithm is concave.
    for (int iteration = 0; iteration < 100; iteration++) {
      double[] precisions = new double[size];
      Arrays.setAll(
          precisions,
          j ->
              Math.pow(
                  j == 0 ? CONSTANT_PRIOR : j == size - 1 ? 2 * SLOPE_PRIOR : SLOPE_PRIOR, -2));
      RealVector gradient =
          new ArrayRealVector(MathArrays.ebeMultiply(precisions, fit.coefficients)).mapMultiply(-1);
      RealMatrix curvature =
          MatrixUtils.createRealMatrix(MatrixUtils.createRealDiagonalMatrix(precisions).getData());
      for (int i = 0; i < design.size(); i++) {
        RealVector terms =
            new ArrayRealVector(
                fit.terms(design.get(i).scores(), intensities[design.get(i).level()]));
        double z = terms.dotProduct(new ArrayRealVector(fit.coefficients));
        double fell = observed.get(i).collapsed() * StandardNormal.hazard(-z);
        double stood = observed.get(i).values().length * StandardNormal.hazard(z);
        gradient = gradient.add(terms.mapMultiply(fell - stood));
        curvature =
            curvature.add(
                terms
                    .outerProduct(terms)
                    .scalarMultiply(
                        fell * (StandardNormal.hazard(-z) + z)
                            + stood * (StandardNormal.hazard(z) - z)));
      }
      RealVector step = new LUDecomposition(curvature).getSolver().solve(gradient);
      Arrays.setAll(
          fit.coefficients,
          j -> fit.coefficients[j] + step.getEntry(j) / Math.max(1, step.getLInfNorm()));
      if (step.getLInfNorm() < 1e-8) {
        break;
      }
    }
    return Optional.of(fit);
  }

  /** The part of the probability's score that the variables give. */
  double ofVariables(double[] scores) {
    return Expansion.sum(coefficients, terms(scores, Math.exp(centre)));
  }

  /** The coefficients with the intensity's plain logarithm as the last term. */
  double[] inLogarithm() {
    double[] plain = coefficients.clone();
    plain[plain.length - 1] /= halfRange;
    plain[0] -= plain[plain.length - 1] * centre;
    return plain;
  }

  double probability(double ofVariables, double intensity) {
    return StandardNormal.probability(
        ofVariables
            + coefficients[coefficients.length - 1] * (Math.log(intensity) - centre) / halfRange);
  }

  private double[] terms(double[] scores, double intensity) {
    return ArrayUtils.add(
        ArrayUtils.insert(0, scores, 1), (Math.log(intensity) - centre) / halfRange);
  }
}
