package org.isoquake.study.model;

import java.util.Map;
import java.util.function.Function;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.structure.Building;
import org.isoquake.structure.Response;

/**
 * A study's model.
 *
 * @param outputs the dimensions of the outputs of a user's script
 */
public record Model(Function<Point, ? extends Building> building, Map<String, Dimension> outputs) {
  /** The dimension of a response. */
  public Dimension dimension(Response response) {
    return switch (response.kind()) {
      case DRIFT, RESIDUAL_DRIFT, SHEAR_STRAIN -> Dimension.NONE;
      case ISOLATOR_DISPLACEMENT, RESIDUAL_DISPLACEMENT, BEARING_DISPLACEMENT, STROKE ->
          Dimension.LENGTH;
      case ACCELERATION -> Dimension.ACCELERATION;
      case BASE_SHEAR, BEARING_COMPRESSION, BEARING_TENSION -> Dimension.FORCE;
      case OUTPUT -> outputs.getOrDefault(response.name(), Dimension.NONE);
    };
  }
}
