package org.isoquake.analysis.loss;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Something that is known of each run of one model, at each intensity level.
 *
 * @param byLevel the runs of each level, in the order that {@link Resampling} expects
 */
public record LevelRuns<T>(List<List<T>> byLevel, Resampling resampling) {
  /** What follows from each run. */
  public <U> LevelRuns<U> map(Function<T, U> function) {
    return new LevelRuns<>(
        byLevel.stream().map(runs -> runs.stream().map(function).toList()).toList(), resampling);
  }

  /** The mean of a quantity at each level. A run for which it is NaN is left out. */
  public double[] means(ToDoubleFunction<T> quantity) {
    return byLevel.stream()
        .mapToDouble(runs -> Resampling.meanOfKnown(runs.stream().mapToDouble(quantity).toArray()))
        .toArray();
  }

  /** The same with replicates, which are paired between the models of one resampling. */
  public List<Replicated> replicated(ToDoubleFunction<T> quantity) {
    return IntStream.range(0, byLevel.size())
        .mapToObj(l -> resampling.mean(l, byLevel.get(l).stream().mapToDouble(quantity).toArray()))
        .toList();
  }
}
