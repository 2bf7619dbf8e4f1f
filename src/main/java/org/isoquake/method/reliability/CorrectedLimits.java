package org.isoquake.method.reliability;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.PointModel;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.method.Alternatives;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Point;
import org.isoquake.report.Table;

/**
 * Adds a correction's error to reliabilities. That error is measured where the methods came nearest
 * to each limit, and they are run again with the limit moved by it, up and down.
 */
final class CorrectedLimits {
  private static final int NEAREST = 8;

  private final List<Limit> limits;
  private final Map<Limit, TreeMap<Double, Point>> nearest = new HashMap<>();

  CorrectedLimits(List<Limit> limits) {
    this.limits = limits;
  }

  /** The same model, which notes the points nearest to each limit. */
  PointModel watching(PointModel model) {
    return new PointModel(
        model.responses(),
        points -> {
          List<double[]> values = model.at(points);
          for (Limit limit : limits) {
            int place = model.responses().indexOf(limit.response());
            TreeMap<Double, Point> own = nearest.computeIfAbsent(limit, key -> new TreeMap<>());
            for (int i = 0; i < points.size(); i++) {
              own.put(Math.abs(values.get(i)[place] - limit.value()), points.get(i));
              if (own.size() > NEAREST) {
                own.pollLastEntry();
              }
            }
          }
          return values;
        });
  }

  /** The results, whose intervals reach those that {@code methods} finds for the moved limits. */
  List<Reliability> widen(
      List<Reliability> results,
      PointModel model,
      Alternatives<PointModel> others,
      Function<List<Limit>, List<Reliability>> methods) {
    if (others.found().isEmpty()) {
      return results;
    }
    double[] reach =
        limits.stream()
            .mapToDouble(
                limit -> {
                  int place = model.responses().indexOf(limit.response());
                  List<Point> points =
                      List.copyOf(nearest.getOrDefault(limit, new TreeMap<>()).values());
                  List<double[]> best = model.at(points);
                  Alternatives<List<double[]>> there = others.map(other -> other.at(points));
                  // As a share of the response, if that is still far from its limit.
                  return IntStream.range(0, points.size())
                      .mapToDouble(
                          i ->
                              there.reach(best.get(i)[place], all -> all.get(i)[place])
                                  * (best.get(i)[place] > 0
                                      ? Math.max(1, limit.value() / best.get(i)[place])
                                      : 1))
                      .average()
                      .orElse(0);
                })
            .toArray();
    IntFunction<List<Reliability>> moved =
        way ->
            methods.apply(
                IntStream.range(0, reach.length)
                    .mapToObj(
                        l ->
                            new Limit(
                                limits.get(l).name(),
                                limits.get(l).response(),
                                limits.get(l).value() + way * reach[l]))
                    .toList());
    List<Reliability> safer = moved.apply(1);
    List<Reliability> worse = moved.apply(-1);
    return IntStream.range(0, results.size())
        .mapToObj(
            i -> {
              Reliability own = results.get(i);
              double[] ends =
                  Stream.of(own, safer.get(i), worse.get(i))
                      .flatMap(
                          each ->
                              Table.cells(
                                  each.interval()
                                      .or(
                                          () ->
                                              Optional.of(
                                                  new Interval(
                                                      each.probability(), each.probability()))))
                                  .stream())
                      .mapToDouble(end -> end)
                      .toArray();
              return Double.isNaN(own.probability())
                  ? own
                  : new Reliability(
                      own.limit(),
                      own.method(),
                      own.beta(),
                      own.probability(),
                      Optional.of(new Interval(StatUtils.min(ends), StatUtils.max(ends))),
                      own.note());
            })
        .toList();
  }
}
