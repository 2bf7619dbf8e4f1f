package org.isoquake.response;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A named response: the largest of some demands.
 *
 * @param demands places in the building's list of demands
 */
public record Response(
    String name, ResponseKind kind, List<Integer> demands, String label, Component component) {
  /** The response that one demand is, at its place in a list. */
  public static Response of(Demand demand, int place) {
    return new Response(
        demand.name(), demand.kind(), List.of(place), demand.description(), demand.component());
  }

  /**
   * Every response that these demands give, by name, the largest over the building first. A user's
   * own name hides that of a component.
   */
  public static Map<String, Response> catalogue(List<Demand> demands) {
    Map<String, Response> all = new LinkedHashMap<>();
    List<ResponseKind> leading =
        List.of(ResponseKind.DRIFT, ResponseKind.ISOLATOR_DISPLACEMENT, ResponseKind.ACCELERATION);
    for (Component component : Component.values()) {
      List<Integer> places =
          IntStream.range(0, demands.size())
              .filter(i -> demands.get(i).component() == component)
              .boxed()
              .toList();
      Stream.concat(
              leading.stream()
                  .flatMap(kind -> places.stream().filter(i -> demands.get(i).kind() == kind)),
              places.stream().filter(i -> !leading.contains(demands.get(i).kind())))
          .forEach(
              place ->
                  largestOver(demands.get(place))
                      .forEach(
                          (name, label) ->
                              all.merge(
                                  name,
                                  new Response(
                                      name,
                                      demands.get(place).kind(),
                                      List.of(place),
                                      label,
                                      component),
                                  Response::with)));
      places.forEach(
          place ->
              all.merge(
                  demands.get(place).name(),
                  of(demands.get(place), place),
                  (known, single) -> known.component == component ? single : known));
    }
    return all;
  }

  /**
   * The names and the labels of the responses that are the largest of several demands, this one
   * among them.
   */
  private static Map<String, String> largestOver(Demand demand) {
    ResponseKind kind = demand.kind();
    Map<String, String> labels = new LinkedHashMap<>();
    if (demand.number() > 0 && kind.listed() && kind != ResponseKind.BEARING_DISPLACEMENT) {
      labels.put(
          demand
              .component()
              .name(
                  kind == ResponseKind.SPECTRAL_ACCELERATION
                      ? demand.label()
                      : kind.naming.largest(),
                  0),
          demand.words(kind.naming.largestLabel()));
    }
    if (kind == ResponseKind.DRIFT) {
      String part =
          demand.part() == StoreyPosition.SUBSTRUCTURE ? "substructure" : "superstructure";
      labels.put(demand.component().name(part + "_drift", 0), demand.words(part + " drift"));
    }
    return labels;
  }

  private Response with(Response more) {
    return more.component != component
        ? this
        : new Response(
            name,
            kind,
            Stream.concat(demands.stream(), more.demands.stream()).toList(),
            label,
            component);
  }

  /** This response, from the values of all the building's demands. */
  public double of(double[] values) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < demands.size(); i++) {
      largest = Math.max(largest, values[demands.get(i)]);
    }
    return largest;
  }

  /**
   * What a change of this response is measured against: itself, or for a residual or a tension the
   * peak that goes with it.
   */
  public double magnitude(List<Demand> all, double[] values) {
    return demands.stream()
        .mapToDouble(place -> Math.abs(values[all.indexOf(all.get(place).peak())]))
        .max()
        .orElseThrow();
  }
}
