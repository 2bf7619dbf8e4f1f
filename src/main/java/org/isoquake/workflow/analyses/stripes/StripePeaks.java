package org.isoquake.workflow.analyses.stripes;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.probability.Statistics;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.workflow.setup.Variant;

/** Every peak that was recorded in each completed run of one variant at one intensity level. */
record StripePeaks(
    Variant variant, IntensityLevel level, List<Demand> demands, List<double[]> runs) {
  List<Demand> ofKind(ResponseKind kind) {
    return demands.stream().filter(demand -> demand.is(kind)).toList();
  }

  /** The mean over the runs; NaN if there are none. */
  double mean(Demand demand) {
    return Statistics.mean(of(demand));
  }

  double largest(Demand demand) {
    return StatUtils.max(of(demand));
  }

  /** The largest peak of a kind at the same place as another demand. */
  double worst(ResponseKind kind, Demand beside) {
    return largest(new Demand(kind, beside.number(), beside.part()));
  }

  /**
   * In how many runs a bearing lost all compression. A pendulum then reports no force, give or take
   * rounding.
   */
  long uplifts(Demand tension) {
    double rounding = 1e-9 * worst(ResponseKind.BEARING_COMPRESSION, tension);
    return Arrays.stream(of(tension)).filter(value -> value > -rounding).count();
  }

  private double[] of(Demand demand) {
    int place = demands.indexOf(demand);
    return place < 0 ? new double[0] : runs.stream().mapToDouble(run -> run[place]).toArray();
  }
}
