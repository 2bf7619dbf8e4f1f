package org.isoquake.analysis.fragility;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.isoquake.probability.Interval;

/**
 * A fitted curve with its bootstrap replicates, or the reason that the runs identify none.
 *
 * @param unfitted how many resamples identified no curve
 */
public record Fit(Optional<Curve> curve, String obstacle, List<Curve> replicates, int unfitted) {
  /**
   * The 95% interval on anything that follows from the curve, if most resamples gave one, and not
   * all the same.
   */
  public Optional<Interval> interval(ToDoubleFunction<Curve> quantity) {
    return replicates.size() <= unfitted || replicates.stream().distinct().count() < 2
        ? Optional.empty()
        : Optional.of(Interval.ofReplicates(replicates.stream().mapToDouble(quantity).toArray()));
  }
}
