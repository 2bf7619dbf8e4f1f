package org.isoquake.design;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Minimises a function that is infinite wherever a design is not allowed. Such a minimum usually
 * lies at the edge of the allowed range, where the methods for smooth functions fail.
 */
final class GridSearch {
  private static final int FIRST_STEPS = 32;
  private static final int HALVINGS = 14;

  private GridSearch() {}

  /** Where the function is least, or nothing if it is infinite on the whole grid. */
  static Optional<Double> least(double from, double to, DoubleUnaryOperator function) {
    double step = (to - from) / FIRST_STEPS;
    double best = Double.NaN;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= FIRST_STEPS; i++) {
      double value = function.applyAsDouble(from + i * step);
      if (value < least) {
        least = value;
        best = from + i * step;
      }
    }
    if (Double.isNaN(best)) {
      return Optional.empty();
    }
    for (int i = 0; i < HALVINGS; i++) {
      step /= 2;
      for (double trial : new double[] {Math.max(from, best - step), Math.min(to, best + step)}) {
        double value = function.applyAsDouble(trial);
        if (value < least) {
          least = value;
          best = trial;
        }
      }
    }
    return Optional.of(best);
  }
}
