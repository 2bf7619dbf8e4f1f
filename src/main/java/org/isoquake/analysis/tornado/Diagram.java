package org.isoquake.analysis.tornado;

import java.util.List;
import java.util.Optional;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Statistic;
import org.isoquake.probability.Interval;

/**
 * One tornado diagram.
 *
 * @param base the statistic of the median model
 * @param recordSpread between the same quantiles as the variables: of single records for the mean,
 *     and of resampled suites for the deviation
 * @param bars widest first
 */
public record Diagram(
    IntensityLevel level,
    String response,
    Statistic statistic,
    double base,
    Optional<Interval> recordSpread,
    List<Bar> bars) {}
