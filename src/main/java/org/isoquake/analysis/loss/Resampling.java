package org.isoquake.analysis.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.isoquake.probability.Sampling;

/**
 * Bootstrap resamples of the records and of the sampled buildings. A level's runs are listed by
 * building, with the records changing fastest.
 */
public final class Resampling {
  private static final int RESAMPLES = 1000;

  private final int[][] buildings;
  private final List<int[][]> records = new ArrayList<>();

  /**
   * Draws the resamples.
   *
   * @param recordOrders for each level, its records in an order that does not depend on their names
   * @param common whether the levels share their records, which are then resampled together
   */
  public Resampling(
      int buildingCount, List<List<Integer>> recordOrders, boolean common, long seed) {
    RandomGenerator random = Sampling.generator(seed);
    // An interval that left out the variability of the records would mislead.
    int count = recordOrders.stream().allMatch(order -> order.size() > 1) ? RESAMPLES : 0;
    for (List<Integer> order : recordOrders) {
      records.add(
          common && !records.isEmpty()
              ? records.get(0)
              : draw(count, () -> Sampling.resample(order.size(), order, random)));
    }
    buildings = draw(count, () -> Sampling.resample(buildingCount, random));
  }

  private static int[][] draw(int count, Supplier<int[]> resample) {
    return Stream.generate(resample).limit(count).toArray(int[][]::new);
  }

  /** The mean of a quantity over a level's runs, leaving out those for which it is NaN. */
  public Replicated mean(int level, double[] values) {
    double[] replicates = new double[buildings.length];
    for (int i = 0; i < replicates.length; i++) {
      int[] picks = records.get(level)[i];
      double sum = 0;
      int known = 0;
      for (int building : buildings[i]) {
        for (int record : picks) {
          double value = values[building * picks.length + record];
          if (!Double.isNaN(value)) {
            sum += value;
            known++;
          }
        }
      }
      replicates[i] = sum / known;
    }
    return new Replicated(meanOfKnown(values), replicates);
  }

  static double meanOfKnown(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
  }
}
