package org.isoquake.analysis.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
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
   * Points without a result are left out. A collapse says only that the response is past its
   * limits, and a plateau only that it is past or short of them, as a moat's force of zero does.
   * Those stand at what the others expect there, if that is on their side.
   */
  static ResponseKriging of(List<double[]> points, double[] values, double[] limits) {
    boolean logarithmic =
        DoubleStream.concat(Arrays.stream(values), Arrays.stream(limits))
            .noneMatch(value -> value <= 0);
    DoubleUnaryOperator scale = value -> logarithmic ? FastMath.log(value) : value;
    double[] seen = Arrays.stream(values).map(scale).toArray();
    double[] finite = Arrays.stream(seen).filter(Double::isFinite).sorted().toArray();
    double top = scale.applyAsDouble(StatUtils.max(limits));
    double bottom = scale.applyAsDouble(StatUtils.min(limits));
    double range = finite.length == 0 ? 0 : finite[finite.length - 1] - finite[0];
    double nil = 1e-9 * range;
    DoublePredicate above =
        value ->
            Double.isInfinite(value)
                || (range > 0
                    && value > top
                    && finite[finite.length - 1] - Math.min(value, finite[finite.length - 2])
                        <= nil);
    DoublePredicate below =
        value -> range > 0 && value <= bottom && Math.max(value, finite[1]) - finite[0] <= nil;
    if (Arrays.stream(seen).anyMatch(above.or(below))) {
      double gap = 0.25 * (range > 0 ? Statistics.std(finite) : Math.max(1e-3, Math.abs(top)));
      double[] plain =
          Arrays.stream(seen)
              .map(value -> above.or(below).test(value) ? Double.NaN : value)
              .toArray();
      Optional<Kriging> others =
          Arrays.stream(plain).filter(Double::isFinite).count() < 3
              ? Optional.empty()
              : Optional.of(through(points, plain));
      for (int i = 0; i < seen.length; i++) {
        double expected = others.isPresent() ? others.get().mean(points.get(i)) : Double.NaN;
        if (above.test(seen[i])) {
          seen[i] =
              expected > top
                  ? expected
                  : Math.max(top + gap, Double.isInfinite(seen[i]) ? top : seen[i]);
        } else if (below.test(seen[i])) {
          seen[i] = expected < bottom ? expected : Math.min(bottom - gap, seen[i]);
        }
      }
    }
    return new ResponseKriging(through(points, seen), logarithmic);
  }

  /** A limit as the fit sees it. */
  double threshold(double limit) {
    return logarithmic ? FastMath.log(limit) : limit;
  }

  /**
   * Whether every point gave one value short of a limit, which tells nothing of where that would be
   * passed.
   */
  boolean flatShortOf(double limit) {
    double[] values = fit.values();
    return StatUtils.max(values) == StatUtils.min(values) && values[0] <= threshold(limit);
  }

  private static Kriging through(List<double[]> points, double[] values) {
    int[] known =
        IntStream.range(0, values.length).filter(i -> Double.isFinite(values[i])).toArray();
    return Kriging.fit(
        Arrays.stream(known).mapToObj(points::get).toArray(double[][]::new),
        Statistics.pick(values, known));
  }
}
