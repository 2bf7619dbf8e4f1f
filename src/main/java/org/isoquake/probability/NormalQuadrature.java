package org.isoquake.probability;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Expectations over a standard normal, by Gauss-Hermite quadrature. */
final class NormalQuadrature {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().hermite(32);

  private NormalQuadrature() {}

  static double expectation(DoubleUnaryOperator function) {
    return RULE.integrate(x -> function.applyAsDouble(Math.sqrt(2) * x)) / Math.sqrt(Math.PI);
  }
}
