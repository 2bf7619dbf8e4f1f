package org.isoquake.analysis.variance;

import java.util.List;
import java.util.stream.IntStream;

/** The logarithms of a response over the buildings and the records. */
final class LogGrid {
  /**
   * The three parts of the variance, in any common unit.
   *
   * @param buildingMeans less the records' means; NaN for a building without a completed run
   */
  record Parts(double records, double structure, double interaction, double[] buildingMeans) {}

  // By record, then by building. A run that did not complete is NaN.
  private final double[][] logs;

  /** The runs have the records changing fastest. The grid takes the records in {@code order}. */
  LogGrid(double[] runs, List<Integer> order) {
    int count = order.size();
    logs = new double[count][runs.length / count];
    for (int j = 0; j < count; j++) {
      int record = order.get(j);
      for (int i = 0; i < logs[j].length; i++) {
        double value = runs[i * count + record];
        logs[j][i] = Double.isFinite(value) ? Math.log(value) : Double.NaN;
      }
    }
  }

  int records() {
    return logs.length;
  }

  /**
   * The sums of squares, with each building and each record counted so many times. The records'
   * means are taken out first, so a building that lacks the severe records does not seem strong.
   */
  Parts split(int[] buildings, int[] records) {
    int[] drawn = IntStream.range(0, buildings.length).filter(i -> buildings[i] > 0).toArray();
    double[] means = new double[buildings.length];
    double[] counts = new double[buildings.length];
    double total = 0;
    double grandMean = 0;
    double betweenRecords = 0;
    double withinRecords = 0;
    for (int j = 0; j < logs.length; j++) {
      int times = records[j];
      if (times == 0) {
        continue;
      }
      double[] column = logs[j];
      double sum = 0;
      int count = 0;
      for (int i : drawn) {
        if (!Double.isNaN(column[i])) {
          sum += buildings[i] * column[i];
          count += buildings[i];
        }
      }
      if (count == 0) {
        continue;
      }
      double mean = sum / count;
      for (int i : drawn) {
        double deviation = column[i] - mean;
        if (!Double.isNaN(deviation)) {
          means[i] += times * deviation;
          counts[i] += times;
          withinRecords += times * deviation * deviation * buildings[i];
        }
      }
      double weight = (double) times * count;
      double step = mean - grandMean;
      total += weight;
      grandMean += step * weight / total;
      betweenRecords += weight * step * (mean - grandMean);
    }
    double betweenBuildings = 0;
    for (int i = 0; i < means.length; i++) {
      means[i] /= counts[i];
      betweenBuildings += counts[i] > 0 ? buildings[i] * counts[i] * means[i] * means[i] : 0;
    }
    return new Parts(
        Math.max(0, betweenRecords),
        betweenBuildings,
        Math.max(0, withinRecords - betweenBuildings),
        means);
  }
}
