package org.isoquake.analysis.tornado;

import java.util.Optional;
import org.isoquake.probability.Interval;

/**
 * How a statistic moves with one variable. The numbers are NaN if too few records completed.
 *
 * @param low the statistic with the variable at its low value
 * @param swing the distance from the least to the greatest of low, base and high
 * @param lowInterval the base plus the interval on the change from base to low
 * @param clearOfNext whether it is wider than the next bar beyond the noise of the records
 * @param records how many completed at all three values; the others are left out of all three
 * @param missing how many of the bar's runs gave no result
 */
public record Bar(
    String variable,
    double low,
    double base,
    double high,
    double swing,
    Optional<Interval> lowInterval,
    Optional<Interval> highInterval,
    Optional<Interval> swingInterval,
    boolean clearOfNext,
    int records,
    int missing,
    int collapsed) {}
