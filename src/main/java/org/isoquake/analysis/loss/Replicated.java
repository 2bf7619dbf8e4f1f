package org.isoquake.analysis.loss;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;

/**
 * A statistic with its bootstrap replicates. Two from one {@link Resampling} are paired.
 *
 * @param replicates none if there is nothing to resample
 */
public record Replicated(double value, double[] replicates) {
  /** A function of this statistic. */
  public Replicated map(DoubleUnaryOperator function) {
    return new Replicated(
        function.applyAsDouble(value), Arrays.stream(replicates).map(function).toArray());
  }

  /** A function of this statistic and of one that is paired with it. */
  public Replicated with(Replicated other, DoubleBinaryOperator function) {
    double[] combined = new double[replicates.length];
    Arrays.setAll(combined, i -> function.applyAsDouble(replicates[i], other.replicates[i]));
    return new Replicated(function.applyAsDouble(value, other.value), combined);
  }

  /** The value with its percentile interval. */
  public Estimate estimate() {
    double[] known = Arrays.stream(replicates).filter(Double::isFinite).toArray();
    return Estimate.of(
        value, known.length < 2 ? Optional.empty() : Optional.of(Interval.ofReplicates(known)));
  }
}
