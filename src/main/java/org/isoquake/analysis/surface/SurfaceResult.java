package org.isoquake.analysis.surface;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The surfaces of a model.
 *
 * @param unfitted the responses that have none, each with the reason
 */
public record SurfaceResult(
    DualResponseSurface method, List<Surface> surfaces, Map<String, String> unfitted) {
  /** The surfaces of one response, if they could be fitted. */
  public Optional<Surface> of(String response) {
    return surfaces.stream().filter(surface -> surface.response().equals(response)).findFirst();
  }
}
