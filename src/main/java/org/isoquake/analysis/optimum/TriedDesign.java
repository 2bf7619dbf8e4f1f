package org.isoquake.analysis.optimum;

import java.util.Comparator;
import org.apache.commons.math3.util.MathArrays;

/**
 * A design that has been tried.
 *
 * @param place from 0 to 1 in each design value's range
 * @param values the objective, then constraints that are met at zero or below
 */
record TriedDesign(double[] place, double[] values) {
  /** Meeting the constraints comes before the objective. */
  static final Comparator<TriedDesign> BEST_FIRST =
      Comparator.comparingDouble(TriedDesign::violation)
          .thenComparingDouble(TriedDesign::objective);

  double objective() {
    return values[0];
  }

  /** Infinite where the model collapsed or gave no result. */
  double violation() {
    double sum = 0 * values[0];
    for (int i = 1; i < values.length; i++) {
      sum += Math.max(0, values[i]);
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  double distance(TriedDesign other) {
    return MathArrays.distanceInf(place, other.place);
  }
}
