package org.isoquake.workflow.analyses.reliability;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.probability.Estimate;

/**
 * One method's result for one limit.
 *
 * @param limit absent for the system, which fails if any limit is exceeded
 * @param ifMissingFail the probability with the samples that gave no result counted as failures
 */
record LimitReliability(
    ReliabilityMethod method,
    Optional<Limit> limit,
    Reliability reliability,
    double ifMissingFail) {
  /**
   * From a method's results, which are in the order of the limits and end with the system's if
   * there are several.
   */
  static List<LimitReliability> of(
      ReliabilityMethod method,
      List<Limit> limits,
      List<Reliability> results,
      List<Reliability> ifMissingFail) {
    return IntStream.range(0, results.size())
        .mapToObj(
            i ->
                new LimitReliability(
                    method,
                    limits.stream().skip(i).findFirst(),
                    results.get(i),
                    ifMissingFail.get(i).probability()))
        .toList();
  }

  String name() {
    return limit.map(Limit::name).orElse("any limit");
  }

  /** Whether counting the samples without a result as failures changes the probability. */
  boolean understated() {
    return Double.compare(ifMissingFail, reliability.probability()) != 0;
  }

  /**
   * Whether the head of the report lacks this result, or shows only a part of the system's
   * probability.
   */
  boolean incomplete() {
    return limit.isPresent()
        ? reliability.estimate() instanceof Estimate.Unknown
        : reliability.estimate() instanceof Estimate.LowerBound;
  }
}
