package org.isoquake.workflow.multifidelity;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.engine.CollapseCause;
import org.isoquake.engine.Settings;
import org.isoquake.response.Demand;
import org.isoquake.response.Response;
import org.isoquake.response.ResponseKind;

/** A response, and the value at which it makes a run collapse. */
record CollapseThreshold(CollapseCause cause, Response response, double value) {
  /** Those of a building with these demands. */
  static List<CollapseThreshold> of(List<Demand> demands, Settings settings) {
    Map<CollapseCause, CollapseThreshold> thresholds = new EnumMap<>(CollapseCause.class);
    // The catalogue has each kind's largest before its single demands.
    for (Response response : Response.catalogue(demands).values()) {
      (response.kind() == ResponseKind.DRIFT
              ? Optional.of(CollapseCause.DRIFT)
              : CollapseCause.at(response.kind()))
          .ifPresent(
              cause ->
                  thresholds.putIfAbsent(
                      cause,
                      new CollapseThreshold(
                          cause, response, CollapseCause.threshold(response.kind(), settings))));
    }
    return List.copyOf(thresholds.values());
  }
}
