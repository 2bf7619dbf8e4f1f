package org.isoquake.analysis.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.isoquake.probability.Point;

/**
 * A trust-region search without derivatives. Unlike the optimisers of Commons Math, it asks for
 * designs in batches, takes constraints, and passes over designs that collapse.
 */
final class TrustRegionSearch {
  private static final int MOST_ROUNDS = 60;
  private static final double WIDEST = 0.2;
  private static final double DISTINCT = 0.25;
  // The objective is a logarithm, so this is a relative gain.
  private static final double NO_GAIN = 1e-5;

  private final List<DesignValue> design;
  private final Function<List<Point>, List<double[]>> problem;

  /** Where a search ended. */
  record End(TriedDesign best, boolean converged) {}

  /** The problem gives a {@link TriedDesign}'s values for each design. */
  TrustRegionSearch(List<DesignValue> design, Function<List<Point>, List<double[]>> problem) {
    this.design = design;
    this.problem = problem;
  }

  /** Sobol's points in the unit cube. */
  static double[][] spread(int count, int dimension) {
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimension);
    return Stream.generate(sequence::nextVector).limit(count).toArray(double[][]::new);
  }

  /**
   * The different local minima, best first, that are reached from the best of so many evenly spread
   * designs. A value that may be zero is also tried at zero, where a device changes its nature.
   */
  List<End> everywhere(int count, int starts, double tolerance) {
    List<TriedDesign> chosen = new ArrayList<>();
    for (TriedDesign triedDesign :
        at(List.of(spread(count, design.size()))).stream()
            .sorted(TriedDesign.BEST_FIRST)
            .toList()) {
      if (chosen.size() < starts
          && chosen.stream().allMatch(other -> other.distance(triedDesign) > DISTINCT)) {
        chosen.add(triedDesign);
      }
    }
    for (int i = 0; i < design.size(); i++) {
      if (design.get(i).lower() == 0) {
        double[][] face = spread(Math.max(1, count / design.size()), design.size());
        for (double[] place : face) {
          place[i] = 0;
        }
        chosen.add(Collections.min(at(List.of(face)), TriedDesign.BEST_FIRST));
      }
    }
    List<End> distinct = new ArrayList<>();
    chosen.stream()
        .map(start -> from(start, 0.04, tolerance))
        .sorted(Comparator.comparing(End::best, TriedDesign.BEST_FIRST))
        .forEachOrdered(
            end -> {
              if (distinct.stream()
                  .allMatch(other -> other.best.distance(end.best) > DISTINCT / 4)) {
                distinct.add(end);
              }
            });
    return distinct;
  }

  TriedDesign at(double[] place) {
    return at(List.of(place)).get(0);
  }

  List<TriedDesign> at(List<double[]> places) {
    List<double[]> values =
        problem.apply(places.stream().map(place -> DesignValue.at(design, place)).toList());
    return IntStream.range(0, places.size())
        .mapToObj(i -> new TriedDesign(places.get(i), values.get(i)))
        .toList();
  }

  /** Goes downhill until the radius, as a share of the ranges, is under the tolerance. */
  End from(TriedDesign start, double firstRadius, double tolerance) {
    TriedDesign best = start;
    double radius = firstRadius;
    for (int round = 0; round < MOST_ROUNDS && radius >= tolerance; round++) {
      LocalModel model = new LocalModel(best, radius, this::at);
      List<double[]> proposals = new ArrayList<>(List.of(model.best(2 * radius, 0.01 * radius)));
      if (best.values().length > 1) {
        proposals.add(model.best(2 * radius, 0.3 * radius));
      }
      TriedDesign next =
          Stream.of(List.of(best), model.stencil(), at(proposals))
              .flatMap(List::stream)
              .min(TriedDesign.BEST_FIRST)
              .orElseThrow();
      boolean gained =
          next.violation() < best.violation() - NO_GAIN
              || next.objective() < best.objective() - NO_GAIN;
      radius = Math.max(radius / 3, gained ? Math.min(WIDEST, 0.8 * next.distance(best)) : 0);
      best = next;
    }
    return new End(onBounds(best), radius < tolerance);
  }

  /** A design that is all but on a bound is put there, unless that costs something. */
  private TriedDesign onBounds(TriedDesign found) {
    double[] place =
        Arrays.stream(found.place()).map(at -> at < 0.01 ? 0 : at > 0.998 ? 1 : at).toArray();
    if (Arrays.equals(place, found.place())) {
      return found;
    }
    TriedDesign moved = at(place);
    return moved.violation() <= found.violation()
            && moved.objective() <= found.objective() + 10 * NO_GAIN
        ? moved
        : found;
  }
}
