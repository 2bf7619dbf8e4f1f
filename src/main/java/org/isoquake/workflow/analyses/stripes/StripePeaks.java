package org.isoquake.workflow.analyses.stripes;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.probability.Statistics;
import org.isoquake.response.Gauge;
import org.isoquake.response.ResponseKind;
import org.isoquake.workflow.setup.Variant;

/** Every peak that was recorded in each completed run of one variant at one intensity level. */
record StripePeaks(Variant variant, IntensityLevel level, List<Gauge> gauges, List<double[]> runs) {
  List<Gauge> ofKind(ResponseKind kind) {
    return gauges.stream().filter(gauge -> gauge.is(kind)).toList();
  }

  /** The mean over the runs; NaN if there are none. */
  double mean(Gauge gauge) {
    return Statistics.mean(of(gauge));
  }

  double largest(Gauge gauge) {
    return StatUtils.max(of(gauge));
  }

  /** The largest peak of a kind at the same place as another gauge. */
  double worst(ResponseKind kind, Gauge beside) {
    return largest(new Gauge(kind, beside.number(), beside.part()));
  }

  /**
   * In how many runs a bearing lost all compression. A pendulum then reports no force, give or take
   * rounding.
   */
  long uplifts(Gauge tension) {
    double rounding = 1e-9 * worst(ResponseKind.BEARING_COMPRESSION, tension);
    return Arrays.stream(of(tension)).filter(value -> value > -rounding).count();
  }

  private double[] of(Gauge gauge) {
    int place = gauges.indexOf(gauge);
    return place < 0 ? new double[0] : runs.stream().mapToDouble(run -> run[place]).toArray();
  }
}
