package org.isoquake.response;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A named response: the largest of some gauges.
 *
 * @param gauges places in the building's list of gauges
 */
public record Response(
    String name, ResponseKind kind, List<Integer> gauges, String label, Component component) {
  /** The response that one gauge is, at its place in a list. */
  public static Response of(Gauge gauge, int place) {
    return new Response(
        gauge.name(), gauge.kind(), List.of(place), gauge.description(), gauge.component());
  }

  /**
   * Every response that these gauges give, by name, the largest over the building first. A user's
   * own name hides that of a component.
   */
  public static Map<String, Response> catalogue(List<Gauge> gauges) {
    Map<String, Response> all = new LinkedHashMap<>();
    List<ResponseKind> leading =
        List.of(ResponseKind.DRIFT, ResponseKind.ISOLATOR_DISPLACEMENT, ResponseKind.ACCELERATION);
    for (Component component : Component.values()) {
      List<Integer> places =
          IntStream.range(0, gauges.size())
              .filter(i -> gauges.get(i).component() == component)
              .boxed()
              .toList();
      Stream.concat(
              leading.stream()
                  .flatMap(kind -> places.stream().filter(i -> gauges.get(i).kind() == kind)),
              places.stream().filter(i -> !leading.contains(gauges.get(i).kind())))
          .forEach(
              place ->
                  largestOver(gauges.get(place))
                      .forEach(
                          (name, label) ->
                              all.merge(
                                  name,
                                  new Response(
                                      name,
                                      gauges.get(place).kind(),
                                      List.of(place),
                                      label,
                                      component),
                                  Response::with)));
      places.forEach(
          place ->
              all.merge(
                  gauges.get(place).name(),
                  of(gauges.get(place), place),
                  (known, single) -> known.component == component ? single : known));
    }
    return all;
  }

  /**
   * The names and the labels of the responses that are the largest of several gauges, this one
   * among them.
   */
  private static Map<String, String> largestOver(Gauge gauge) {
    ResponseKind kind = gauge.kind();
    Map<String, String> labels = new LinkedHashMap<>();
    if (gauge.number() > 0 && kind.listed() && kind != ResponseKind.BEARING_DISPLACEMENT) {
      labels.put(
          gauge
              .component()
              .name(
                  kind == ResponseKind.SPECTRAL_ACCELERATION
                      ? gauge.label()
                      : kind.naming.largest(),
                  0),
          gauge.words(kind.naming.largestLabel()));
    }
    if (kind == ResponseKind.DRIFT) {
      String part = gauge.part() == StoreyPosition.SUBSTRUCTURE ? "substructure" : "superstructure";
      labels.put(gauge.component().name(part + "_drift", 0), gauge.words(part + " drift"));
    }
    return labels;
  }

  private Response with(Response more) {
    return more.component != component
        ? this
        : new Response(
            name,
            kind,
            Stream.concat(gauges.stream(), more.gauges.stream()).toList(),
            label,
            component);
  }

  /** This response, from the values of all the building's gauges. */
  public double of(double[] values) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < gauges.size(); i++) {
      largest = Math.max(largest, values[gauges.get(i)]);
    }
    return largest;
  }

  /**
   * What a change of this response is measured against: itself, or for a residual or a tension the
   * peak that goes with it.
   */
  public double magnitude(List<Gauge> all, double[] values) {
    return gauges.stream()
        .mapToDouble(place -> Math.abs(values[all.indexOf(all.get(place).peak())]))
        .max()
        .orElseThrow();
  }
}
