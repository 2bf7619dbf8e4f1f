package org.isoquake.workflow.analyses;

import java.util.Map;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Statistic;
import org.isoquake.text.Words;

/**
 * The record-to-record variability of the median model. Analyses that rank the random variables
 * compare it with the effect of the leading variable.
 *
 * @param byLevel at each intensity level, each response over the records
 */
public record RecordVariability(Map<IntensityLevel, Map<String, Observations>> byLevel) {
  /** The standard deviation over the completed runs; zero if fewer than two completed. */
  double std(IntensityLevel level, String response) {
    Observations runs = byLevel.getOrDefault(level, Map.of()).get(response);
    return runs == null || runs.values().length < 2 ? 0 : Statistic.STD.of(runs.values());
  }

  /** A ratio as in "4.5 times", with enough digits to tell it from 1. */
  public static String times(double ratio) {
    return Words.number(ratio, Math.abs(ratio - 1) < 0.1 ? 3 : 2) + " times";
  }
}
