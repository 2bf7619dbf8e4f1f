package org.isoquake.law;

import java.util.function.DoubleUnaryOperator;

/** The trapezoidal rule, by which Newmark's average acceleration sums the work of a force. */
public final class Trapezoid {
  private static final int INTERVALS = 16;

  private Trapezoid() {}

  /**
   * The work of a force along a step, less that which the rule gives. The force is last evaluated
   * at {@code to}.
   */
  public static double error(DoubleUnaryOperator force, double from, double to) {
    double inside = 0;
    for (int point = 1; point < INTERVALS; point++) {
      inside += force.applyAsDouble(from + (to - from) * point / INTERVALS);
    }
    double ends = (force.applyAsDouble(from) + force.applyAsDouble(to)) / 2;
    return ((inside + ends) / INTERVALS - ends) * (to - from);
  }
}
