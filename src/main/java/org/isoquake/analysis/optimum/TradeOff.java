package org.isoquake.analysis.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.PointModel;
import org.isoquake.probability.Point;
import org.isoquake.probability.Statistics;

/**
 * The least of one response within limits on others, and every design that was tried for it.
 *
 * @param designs with the optimum among them
 */
public record TradeOff(Optimum optimum, List<Tried> designs) {
  /**
   * One design.
   *
   * @param responses the objective, then the response of each limit
   */
  public record Tried(Point design, double[] responses, boolean feasible) {}

  /** Searches from the best of {@code samples} evenly spread designs. */
  public static TradeOff find(
      PointModel model,
      List<DesignValue> design,
      String objective,
      List<Limit> limits,
      int samples) {
    Map<Point, Tried> tried = new LinkedHashMap<>();
    int[] places =
        Stream.concat(Stream.of(objective), limits.stream().map(Limit::response))
            .mapToInt(model.responses()::indexOf)
            .toArray();
    TrustRegionSearch search =
        new TrustRegionSearch(
            design,
            points -> {
              List<double[]> answers = model.at(points);
              List<double[]> scaled = new ArrayList<>();
              for (int p = 0; p < points.size(); p++) {
                double[] picked = Statistics.pick(answers.get(p), places);
                double[] values = new double[picked.length];
                Arrays.setAll(
                    values,
                    i ->
                        i == 0
                            ? magnitude(picked[0])
                            : magnitude(picked[i]) - magnitude(limits.get(i - 1).value()));
                tried.put(
                    points.get(p),
                    new Tried(
                        points.get(p),
                        picked,
                        new TriedDesign(new double[0], values).violation() == 0));
                scaled.add(values);
              }
              return scaled;
            });
    TrustRegionSearch.End end = search.everywhere(samples, 3, 5e-4).get(0);
    if (Double.isInfinite(end.best().violation())) {
      throw new AnalysisException(
          "no design gave a result under every record, because runs collapsed or failed. Widen the"
              + " design ranges, or use a lower intensity level.");
    }
    double least =
        Objects.requireNonNull(tried.get(DesignValue.at(design, end.best().place()))).responses[0];
    return new TradeOff(Optimum.of(design, end, least, 0), List.copyOf(tried.values()));
  }

  /**
   * The designs that no other beats both in the objective and in one limit's response, by rising
   * response.
   */
  public List<Tried> front(int limit) {
    List<Tried> front = new ArrayList<>();
    designs.stream()
        .filter(tried -> Double.isFinite(tried.responses[0] + tried.responses[limit + 1]))
        .sorted(Comparator.comparingDouble(tried -> tried.responses[limit + 1]))
        .forEachOrdered(
            tried -> {
              if (front.isEmpty()
                  || tried.responses[0] < front.get(front.size() - 1).responses[0]) {
                front.add(tried);
              }
            });
    return front;
  }

  /**
   * The logarithm but for a constant, continued through zero, since a script's output has a sign.
   */
  private static double magnitude(double value) {
    return FastMath.asinh(1e20 * value);
  }
}
