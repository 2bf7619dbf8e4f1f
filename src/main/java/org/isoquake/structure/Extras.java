package org.isoquake.structure;

import java.util.ArrayList;
import java.util.List;
import org.isoquake.text.CacheKeyPart;

/**
 * What runs measure only when a study asks for it, so that others pay nothing for it.
 *
 * @param kinds in their own order
 */
public record Extras(List<Gauge.Kind> kinds, List<Oscillator> oscillators) {
  public static final Extras NONE = new Extras(List.of(), List.of());

  /** A piece of equipment on each floor, whose name is no part of a run's key. */
  public record Oscillator(String name, double period, double damping)
      implements CacheKeyPart.Source {
    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Oscillator").with("period", period).with("damping", damping);
    }
  }

  public boolean any() {
    return !kinds.isEmpty() || !oscillators.isEmpty();
  }

  /** A building's own gauges, and then these. */
  public List<Gauge> gauges(Building building) {
    List<Gauge> gauges = building.gauges();
    if (!any()) {
      return gauges;
    }
    List<Gauge> all = new ArrayList<>(gauges);
    kinds.forEach(kind -> all.addAll(building.further(kind)));
    for (Oscillator oscillator : oscillators) {
      Gauge.beside(gauges, Gauge.Kind.SPECTRAL_ACCELERATION)
          .forEach(
              floor ->
                  all.add(new Gauge(floor.kind(), floor.number(), floor.part(), oscillator.name)));
    }
    return all;
  }
}
