package org.isoquake.workflow.analyses;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.PointModel;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.analysis.chaos.Largest;
import org.isoquake.response.Demand;
import org.isoquake.response.Response;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/**
 * The study's responses with the parts of those that are a largest, such as each storey's drift for
 * {@code max_drift}. Over records, the mean of a largest exceeds the largest of the means. Each
 * part is raised by that excess, so that a response is exactly the largest of its parts.
 */
public final class ResponseParts {
  private final List<Response> asked;
  private final int studyResponses;
  private final Map<String, List<String>> parts = new LinkedHashMap<>();

  public ResponseParts(Setup setup) {
    asked = new ArrayList<>(setup.responses(Variant.OWN));
    studyResponses = asked.size();
    List<Demand> demands = setup.demands(Variant.OWN);
    for (Response response : List.copyOf(asked)) {
      List<String> names = new ArrayList<>();
      for (int place : response.demands().size() > 1 ? response.demands() : List.<Integer>of()) {
        names.add(demands.get(place).name() + " of " + response.name());
        asked.add(
            new Response(
                names.get(names.size() - 1),
                response.kind(),
                List.of(place),
                response.label(),
                response.component()));
      }
      parts.put(response.name(), names.isEmpty() ? List.of(response.name()) : names);
    }
  }

  /** The names of a response's parts; its own, if it is not a largest. */
  public List<String> of(String response) {
    return parts.getOrDefault(response, List.of(response));
  }

  /** A limit as one on each part. */
  public List<Limit> of(Limit limit) {
    return of(limit.response()).stream()
        .map(part -> new Limit(limit.name(), part, limit.value()))
        .toList();
  }

  /** A model of the study's responses, and after them their parts. */
  public PointModel model(ResponseSource source, Session session) {
    PointModel raw = source.model(session, asked);
    return new PointModel(
        raw.responses(), points -> raw.at(points).stream().map(this::raised).toList());
  }

  /** For each of the study's responses, its parts among the expansions of that model. */
  public List<Largest> largest(List<Expansion> all) {
    return parts.entrySet().stream()
        .map(
            entry ->
                Largest.of(
                    entry.getKey(),
                    all.stream()
                        .filter(part -> entry.getValue().contains(part.response()))
                        .toList()))
        .toList();
  }

  private double[] raised(double[] values) {
    int from = studyResponses;
    for (int r = 0; r < studyResponses; r++) {
      int count = asked.get(r).demands().size() > 1 ? asked.get(r).demands().size() : 0;
      double excess =
          count > 0 && Double.isFinite(values[r])
              ? values[r] - StatUtils.max(values, from, count)
              : 0;
      for (int to = from + count; from < to; from++) {
        values[from] += excess;
      }
    }
    return values;
  }
}
