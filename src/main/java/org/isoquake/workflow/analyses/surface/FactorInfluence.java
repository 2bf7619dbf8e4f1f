package org.isoquake.workflow.analyses.surface;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Statistic;
import org.isoquake.analysis.surface.Form;
import org.isoquake.analysis.surface.Surface;
import org.isoquake.probability.Statistics;
import org.isoquake.workflow.analyses.NumericalNoise;
import org.isoquake.workflow.setup.Setup;

/**
 * A fitted statistic along each factor, with the others at the centre of the design. The last
 * factor is the intensity.
 */
record FactorInfluence(List<double[]> curves) {
  /**
   * Each factor runs from -1 to 1: over ±2 standard deviations, or from the lowest to the highest
   * intensity level.
   */
  static final double[] CODED = Statistics.spaced(-1, 1, 21);

  static FactorInfluence of(Surface surface, Statistic statistic, int factors) {
    return new FactorInfluence(
        IntStream.range(0, factors)
            .mapToObj(f -> Arrays.stream(CODED).map(x -> surface.along(statistic, f, x)).toArray())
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

  /**
   * For a fitted mean, the variable with the widest swing, if any has more effect than numerical
   * noise.
   */
  Optional<Integer> strongestVariable(Setup setup, String response, Form form) {
    return IntStream.range(0, curves.size() - 1)
        .boxed()
        .filter(
            f -> {
              double least = form.restore(StatUtils.min(curves.get(f)));
              return NumericalNoise.isExceeded(
                  setup, response, least, form.restore(StatUtils.max(curves.get(f))) - least);
            })
        .max(Comparator.comparingDouble(this::swing));
  }
}
