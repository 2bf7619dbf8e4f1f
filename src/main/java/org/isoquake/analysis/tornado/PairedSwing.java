package org.isoquake.analysis.tornado;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Statistic;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Statistics;

/** One variable's low, base and high statistic, over the records that completed in all three. */
final class PairedSwing {
  private final String variable;
  private final List<Observations> sides;
  private final Statistic statistic;
  private final boolean[] usable;
  private final double[] estimate;
  private final List<double[]> replicates;

  PairedSwing(
      String variable, List<Observations> lowBaseHigh, Statistic statistic, List<int[]> resamples) {
    this.variable = variable;
    this.sides = lowBaseHigh;
    this.statistic = statistic;
    this.usable = new boolean[lowBaseHigh.get(0).all().length];
    for (int record = 0; record < usable.length; record++) {
      usable[record] =
          Double.isFinite(
              sides.get(0).all()[record] + sides.get(1).all()[record] + sides.get(2).all()[record]);
    }
    this.estimate = over(IntStream.range(0, usable.length).toArray());
    this.replicates = records() < 2 ? List.of() : resamples.stream().map(this::over).toList();
  }

  double width() {
    return width(estimate);
  }

  /** Whether this bar is the wider one in at least 97.5% of the resamples. */
  boolean clearlyWiderThan(PairedSwing other) {
    return interval(
            Math.min(replicates.size(), other.replicates.size()),
            i -> width(replicates.get(i)) - width(other.replicates.get(i)))
        .filter(lead -> lead.lower() > 0)
        .isPresent();
  }

  Bar bar(boolean clearOfNext) {
    return new Bar(
        variable,
        estimate[0],
        estimate[1],
        estimate[2],
        width(),
        end(0),
        end(2),
        interval(replicates.size(), i -> width(replicates.get(i))),
        clearOfNext,
        records(),
        sides.stream().mapToInt(Observations::missing).sum(),
        sides.stream().mapToInt(Observations::collapsed).sum());
  }

  private Optional<Interval> end(int side) {
    return interval(
        replicates.size(), i -> estimate[1] + replicates.get(i)[side] - replicates.get(i)[1]);
  }

  private int records() {
    return (int) IntStream.range(0, usable.length).filter(record -> usable[record]).count();
  }

  private double[] over(int[] picks) {
    int[] kept = new int[picks.length];
    int count = 0;
    for (int record : picks) {
      if (usable[record]) {
        kept[count++] = record;
      }
    }
    int[] records = Arrays.copyOf(kept, count);
    double[] statistics = new double[sides.size()];
    for (int side = 0; side < statistics.length; side++) {
      statistics[side] = statistic.of(Statistics.pick(sides.get(side).all(), records));
    }
    return statistics;
  }

  private static Optional<Interval> interval(int count, IntToDoubleFunction replicate) {
    double[] values = new double[count];
    int finite = 0;
    for (int i = 0; i < count; i++) {
      values[finite] = replicate.applyAsDouble(i);
      finite += Double.isFinite(values[finite]) ? 1 : 0;
    }
    return finite == 0
        ? Optional.empty()
        : Optional.of(Interval.ofReplicates(Arrays.copyOf(values, finite)));
  }

  private static double width(double[] three) {
    return Math.max(three[0], Math.max(three[1], three[2]))
        - Math.min(three[0], Math.min(three[1], three[2]));
  }
}
