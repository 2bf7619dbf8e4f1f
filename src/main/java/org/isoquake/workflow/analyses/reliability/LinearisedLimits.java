package org.isoquake.workflow.analyses.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.StandardModel;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.analysis.reliability.Reliability;

/**
 * A first-order β for each limit, from a model's value and slopes where the methods came nearest to
 * that limit. It stands for the methods on the alternative corrections, where repeating them would
 * take thousands of runs each.
 */
final class LinearisedLimits {
  private static final double STEP = 1;
  private static final double FAR_BETA = 5;

  private record Near(double[] point, double distance) {}

  private final List<Limit> limits;
  private final Map<Limit, Near> nearest = new HashMap<>();

  LinearisedLimits(List<Limit> limits) {
    this.limits = limits;
  }

  /** The same model, which notes the point that is both likely and near to each limit. */
  StandardModel recording(StandardModel model) {
    return new StandardModel(
        model.responses(),
        model.dimension(),
        points -> {
          List<double[]> values = model.at(points);
          for (Limit limit : limits) {
            int place = model.responses().indexOf(limit.response());
            for (int i = 0; i < points.size(); i++) {
              double gap = Math.abs(values.get(i)[place] - limit.value());
              // A tenth of the limit counts as much as three standard deviations.
              Near here =
                  new Near(
                      points.get(i),
                      Math.hypot(
                          30 * gap / Math.max(Double.MIN_NORMAL, Math.abs(limit.value())),
                          Math.sqrt(StatUtils.sumSq(points.get(i)))));
              nearest.merge(
                  limit,
                  here,
                  (old, fresh) -> Double.compare(fresh.distance, old.distance) < 0 ? fresh : old);
            }
          }
          return values;
        });
  }

  /**
   * One method's results, with the error that the other models show. The system has that of its
   * likeliest limit.
   */
  List<Reliability> widen(List<Reliability> results, Alternatives<StandardModel> models) {
    if (models.exact()) {
      return results;
    }
    List<Alternatives<Double>> indices =
        new ArrayList<>(
            limits.stream().map(limit -> models.map(model -> index(limit, model))).toList());
    IntStream.range(0, limits.size())
        .boxed()
        .max(
            Comparator.comparingDouble(
                l ->
                    Double.isNaN(results.get(l).probability()) ? -1 : results.get(l).probability()))
        .map(indices::get)
        .ifPresent(indices::add);
    return IntStream.range(0, results.size())
        .mapToObj(
            i -> {
              // The β of a far limit is in error by a fraction of itself, and its probability is
              // nil whatever that is.
              double weight = Math.min(1, FAR_BETA / Math.abs(indices.get(i).best()));
              return results
                  .get(i)
                  .withIndex(
                      indices
                          .get(i)
                          .widen(
                              results.get(i).index(),
                              Alternatives.Range.UNBOUNDED,
                              beta -> weight * beta));
            })
        .toList();
  }

  /** It is taken in logarithms where the response and the limit are positive. */
  private double index(Limit limit, StandardModel model) {
    double[] point = nearest.getOrDefault(limit, new Near(new double[model.dimension()], 0)).point;
    // Each step is towards the median, which keeps it among values that the model takes.
    double[] steps = Arrays.stream(point).map(z -> -Math.copySign(STEP, z)).toArray();
    List<double[]> points =
        IntStream.rangeClosed(0, point.length)
            .mapToObj(
                moved ->
                    IntStream.range(0, point.length)
                        .mapToDouble(v -> point[v] + (v + 1 == moved ? steps[v] : 0))
                        .toArray())
            .toList();
    double[] values =
        DoubleStream.concat(
                model.at(points).stream()
                    .mapToDouble(all -> all[model.responses().indexOf(limit.response())]),
                DoubleStream.of(limit.value()))
            .toArray();
    double[] scaled =
        StatUtils.min(values) > 0 ? Arrays.stream(values).map(Math::log).toArray() : values;
    double[] slopes =
        IntStream.range(0, point.length)
            .mapToDouble(
                v -> Double.isFinite(scaled[v + 1]) ? (scaled[v + 1] - scaled[0]) / steps[v] : 0)
            .toArray();
    return (scaled[scaled.length - 1] - scaled[0] + Expansion.sum(slopes, point))
        / MathArrays.safeNorm(slopes);
  }
}
