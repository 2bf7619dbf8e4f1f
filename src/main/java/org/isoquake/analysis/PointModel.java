package org.isoquake.analysis;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.probability.Point;
import org.isoquake.probability.RandomSpace;

/**
 * Gives one number for each response at a point. As in a {@link ShakenModel}, infinity stands for a
 * collapse and NaN for no result.
 */
public record PointModel(List<String> responses, Function<List<Point>, List<double[]>> source) {
  /** A model with one response, from a function. */
  public static PointModel of(String response, ToDoubleFunction<Point> function) {
    return new PointModel(
        List.of(response),
        points ->
            points.stream().map(point -> new double[] {function.applyAsDouble(point)}).toList());
  }

  /**
   * The mean over records at one intensity. A record that is lacking would bias it, so it is then
   * unknown.
   */
  public static PointModel meanOf(ShakenModel model, IntensityLevel level, int recordCount) {
    return new PointModel(
        model.responses(),
        points ->
            model.observe(Stripe.grid(points, List.of(level), recordCount)).stream()
                .map(
                    observed ->
                        observed.values().stream()
                            .mapToDouble(
                                runs ->
                                    runs.collapsed() > 0
                                        ? ShakenModel.COLLAPSE
                                        : StatUtils.sum(runs.all()) / recordCount)
                            .toArray())
                .toList());
  }

  /** For each point, its responses. Ask for many at once. */
  public List<double[]> at(List<Point> points) {
    return source.apply(points);
  }

  /** The same model, as a function of independent standard normals. */
  public StandardModel over(RandomSpace space) {
    return new StandardModel(
        responses, space.size(), normals -> at(normals.stream().map(space::at).toList()));
  }
}
