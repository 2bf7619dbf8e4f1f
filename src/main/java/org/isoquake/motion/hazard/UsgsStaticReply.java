package org.isoquake.motion.hazard;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;

/**
 * The reply of the USGS's services of precomputed hazard curves. A site between the points of the
 * grid comes with the curves of the two or four around it, which are interpolated linearly in
 * longitude and latitude, as the USGS's Unified Hazard Tool does.
 */
final class UsgsStaticReply {
  private UsgsStaticReply() {}

  static Optional<HazardExport> read(JsonNode reply) {
    List<HazardCurve> curves =
        UsgsJson.items(reply.path("response"))
            .filter(item -> item.path("metadata").has("xvals") || item.path("data").has("xs"))
            .map(UsgsStaticReply::curve)
            .toList();
    return curves.isEmpty()
        ? Optional.empty()
        : Optional.of(HazardExport.ofCurves("the USGS's static hazard curves", curves));
  }

  private static HazardCurve curve(JsonNode item) {
    JsonNode metadata = item.path("metadata");
    JsonNode data = item.path("data");
    UsgsJson.requireUsualAxes(metadata);
    return new HazardCurve(
        UsgsJson.scope(metadata),
        Measures.named(UsgsJson.value(metadata.path("imt"))),
        UsgsJson.numbers(data.has("xs") ? data.path("xs") : metadata.path("xvals")),
        new Exceedance.Rates(),
        () -> data.has("xs") ? UsgsJson.numbers(data.path("ys")) : interpolated(metadata, data));
  }

  private static double[] interpolated(JsonNode site, JsonNode grid) {
    List<JsonNode> points = UsgsJson.items(grid).toList();
    double[] rates = new double[site.path("xvals").size()];
    double total = 0;
    for (JsonNode point : points) {
      double weight =
          weight(site, point, points, "longitude") * weight(site, point, points, "latitude");
      double[] curve = UsgsJson.numbers(point.path("yvals"));
      if (curve.length != rates.length) {
        throw new IllegalArgumentException(
            "the hazard curve has "
                + rates.length
                + " intensities but "
                + curve.length
                + " rates.");
      }
      for (int i = 0; i < rates.length; i++) {
        rates[i] += weight * curve[i];
      }
      total += weight < -1e-9 ? Double.NaN : weight;
    }
    if (!(Math.abs(total - 1) < 1e-6)) {
      throw new IllegalArgumentException(
          "the grid points do not surround the site, which may lie outside the region of the hazard"
              + " model.");
    }
    return rates;
  }

  /** A grid point's weight in a linear interpolation along one coordinate. */
  private static double weight(
      JsonNode site, JsonNode point, List<JsonNode> points, String coordinate) {
    double here = point.path(coordinate).asDouble();
    return points.stream()
        .mapToDouble(other -> other.path(coordinate).asDouble())
        .filter(there -> there != here)
        .map(there -> (there - site.path(coordinate).asDouble(Double.NaN)) / (there - here))
        .findFirst()
        .orElse(1);
  }
}
