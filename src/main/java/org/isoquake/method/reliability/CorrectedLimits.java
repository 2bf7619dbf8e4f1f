package org.isoquake.method.reliability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.StandardModel;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.method.Alternatives;
import org.isoquake.probability.Interval;
import org.isoquake.probability.StandardNormal;

/**
 * Adds a correction's error to reliabilities, to first order: where the methods came nearest to a
 * limit, the error of its response over the response's slope is the error of β.
 */
final class CorrectedLimits {
  private static final double STEP = 0.5;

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
            own -> {
              // A system has the error of its likeliest limit.
              String limit =
                  reaches.containsKey(own.limit())
                      ? own.limit()
                      : results.stream()
                          .filter(
                              each ->
                                  each.method().equals(own.method())
                                      && reaches.containsKey(each.limit())
                                      && !Double.isNaN(each.probability()))
                          .max(Comparator.comparingDouble(Reliability::probability))
                          .map(Reliability::limit)
                          .orElse("");
              // The error grows with the distance beyond the point that it was measured at.
              double reach =
                  limits.stream()
                      .filter(each -> each.name().equals(limit))
                      .mapToDouble(
                          each ->
                              reaches.getOrDefault(limit, 0.0)
                                  * Math.max(
                                      1,
                                      Math.abs(own.beta())
                                          / Math.max(
                                              1, Math.sqrt(StatUtils.sumSq(near(each, model))))))
                      .sum();
              Interval range =
                  own.interval().orElse(new Interval(own.probability(), own.probability()));
              DoubleBinaryOperator end =
                  (chance, way) ->
                      StandardNormal.probability(
                          -own.beta()
                              + way * Math.hypot(reach, StandardNormal.score(chance) + own.beta()));
              return !Double.isFinite(own.beta())
                  ? own
                  : new Reliability(
                      own.limit(),
                      own.method(),
                      own.beta(),
                      own.probability(),
                      Optional.of(
                          own.probability() % 1 == 0
                              ? new Interval(
                                  StandardNormal.probability(-own.beta() - reach),
                                  StandardNormal.probability(-own.beta() + reach))
                              : new Interval(
                                  end.applyAsDouble(range.lower(), -1),
                                  end.applyAsDouble(range.upper(), 1))),
                      own.note());
            })
        .toList();
  }

  /** Half the 95% interval on a limit's β. */
  private double reach(Limit limit, StandardModel model, Alternatives<StandardModel> others) {
    int place = model.responses().indexOf(limit.response());
    double[] point = near(limit, model);
    // Each step is towards the median, which keeps it among values that the model takes.
    double[] values =
        model
            .at(
                IntStream.rangeClosed(0, point.length)
                    .mapToObj(
                        moved ->
                            IntStream.range(0, point.length)
                                .mapToDouble(
                                    v ->
                                        point[v]
                                            - (v + 1 == moved ? Math.copySign(STEP, point[v]) : 0))
                                .toArray())
                    .toList())
            .stream()
            .mapToDouble(own -> own[place])
            .toArray();
    double slope =
        Math.sqrt(
            Arrays.stream(values)
                .map(value -> Math.pow((value - values[0]) / STEP, 2))
                .filter(Double::isFinite)
                .sum());
    double error = others.reach(values[0], other -> other.at(List.of(point)).get(0)[place]);
    return error == 0 ? 0 : Math.min(30, error / slope);
  }

  private double[] near(Limit limit, StandardModel model) {
    return nearest.getOrDefault(limit, new Near(new double[model.dimension()], 0)).point;
  }
}
