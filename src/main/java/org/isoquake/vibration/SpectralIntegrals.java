package org.isoquake.vibration;

import org.apache.commons.math3.complex.Complex;

/**
 * The integrals of a stationary response's spectrum, in closed form. Under white noise its
 * autocovariance is Σ Re(c exp(λ|τ|)), with c = 2π S0 r H(-λ).
 */
final class SpectralIntegrals {
  private final Transfer system;
  private final Excitation excitation;
  private final double[][][] mirrored;
  // Rows whose products with c give Σ Re(c), Σ Re(c λ ln(-λ)) and Σ Re(c λ²).
  private final double[][] weights;

  SpectralIntegrals(Transfer building, Excitation excitation) {
    this.excitation = excitation;
    Transfer onSoil =
        excitation.soil().map(filter -> building.behind(filter, true)).orElse(building);
    system = excitation.highPass().map(filter -> onSoil.behind(filter, false)).orElse(onSoil);
    Complex[] poles = system.poles();
    mirrored = new double[poles.length][][];
    weights = new double[3][2 * poles.length];
    for (int j = 0; j < poles.length; j++) {
      Complex pole = poles[j];
      if (!(pole.getReal() < -1e-9 * pole.abs())) {
        throw new VibrationException(
            "The model has no damping in at least one mode, so its stationary response is"
                + " unbounded. Give the model 'damping', or give the isolation layer a"
                + " 'damping_ratio'.");
      }
      mirrored[j] = system.rowsAt(pole.negate());
      Complex[] factors = {Complex.ONE, pole.multiply(pole.negate().log()), pole.multiply(pole)};
      for (int k = 0; k < factors.length; k++) {
        weights[k][2 * j] = factors[k].getReal();
        weights[k][2 * j + 1] = -factors[k].getImaginary();
      }
    }
  }

  /**
   * An output's response. Its crossing rate is infinite where the white noise itself enters its
   * rate.
   */
  RandomResponse of(int output) {
    double[] residues = system.residues()[output];
    double[] covariance = timesMirror(residues, 2 * Math.PI * excitation.intensity());
    double variance = Transfer.dot(weights[0], covariance);
    double magnitude = 0;
    for (double residue : residues) {
      magnitude += Math.abs(residue);
    }
    if (Math.abs(Transfer.dot(weights[0], residues)) > 1e-7 * magnitude
        && excitation.soil().isEmpty()) {
      return new RandomResponse(
          Math.sqrt(variance), Double.POSITIVE_INFINITY, 1, 1, excitation.duration());
    }
    double first = 2 / Math.PI * Transfer.dot(weights[1], covariance);
    double second = -Transfer.dot(weights[2], covariance);
    double ofSquare = Transfer.dot(weights[0], timesMirror(covariance, 1 / Math.PI));
    return new RandomResponse(
        Math.sqrt(variance),
        Math.sqrt(second / variance) / Math.PI,
        Math.sqrt(Math.max(0, 1 - first * first / (variance * second))),
        variance * variance * variance / (4 * Math.PI * first * ofSquare),
        excitation.duration());
  }

  /** Each coefficient of a sum of exponentials, times that sum's Laplace transform at -λ. */
  private double[] timesMirror(double[] coefficients, double factor) {
    double[] product = new double[coefficients.length];
    for (int j = 0; j < mirrored.length; j++) {
      double real = factor * Transfer.dot(mirrored[j][0], coefficients);
      double imaginary = factor * Transfer.dot(mirrored[j][1], coefficients);
      product[2 * j] = coefficients[2 * j] * real - coefficients[2 * j + 1] * imaginary;
      product[2 * j + 1] = coefficients[2 * j] * imaginary + coefficients[2 * j + 1] * real;
    }
    return product;
  }
}
