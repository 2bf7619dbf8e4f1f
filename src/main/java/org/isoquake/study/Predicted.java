package org.isoquake.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.probability.Interval;

/**
 * What one surrogate expects of one response, in SI.
 *
 * @param method {@code response_surface}, {@code chaos} or {@code kriging}
 * @param meaning what the value is, such as "mean over the records"
 * @param interval a Gaussian process's 95% confidence interval on the value
 * @param deviation a response surface's standard deviation over the records, of the logarithm where
 *     the value is a geometric mean; otherwise NaN
 * @param probabilities a response surface's probability of exceeding each limit on the response,
 *     collapses included
 * @param warnings why it may be wrong, as outside the fitted range
 */
public record Predicted(
    String method,
    String response,
    String meaning,
    double value,
    Optional<Interval> interval,
    double deviation,
    Map<String, Double> probabilities,
    List<String> warnings) {}
