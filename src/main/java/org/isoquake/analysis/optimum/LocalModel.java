package org.isoquake.analysis.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;

/** Quadratics through the fewest designs around one that determine them. */
final class LocalModel {
  private final TriedDesign centre;
  private final int size;
  // For each design value, two steps that stay within its range.
  private final double[][] steps;
  private final List<TriedDesign> stencil;

  LocalModel(TriedDesign centre, double radius, Function<List<double[]>, List<TriedDesign>> trier) {
    this.centre = centre;
    size = centre.place().length;
    steps = new double[size][];
    List<double[]> places = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      double at = centre.place()[i];
      double first = at + radius <= 1 ? radius : -radius;
      steps[i] = new double[] {first, at - first >= 0 && at - first <= 1 ? -first : 2 * first};
      places.add(moved(centre.place(), i, steps[i][0]));
      places.add(moved(centre.place(), i, steps[i][1]));
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        places.add(moved(places.get(2 * i), j, steps[j][0]));
      }
    }
    stencil = trier.apply(places);
  }

  List<TriedDesign> stencil() {
    return stencil;
  }

  /**
   * The best place that the quadratics show within a reach, keeping a margin from the constraints.
   */
  double[] best(double reach, double margin) {
    double[][] cloud = TrustRegionSearch.spread(32 * size, size);
    TriedDesign best = predict(centre.place(), margin);
    for (double width = 2 * reach; width > reach / 300; width *= 0.7) {
      double[] from = best.place();
      for (double[] offset : cloud) {
        double[] place = new double[size];
        for (int i = 0; i < size; i++) {
          double least = Math.max(0, centre.place()[i] - reach);
          double most = Math.min(1, centre.place()[i] + reach);
          place[i] = Math.max(least, Math.min(most, from[i] + width * (offset[i] - 0.5)));
        }
        best = BinaryOperator.minBy(TriedDesign.BEST_FIRST).apply(best, predict(place, margin));
      }
    }
    return best.place();
  }

  /** Newton's form of the interpolating quadratic. */
  private TriedDesign predict(double[] place, double margin) {
    double[] move = MathArrays.ebeSubtract(place, centre.place());
    double[] values = new double[centre.values().length];
    for (int k = 0; k < values.length; k++) {
      values[k] = centre.values()[k] + (k == 0 ? 0 : margin);
      int pair = 2 * size;
      for (int i = 0; i < size; i++) {
        double slope = rise(2 * i, k) / steps[i][0];
        double bend = (rise(2 * i + 1, k) / steps[i][1] - slope) / (steps[i][1] - steps[i][0]);
        values[k] += move[i] * (slope + bend * (move[i] - steps[i][0]));
        for (int j = 0; j < i; j++) {
          values[k] +=
              (rise(pair++, k) - rise(2 * i, k) - rise(2 * j, k))
                  * move[i]
                  * move[j]
                  / (steps[i][0] * steps[j][0]);
        }
      }
    }
    return new TriedDesign(place, values);
  }

  private double rise(int point, int value) {
    return stencil.get(point).values()[value] - centre.values()[value];
  }

  static double[] moved(double[] place, int index, double step) {
    double[] moved = place.clone();
    moved[index] += step;
    return moved;
  }
}
