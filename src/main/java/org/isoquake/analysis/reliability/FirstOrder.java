package org.isoquake.analysis.reliability;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.StandardModel;

/**
 * FORM: Hasofer, Lind, Rackwitz and Fiessler's search, with Zhang and Der Kiureghian's line search.
 */
public final class FirstOrder {
  /**
   * How the note starts when a limit is too safe to find, and adds nothing to a system's chance.
   */
  static final String OUT_OF_REACH = "the search did not converge: it found no failure within ";

  private static final String METHOD = "form";
  private static final int MOST_ITERATIONS = 50;
  private static final double DIFFERENCE = 0.01;
  private static final double LONGEST_STEP = 2;

  private FirstOrder() {}

  /** The distance to a limit's most likely failure, looking no farther than {@code reach}. */
  public static Reliability run(StandardModel model, Limit limit, double reach) {
    LimitState state = LimitState.of(limit.name(), model, List.of(limit));
    RealVector point = new ArrayRealVector(model.dimension());
    double margin = state.margins(List.of(point.toArray()))[0];
    double side = margin < 0 ? -1 : 1;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      RealVector gradient = gradient(state, point);
      double slope = gradient.getNorm();
      if (!(slope > 1e-12 && Double.isFinite(slope + margin))) {
        return Reliability.none(
            limit.name(),
            METHOD,
            "the search did not converge: it met a point where the response is flat, collapses or"
                + " has no result");
      }
      RealVector step =
          gradient
              .mapMultiply((gradient.dotProduct(point) - margin) / (slope * slope))
              .subtract(point);
      if (Math.abs(margin) / slope < 1e-3 && step.getNorm() < 0.03) {
        return Reliability.ofBeta(limit.name(), METHOD, side * point.add(step).getNorm(), "");
      }
      double weight = 2 * Math.max(point.getNorm(), point.add(step).getNorm()) / slope;
      double merit = point.dotProduct(point) / 2 + weight * Math.abs(margin);
      RealVector from = point;
      double share = Math.min(1, LONGEST_STEP / step.getNorm());
      for (int halving = 0; halving < 6; halving++, share /= 2) {
        point = from.add(step.mapMultiply(share));
        if (point.getNorm() > reach) {
          return Reliability.none(
              limit.name(),
              METHOD,
              (side > 0
                      ? OUT_OF_REACH
                      : "the search did not converge: it found no safe point within ")
                  + (int) reach
                  + " deviations");
        }
        margin = state.margins(List.of(point.toArray()))[0];
        if (point.dotProduct(point) / 2 + weight * Math.abs(margin) < merit) {
          break;
        }
      }
    }
    return Reliability.none(
        limit.name(), METHOD, "the search did not converge in " + MOST_ITERATIONS + " steps");
  }

  private static RealVector gradient(LimitState state, RealVector point) {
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
}
