package org.isoquake.analysis.loss;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * A loss exceedance curve, whose area is the expected annual loss ratio.
 *
 * @param rates the annual rate of reaching or exceeding each ratio; at zero, that of any loss
 */
public record LossCurve(double[] ratios, double[] rates) {
  private static final int DECADES = 5;
  private static final int PER_DECADE = 40;

  /** The curve of a model's runs, of which those without a result are left out. */
  public static LossCurve of(
      LossModel model, LevelRuns<StoreyDemands> runs, HazardIntegral integral) {
    double[] ratios =
        DoubleStream.concat(
                DoubleStream.of(0, 1 + model.wallRepair()),
                IntStream.rangeClosed(0, DECADES * PER_DECADE)
                    .mapToDouble(i -> Math.pow(10, -i / (double) PER_DECADE)))
            .sorted()
            .distinct()
            .toArray();
    double[][] byRatio = new double[ratios.length][runs.byLevel().size()];
    for (int level = 0; level < runs.byLevel().size(); level++) {
      List<StoreyDemands> known =
          runs.byLevel().get(level).stream()
              .filter(run -> run.status() != StoreyDemands.Ending.NO_RESULT)
              .toList();
      double[] sums = new double[ratios.length];
      for (StoreyDemands run : known) {
        sums = MathArrays.ebeAdd(sums, model.exceedance(run, ratios));
      }
      for (int i = 0; i < ratios.length; i++) {
        byRatio[i][level] = sums[i] / known.size();
      }
    }
    return new LossCurve(ratios, Arrays.stream(byRatio).mapToDouble(integral::annual).toArray());
  }
}
