package org.isoquake.workflow.analyses.surface;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Statistic;
import org.isoquake.analysis.surface.Surface;

/**
 * A fitted statistic along each factor, with the others at the centre of the design. The last
 * factor is the intensity.
 */
record FactorInfluence(List<double[]> curves) {
  static FactorInfluence of(Surface surface, Statistic statistic, int factors, double[] coded) {
    return new FactorInfluence(
        IntStream.range(0, factors)
            .mapToObj(f -> Arrays.stream(coded).map(x -> surface.along(statistic, f, x)).toArray())
            .toList());
  }

  double swing(int factor) {
    return StatUtils.max(curves.get(factor)) - StatUtils.min(curves.get(factor));
  }

  /** A factor's swing over the sum of all. */
  double fraction(int factor) {
    return swing(factor)
        / StatUtils.sum(IntStream.range(0, curves.size()).mapToDouble(this::swing).toArray());
  }

  /** The variable with the widest swing, if any has an effect. */
  Optional<Integer> strongestVariable() {
    return IntStream.range(0, curves.size() - 1)
        .boxed()
        .filter(f -> swing(f) > 0)
        .max(Comparator.comparingDouble(this::swing));
  }
}
