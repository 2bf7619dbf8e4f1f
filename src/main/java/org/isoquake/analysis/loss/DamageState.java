package org.isoquake.analysis.loss;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isoquake.probability.StandardNormal;

/**
 * A damage state with a lognormal fragility.
 *
 * @param median the demand, in SI, at which half of the components reach it
 * @param dispersion the standard deviation of the logarithm of that demand
 * @param repair its repair cost, as a fraction of the group's value
 * @param repairTime its repair time in s, or NaN if that is not known
 */
public record DamageState(double median, double dispersion, double repair, double repairTime) {
  private static final double REACH = 8;
  private static final double STEP = 1.0 / 128;
  // The error function would take longer than the time history of a shear model.
  private static final double[] PROBABILITIES = tabulate(StandardNormal::probability);
  private static final double[] SLOPES = tabulate(score -> STEP * StandardNormal.density(score));

  /** A state whose repair time is not known. */
  public DamageState(double median, double dispersion, double repair) {
    this(median, dispersion, repair, Double.NaN);
  }

  private static double[] tabulate(DoubleUnaryOperator function) {
    return IntStream.rangeClosed(0, (int) (2 * REACH / STEP) + 1)
        .mapToDouble(i -> function.applyAsDouble(i * STEP - REACH))
        .toArray();
  }

  /** The value of its fragility curve at a demand, to within 1e-10. */
  public double fragility(double demand) {
    double score = Math.log(demand / median) / dispersion;
    if (!(Math.abs(score) < REACH)) {
      return demand >= median ? 1 : 0;
    }
    double place = (score + REACH) / STEP;
    int i = (int) place;
    double t = place - i;
    // Hermite's cubic between two tabulated scores.
    return PROBABILITIES[i]
        + t * t * (3 - 2 * t) * (PROBABILITIES[i + 1] - PROBABILITIES[i])
        + t * (1 - t) * ((1 - t) * SLOPES[i] - t * SLOPES[i + 1]);
  }
}
