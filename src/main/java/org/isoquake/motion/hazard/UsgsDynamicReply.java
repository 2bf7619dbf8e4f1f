package org.isoquake.motion.hazard;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The reply of the USGS's services that compute hazard curves. For each measure it has the total
 * curve and those of the types of source. Until 2022 the measures were the items of "response";
 * since then they are under "hazardCurves".
 */
final class UsgsDynamicReply {
  private UsgsDynamicReply() {}

  static Optional<HazardExport> read(JsonNode reply) {
    JsonNode response = reply.path("response");
    List<HazardCurve> curves = new ArrayList<>();
    for (JsonNode measure : response.isArray() ? response : response.path("hazardCurves")) {
      JsonNode metadata = (response.isArray() ? measure : response).path("metadata");
      for (JsonNode source : measure.path("data")) {
        if (source.path("component").asText().equalsIgnoreCase("Total")) {
          UsgsJson.requireUsualAxes(metadata);
          boolean paired = source.has("values");
          curves.add(
              new HazardCurve(
                  UsgsJson.scope(response.isArray() ? metadata : reply.path("request")),
                  Measures.named(
                      UsgsJson.value((measure.has("imt") ? measure : metadata).path("imt"))),
                  UsgsJson.numbers(paired ? source.at("/values/xs") : metadata.path("xvalues")),
                  new Exceedance.Rates(),
                  () ->
                      UsgsJson.numbers(paired ? source.at("/values/ys") : source.path("yvalues"))));
        }
      }
    }
    return curves.isEmpty()
        ? Optional.empty()
        : Optional.of(HazardExport.ofCurves("the USGS's computed hazard curves", curves));
  }
}
