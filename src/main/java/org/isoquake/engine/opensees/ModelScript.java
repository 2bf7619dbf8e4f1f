package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.Map;
import org.isoquake.engine.History;
import org.isoquake.structure.Building;
import org.isoquake.structure.ShearBuilding;

/** One kind of building on OpenSees: what its template needs, and how its recorders are read. */
interface ModelScript {
  static ModelScript of(Building building) {
    return new ShearScript((ShearBuilding) building);
  }

  /** The template that builds the model, and defines the macro {@code recorders}. */
  String template();

  /** What that template is filled with. */
  Map<String, Object> values();

  /** The values of the building's gauges. */
  double[] gauges(Recorders recorders) throws IOException;

  /** The history of a traced run. */
  History history(Recorders recorders) throws IOException;

  /** A rough cost of one step. */
  double secondsPerStep();
}
