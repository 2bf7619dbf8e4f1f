package org.isoquake.analysis.confidence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.PointModel;
import org.isoquake.probability.Point;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.StandardNormal;

/**
 * The effective sensitivity method of Vailati and Monti (2018), for one response.
 *
 * @param base the response with the variables at their means
 * @param std its first-order deviation
 * @param variables the strongest first
 * @param moved the response with the first one, two and so on of those a deviation to the worse
 *     side
 * @param step how many deviations all must be moved to reach the wanted confidence
 * @param fractile the response there
 */
public record Confidence(
    String response,
    double base,
    double std,
    List<String> variables,
    double[] moved,
    double step,
    double fractile) {
  private static final double DIFFERENCE = 0.25;

  /** The response with every variable a deviation to its worse side. */
  public double adverse() {
    return moved[moved.length - 1];
  }

  /** How many of the response's deviations a value lies from the base. */
  public double alpha(double value) {
    return Math.abs(value - base) / std;
  }

  /** The means, then each variable a little above and below. */
  public static List<Point> firstPoints(RandomSpace space) {
    return IntStream.range(-1, 2 * space.size())
        .mapToObj(
            k -> at(space, v -> k >= 0 && v == k / 2 ? (k % 2 == 0 ? DIFFERENCE : -DIFFERENCE) : 0))
        .toList();
  }

  /**
   * Runs the method on one response. Worse is higher for a demand, and lower for a capacity.
   *
   * @throws AnalysisException if a point has no value, or no variable has an effect
   */
  public static Confidence run(
      PointModel model, String response, boolean capacity, RandomSpace space, double wanted) {
    Function<List<Point>, double[]> values =
        points -> {
          double[] found =
              model.at(points).stream()
                  .mapToDouble(row -> row[model.responses().indexOf(response)])
                  .toArray();
          if (!Arrays.stream(found).allMatch(Double::isFinite)) {
            throw new AnalysisException(
                "a run collapsed, gave no result or never reached the limit at one of the points"
                    + " that the method needs");
          }
          return found;
        };
    double[] first = values.apply(firstPoints(space));
    double[] effects = effects(first);
    double std = std(effects, space);
    if (!(std > 1e-12 * Math.abs(first[0]))) {
      throw new AnalysisException("no random variable has an effect on this response");
    }
    List<Integer> order =
        IntStream.range(0, space.size())
            .boxed()
            .sorted(Comparator.comparingDouble(v -> -Math.abs(effects[v])))
            .toList();
    double step = StandardNormal.score(wanted) * std / Arrays.stream(effects).map(Math::abs).sum();
    IntToDoubleFunction worse = v -> Math.signum(effects[v]) * (capacity ? -1 : 1);
    double[] second =
        values.apply(
            IntStream.rangeClosed(0, space.size())
                .mapToObj(
                    count ->
                        at(
                            space,
                            v ->
                                worse.applyAsDouble(v)
                                    * (count == 0 ? step : order.indexOf(v) < count ? 1 : 0)))
                .toList());
    return new Confidence(
        response,
        first[0],
        std,
        order.stream().map(space.names()::get).toList(),
        Arrays.copyOfRange(second, 1, second.length),
        step,
        second[0]);
  }

  /** What a deviation of each variable does, from the values at the {@link #firstPoints}. */
  static double[] effects(double[] first) {
    return IntStream.range(0, first.length / 2)
        .mapToDouble(v -> (first[1 + 2 * v] - first[2 + 2 * v]) / (2 * DIFFERENCE))
        .toArray();
  }

  static double std(double[] effects, RandomSpace space) {
    return Math.sqrt(
        StatUtils.sumSq(effects)
            + space.correlations().stream()
                .mapToDouble(
                    pair ->
                        2
                            * pair.coefficient()
                            * effects[space.indexOf(pair.first())]
                            * effects[space.indexOf(pair.second())])
                .sum());
  }

  static Point at(RandomSpace space, IntToDoubleFunction deviations) {
    return new Point(
        space.names(),
        IntStream.range(0, space.size())
            .mapToDouble(
                v ->
                    space.variables().get(v).distribution().mean()
                        + deviations.applyAsDouble(v)
                            * space.variables().get(v).distribution().std())
            .toArray());
  }
}
