package org.isoquake.workflow.analyses.reliability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.StandardModel;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.probability.Interval;
import org.isoquake.probability.StandardNormal;
import org.isoquake.workflow.analyses.Alternatives;

/**
 * Adds a correction's error to reliabilities, to first order: where the methods came nearest to a
 * limit, each alternative gives a β from its own value and slopes.
 */
final class CorrectedLimits {
  private static final double STEP = 1;
  private static final double FAR = 5;

  private record Near(double[] point, double distance) {}

  private final List<Limit> limits;
  private final Map<Limit, Near> nearest = new HashMap<>();

  CorrectedLimits(List<Limit> limits) {
    this.limits = limits;
  }

  /** The same model, which notes the point that is both likely and near to each limit. */
  StandardModel watching(StandardModel model) {
    return new StandardModel(
        model.responses(),
        model.dimension(),
        points -> {
          List<double[]> values = model.at(points);
          for (Limit limit : limits) {
            int place = model.responses().indexOf(limit.response());
            for (int i = 0; i < points.size(); i++) {
              double off = Math.abs(values.get(i)[place] - limit.value());
              // A tenth of the limit counts as much as three deviations.
              Near here =
                  new Near(
                      points.get(i),
                      Math.hypot(
                          30 * off / Math.max(Double.MIN_NORMAL, Math.abs(limit.value())),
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

  List<Reliability> widen(
      List<Reliability> results, StandardModel model, Alternatives<StandardModel> others) {
    if (others.found().isEmpty()) {
      return results;
    }
    Map<String, Double> reaches = new HashMap<>();
    limits.forEach(limit -> reaches.put(limit.name(), reach(limit, model, others)));
    return results.stream()
        .map(
            reliability -> {
              // A system has the error of its likeliest limit.
              String limit =
                  reaches.containsKey(reliability.limit())
                      ? reliability.limit()
                      : results.stream()
                          .filter(
                              result ->
                                  result.method().equals(reliability.method())
                                      && reaches.containsKey(result.limit())
                                      && !Double.isNaN(result.probability()))
                          .max(Comparator.comparingDouble(Reliability::probability))
                          .map(Reliability::limit)
                          .orElse("");
              double reach = reaches.getOrDefault(limit, 0.0);
              Interval range =
                  reliability
                      .interval()
                      .orElse(new Interval(reliability.probability(), reliability.probability()));
              DoubleBinaryOperator end =
                  (probability, way) ->
                      StandardNormal.probability(
                          -reliability.beta()
                              + way
                                  * Math.hypot(
                                      reach,
                                      StandardNormal.score(probability) + reliability.beta()));
              if (!Double.isFinite(reliability.beta())) {
                return reliability;
              }
              Interval wide =
                  reliability.probability() % 1 == 0
                      ? new Interval(
                          StandardNormal.probability(-reliability.beta() - reach),
                          StandardNormal.probability(-reliability.beta() + reach))
                      : new Interval(
                          end.applyAsDouble(range.lower(), -1),
                          end.applyAsDouble(range.upper(), 1));
              return reliability.qualifier() == Reliability.Qualifier.NO_FAILURE
                  ? Reliability.sampled(
                          reliability.limit(),
                          reliability.method(),
                          wide.upper(),
                          wide,
                          reliability.note())
                      .as(reliability.qualifier())
                  : new Reliability(
                      reliability.limit(),
                      reliability.method(),
                      reliability.beta(),
                      reliability.probability(),
                      Optional.of(wide),
                      reliability.note(),
                      reliability.qualifier(),
                      reliability.lacksSamples());
            })
        .toList();
  }

  /** Half the 95% interval on a limit's β. */
  private double reach(Limit limit, StandardModel model, Alternatives<StandardModel> others) {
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
    ToDoubleFunction<StandardModel> beta =
        standardModel -> {
          double[] values =
              DoubleStream.concat(
                      standardModel.at(points).stream()
                          .mapToDouble(
                              all -> all[standardModel.responses().indexOf(limit.response())]),
                      DoubleStream.of(limit.value()))
                  .toArray();
          double[] seen =
              StatUtils.min(values) > 0 ? Arrays.stream(values).map(Math::log).toArray() : values;
          double[] slopes =
              IntStream.range(0, point.length)
                  .mapToDouble(
                      v -> Double.isFinite(seen[v + 1]) ? (seen[v + 1] - seen[0]) / steps[v] : 0)
                  .toArray();
          return (seen[seen.length - 1] - seen[0] + Expansion.sum(slopes, point))
              / MathArrays.safeNorm(slopes);
        };
    // A far limit's β is unsure by a share of itself, and its chance is nil whatever that share.
    double best = beta.applyAsDouble(model);
    return Double.isFinite(best) ? others.reach(best, beta) * Math.min(1, FAR / Math.abs(best)) : 0;
  }
}
