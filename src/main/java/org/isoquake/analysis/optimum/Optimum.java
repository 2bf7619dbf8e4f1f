package org.isoquake.analysis.optimum;

import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.probability.Point;

/**
 * The best design that a search found.
 *
 * @param error the objective's standard error, which is zero where nothing was sampled
 * @param feasible whether it meets the limits that it had to
 * @param onBound the design values that ended at an end of their range
 */
public record Optimum(
    Point design,
    double objective,
    double error,
    boolean converged,
    boolean feasible,
    List<String> onBound) {
  static Optimum of(
      List<DesignValue> values, TrustRegionSearch.End end, double objective, double error) {
    double[] place = end.best().place();
    return new Optimum(
        DesignValue.at(values, place),
        objective,
        error,
        end.converged(),
        end.best().violation() == 0,
        IntStream.range(0, place.length)
            .filter(i -> place[i] < 1e-3 || place[i] > 1 - 1e-3)
            .mapToObj(i -> values.get(i).name())
            .toList());
  }
}
