package org.isoquake.analysis.reliability;

import java.util.List;
import java.util.stream.Stream;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.StandardModel;

/** The failure of any of some limits, as a margin that is below zero then. */
record LimitState(String name, StandardModel model, int[] places, double[] values) {
  static LimitState of(String name, StandardModel model, List<Limit> limits) {
    return new LimitState(
        name,
        model,
        limits.stream().mapToInt(limit -> model.responses().indexOf(limit.response())).toArray(),
        limits.stream().mapToDouble(Limit::value).toArray());
  }

  /** One for each limit, and with several one for the system. */
  static List<LimitState> all(StandardModel model, List<Limit> limits) {
    return Stream.concat(
            limits.stream().map(limit -> of(limit.name(), model, List.of(limit))),
            Stream.of(of(Reliability.SYSTEM, model, limits)).limit(limits.size() > 1 ? 1 : 0))
        .toList();
  }

  double margin(double[] responses) {
    double margin = Double.POSITIVE_INFINITY;
    for (int i = 0; i < places.length; i++) {
      margin =
          Math.min(
              margin,
              (values[i] - responses[places[i]]) / (values[i] == 0 ? 1 : Math.abs(values[i])));
    }
    return margin;
  }

  double[] margins(List<double[]> points) {
    return model.at(points).stream().mapToDouble(this::margin).toArray();
  }
}
