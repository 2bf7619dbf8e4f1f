package org.isoquake.analysis.reliability;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * How the search for one limit's most likely failure ended.
 *
 * @param obstacle why it has no plane
 * @param safe whether that is because no failure is within reach
 */
record DesignPointSearch(Optional<Plane> plane, String obstacle, boolean safe) {
  private static final int MOST_ITERATIONS = 50;
  private static final double DIFFERENCE = 0.01;
  private static final double LONGEST_STEP = 2;

  /** Hasofer, Lind, Rackwitz and Fiessler's, with Zhang and Der Kiureghian's line search. */
  static DesignPointSearch of(LimitState state, double reach) {
    RealVector point = new ArrayRealVector(state.model().dimension());
    double margin = state.margins(List.of(point.toArray()))[0];
    double side = margin < 0 ? -1 : 1;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      RealVector gradient = gradient(state, point);
      double slope = gradient.getNorm();
      if (!(slope > 1e-12 && Double.isFinite(slope + margin))) {
        return none(
            ": it reached a point where the response is constant, or where a run collapses or has"
                + " no result",
            false);
      }
      RealVector step =
          gradient
              .mapMultiply((gradient.dotProduct(point) - margin) / (slope * slope))
              .subtract(point);
      if (Math.abs(margin) / slope < 1e-3 && step.getNorm() < 0.03) {
        return new DesignPointSearch(
            Optional.of(
                new Plane(side * point.add(step).getNorm(), gradient.mapDivide(-slope).toArray())),
            "",
            false);
      }
      double weight = 2 * Math.max(point.getNorm(), point.add(step).getNorm()) / slope;
      double merit = point.dotProduct(point) / 2 + weight * Math.abs(margin);
      RealVector from = point;
      double share = Math.min(1, LONGEST_STEP / step.getNorm());
      for (int halving = 0; halving < 6; halving++, share /= 2) {
        point = from.add(step.mapMultiply(share));
        if (point.getNorm() > reach) {
          return none(
              ": it found no "
                  + (side > 0 ? "failure" : "safe point")
                  + " within "
                  + (int) reach
                  + " standard deviations",
              side > 0);
        }
        margin = state.margins(List.of(point.toArray()))[0];
        if (point.dotProduct(point) / 2 + weight * Math.abs(margin) < merit) {
          break;
        }
      }
    }
    return none(" in " + MOST_ITERATIONS + " steps", false);
  }

  static RealVector gradient(LimitState state, RealVector point) {
    double[] margins =
        state.margins(
            IntStream.range(0, 2 * point.getDimension())
                .mapToObj(
                    k -> {
                      double[] moved = point.toArray();
                      moved[k / 2] += k % 2 == 0 ? DIFFERENCE : -DIFFERENCE;
                      return moved;
                    })
                .toList());
    return new ArrayRealVector(
        IntStream.range(0, point.getDimension())
            .mapToDouble(v -> (margins[2 * v] - margins[2 * v + 1]) / (2 * DIFFERENCE))
            .toArray());
  }

  private static DesignPointSearch none(String reason, boolean safe) {
    return new DesignPointSearch(Optional.empty(), "the search did not converge" + reason, safe);
  }
}
