package org.isoquake.structure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A named response: the largest of some gauges.
 *
 * @param gauges places in the building's list of gauges
 */
public record Response(String name, Gauge.Kind kind, List<Integer> gauges) {
  /** Every response that these gauges give, by name, the summaries first. */
  public static Map<String, Response> catalogue(List<Gauge> gauges) {
    Map<String, Response> all = new LinkedHashMap<>();
    BiConsumer<String, Predicate<Gauge>> define =
        (name, test) -> {
          List<Integer> places =
              IntStream.range(0, gauges.size())
                  .filter(i -> test.test(gauges.get(i)))
                  .boxed()
                  .toList();
          if (!places.isEmpty()) {
            all.put(name, new Response(name, gauges.get(places.get(0)).kind(), places));
          }
        };
    define.accept("max_drift", gauge -> gauge.kind() == Gauge.Kind.DRIFT);
    define.accept(
        "substructure_drift",
        gauge -> gauge.kind() == Gauge.Kind.DRIFT && gauge.part() == StoreyPosition.SUBSTRUCTURE);
    define.accept(
        "superstructure_drift",
        gauge -> gauge.kind() == Gauge.Kind.DRIFT && gauge.part() == StoreyPosition.SUPERSTRUCTURE);
    define.accept(
        "isolator_displacement", gauge -> gauge.kind() == Gauge.Kind.ISOLATOR_DISPLACEMENT);
    define.accept("floor_acceleration", gauge -> gauge.kind() == Gauge.Kind.ACCELERATION);
    define.accept("stroke", gauge -> gauge.kind() == Gauge.Kind.STROKE);
    define.accept("residual_drift", gauge -> gauge.kind() == Gauge.Kind.RESIDUAL_DRIFT);
    define.accept(
        "residual_displacement", gauge -> gauge.kind() == Gauge.Kind.RESIDUAL_DISPLACEMENT);
    define.accept("bearing_compression", gauge -> gauge.kind() == Gauge.Kind.BEARING_COMPRESSION);
    define.accept("bearing_tension", gauge -> gauge.kind() == Gauge.Kind.BEARING_TENSION);
    define.accept("shear_strain", gauge -> gauge.kind() == Gauge.Kind.SHEAR_STRAIN);
    gauges.stream()
        .filter(
            gauge ->
                gauge.kind().compareTo(Gauge.Kind.OUTPUT) > 0
                    && gauge.kind() != Gauge.Kind.MEMBER_STRAIN)
        .map(Gauge::label)
        .distinct()
        .forEach(
            label ->
                define.accept(
                    label.equals("velocity") ? "floor_velocity" : label,
                    gauge -> gauge.label().equals(label)));
    for (int i = 0; i < gauges.size(); i++) {
      Gauge gauge = gauges.get(i);
      all.put(gauge.name(), new Response(gauge.name(), gauge.kind(), List.of(i)));
    }
    return all;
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
