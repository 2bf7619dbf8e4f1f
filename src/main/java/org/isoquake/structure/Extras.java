package org.isoquake.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isoquake.response.ChannelKind;
import org.isoquake.response.Component;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;

/**
 * What runs measure only when a study asks for it, so that others pay nothing for it.
 *
 * @param kinds in their own order
 * @param directional the kinds that are measured along x and along y too
 */
public record Extras(
    List<ResponseKind> kinds, List<Oscillator> oscillators, List<ResponseKind> directional) {
  public Extras(List<ResponseKind> kinds, List<Oscillator> oscillators) {
    this(kinds, oscillators, List.of());
  }

  public static final Extras NONE = new Extras(List.of(), List.of());

  /** A piece of equipment on each floor, whose name is no part of a run's key. */
  public record Oscillator(String name, double period, double damping) {}

  /** These and some more. */
  public Extras and(Extras more) {
    return new Extras(
        Stream.concat(kinds.stream(), more.kinds.stream()).distinct().sorted().toList(),
        Stream.concat(oscillators.stream(), more.oscillators.stream()).toList(),
        Stream.concat(directional.stream(), more.directional.stream())
            .distinct()
            .sorted()
            .toList());
  }

  public boolean any() {
    return !kinds.isEmpty() || !oscillators.isEmpty() || !directional.isEmpty();
  }

  /** A building's own demands, and then these. */
  public List<Demand> demands(Building building) {
    List<Demand> demands = building.demands();
    if (!any()) {
      return demands;
    }
    List<Demand> all = new ArrayList<>(demands);
    kinds.forEach(kind -> all.addAll(building.further(kind)));
    for (Oscillator oscillator : oscillators) {
      Demand.beside(demands, ChannelKind.ACCELERATION, ResponseKind.SPECTRAL_ACCELERATION)
          .forEach(
              floor ->
                  all.add(new Demand(floor.kind(), floor.number(), floor.part(), oscillator.name)));
    }
    List<Demand> whole = building.directions() == 1 ? List.of() : List.copyOf(all);
    for (Component component : List.of(Component.X, Component.Y)) {
      whole.stream()
          .filter(demand -> directional.contains(demand.kind()))
          .forEach(demand -> all.add(demand.along(component)));
    }
    return all;
  }
}
