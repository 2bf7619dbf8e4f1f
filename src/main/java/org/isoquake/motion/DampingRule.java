package org.isoquake.motion;

import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.isoquake.text.Words;

/** A rule that converts a spectrum at 5% damping to another damping ratio. */
public sealed interface DampingRule {
  /** The factor η on the ordinate at a period. */
  double factor(double period, double damping);

  /** The rule with its formula, as sentences for a report. */
  String statement();

  /** The damping ratio above which the rule gives no further reduction. */
  double largestDamping();

  /** η = 1/B, with the coefficient B that is used with the spectrum of ASCE 7. */
  record Asce7() implements DampingRule {
    private static final PolynomialSplineFunction COEFFICIENT =
        new LinearInterpolator()
            .interpolate(
                new double[] {0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5},
                new double[] {0.8, 1.0, 1.2, 1.5, 1.7, 1.9, 2.0});

    @Override
    public double factor(double period, double damping) {
      return 1 / COEFFICIENT.value(Math.min(largestDamping(), Math.max(0.02, damping)));
    }

    @Override
    public String statement() {
      return "The damping rule is 'asce7': η = 1/B, where B is 0.8, 1.0, 1.2, 1.5, 1.7, 1.9 and 2.0"
          + " at ξ = 2, 5, 10, 20, 30, 40 and 50%. B is linear between these values, and"
          + " constant beyond them.";
    }

    @Override
    public double largestDamping() {
      return 0.5;
    }
  }

  /** The damping correction factor that is used with the spectrum of Eurocode 8. */
  record Eurocode8() implements DampingRule {
    private static final double LEAST = 0.55;

    @Override
    public double factor(double period, double damping) {
      return Math.max(LEAST, Math.sqrt(10 / (5 + 100 * damping)));
    }

    @Override
    public String statement() {
      return "The damping rule is 'eurocode8': η = √(10 / (5 + 100ξ)), and at least 0.55.";
    }

    @Override
    public double largestDamping() {
      return 0.1 / (LEAST * LEAST) - 0.05;
    }
  }

  /** The ratio of the seismic influence curve of GB 50011 at a damping ratio to that at 5%. */
  record Gb50011(double characteristicPeriod) implements DampingRule {
    @Override
    public double factor(double period, double damping) {
      Gb50011Spectrum curve = new Gb50011Spectrum(1, characteristicPeriod);
      return curve.at(period, damping) / curve.at(period);
    }

    @Override
    public String statement() {
      return "The damping rule is 'gb50011': η is the ratio of the seismic influence curve at ξ to"
          + " that at 5%, for Tg = "
          + Words.number(characteristicPeriod)
          + " s. The curve has the exponent γ = 0.9 + (0.05 − ξ)/(0.3 + 6ξ), the slope η1 = 0.02 +"
          + " (0.05 − ξ)/(4 + 32ξ) ≥ 0, and the plateau η2 = 1 + (0.05 − ξ)/(0.08 + 1.6ξ) ≥ 0.55.";
    }

    /** Where η2 reaches 0.55. */
    @Override
    public double largestDamping() {
      return (0.05 + 0.45 * 0.08) / (1 - 0.45 * 1.6);
    }
  }
}
