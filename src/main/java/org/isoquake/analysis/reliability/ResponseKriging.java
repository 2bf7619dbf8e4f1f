package org.isoquake.analysis.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.isoquake.analysis.kriging.Kriging;
import org.isoquake.probability.Statistics;

/**
 * A Kriging of one response over standard-normal space, of its logarithm where it and its limits
 * have one.
 */
record ResponseKriging(Kriging fit, boolean logarithmic) {
  /**
   * Points without a result are left out. A collapse stands at what the others expect there, but
   * past every limit.
   */
  static ResponseKriging of(List<double[]> points, double[] values, double[] limits) {
    boolean logarithmic =
        DoubleStream.concat(Arrays.stream(values), Arrays.stream(limits))
            .noneMatch(value -> value <= 0);
    double[] seen =
        Arrays.stream(values).map(value -> logarithmic ? FastMath.log(value) : value).toArray();
    double[] finite = Arrays.stream(seen).filter(Double::isFinite).toArray();
    if (Arrays.stream(seen).anyMatch(Double::isInfinite)) {
      double top = logarithmic ? FastMath.log(StatUtils.max(limits)) : StatUtils.max(limits);
      double past =
          top
              + 0.25
                  * (finite.length > 1 && Statistics.std(finite) > 0
                      ? Statistics.std(finite)
                      : Math.max(1e-3, Math.abs(top)));
      Optional<Kriging> standing =
          finite.length < 3 ? Optional.empty() : Optional.of(through(points, seen));
      Arrays.setAll(
          seen,
          i ->
              Double.isInfinite(seen[i])
                  ? Math.max(past, standing.map(own -> own.mean(points.get(i))).orElse(past))
                  : seen[i]);
    }
    return new ResponseKriging(through(points, seen), logarithmic);
  }

  /** A limit as the fit sees it. */
  double threshold(double limit) {
    return logarithmic ? FastMath.log(limit) : limit;
  }

  private static Kriging through(List<double[]> points, double[] values) {
    int[] known =
        IntStream.range(0, values.length).filter(i -> Double.isFinite(values[i])).toArray();
    return Kriging.fit(
        Arrays.stream(known).mapToObj(points::get).toArray(double[][]::new),
        Statistics.pick(values, known));
  }
}
