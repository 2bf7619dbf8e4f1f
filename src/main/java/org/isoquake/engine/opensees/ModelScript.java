package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.isoquake.engine.History;
import org.isoquake.engine.Outcome;
import org.isoquake.structure.Building;
import org.isoquake.structure.Frame;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.TclBuilding;
import org.isoquake.structure.TclProgram;
import org.isoquake.structure.UserScript;

/** One kind of building on OpenSees: what its template needs, and how its recorders are read. */
interface ModelScript {
  static ModelScript of(Building building) {
    if (building instanceof Frame frame) {
      return new FrameScript(frame);
    } else if (building instanceof TclBuilding user) {
      return new UserBuildingScript(user);
    } else if (building instanceof TclProgram program) {
      return new UserProgramScript(program);
    }
    return new ShearScript((ShearBuilding) building);
  }

  /** The template that builds the model, and defines the macros that a run's template calls. */
  String template();

  /** Raised with any change to this kind's results, so that stored runs are not taken for new. */
  int revision();

  /** Whether an outcome that was stored under this or an earlier revision is still good. */
  default boolean stands(int revision, Outcome outcome) {
    return revision == revision();
  }

  /** What that template is filled with. */
  Map<String, Object> values();

  /** The values of the building's gauges. */
  double[] gauges(Recorders recorders) throws IOException;

  /** The history of a traced run. */
  History history(Recorders recorders) throws IOException;

  /** A rough cost of a run of so many steps. */
  double seconds(int steps);

  /** The template of a whole run. */
  default String runTemplate() {
    return "run.tcl.ftl";
  }

  /** The user's files, if the model is a user's script. Such a run gets a process of its own. */
  default Optional<UserScript> userScript() {
    return Optional.empty();
  }
}
