package org.isoquake.fidelity;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.engine.Cause;
import org.isoquake.engine.Settings;
import org.isoquake.structure.Gauge;
import org.isoquake.structure.Response;

/** A response, and the value at which it makes a run collapse. */
record Brink(Cause cause, Response response, double value) {
  /** Those of a building with these gauges. */
  static List<Brink> of(List<Gauge> gauges, Settings settings) {
    Map<Cause, Brink> brinks = new EnumMap<>(Cause.class);
    // The catalogue has each kind's largest before its single gauges.
    for (Response response : Response.catalogue(gauges).values()) {
      (response.kind() == Gauge.Kind.DRIFT ? Optional.of(Cause.DRIFT) : Cause.at(response.kind()))
          .ifPresent(
              cause ->
                  brinks.putIfAbsent(
                      cause, new Brink(cause, response, Cause.brink(response.kind(), settings))));
    }
    return List.copyOf(brinks.values());
  }
}
