package org.isoquake.workflow.analyses.design;

import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.probability.Statistics;

/** How the peaks of a case's records become its demand. */
enum RecordStatistic {
  MEAN("mean"),
  MAX("largest");

  final String adjective;

  RecordStatistic(String adjective) {
    this.adjective = adjective;
  }

  double of(double[] peaks) {
    return this == MEAN ? Statistics.mean(peaks) : StatUtils.max(peaks);
  }
}
