package org.isoquake.engine.opensees;

import java.io.IOException;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.structure.Building;
import org.isoquake.structure.Frame;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.UserBuilding;
import org.isoquake.structure.UserProgram;

/** One kind of building on OpenSees: how its run is written, and how its recorders are read. */
interface ModelScript {
  static ModelScript of(Building building) {
    if (building instanceof Frame frame) {
      return new FrameScript(frame);
    } else if (building instanceof UserBuilding user) {
      return new UserBuildingScript(user);
    } else if (building instanceof UserProgram program) {
      return new UserProgramScript(program);
    }
    return new ShearScript((ShearBuilding) building);
  }

  /** Raised with any change to this kind's results, so that stored runs are not taken for new. */
  int revision();

  /** Whether an outcome that was stored under this or an earlier revision is still good. */
  default boolean stands(int revision, Run run, Outcome outcome) {
    return revision == revision();
  }

  /** Writes the script {@code PREFIXrun}, whose recorder files start with the same prefix. */
  void write(ScriptFolder folder, String prefix, String title, Run run) throws IOException;

  /** Judges a run by what it recorded. */
  Outcome judge(Run run, Recorders recorders, boolean finished, String note, String log)
      throws IOException;

  /** A rough cost of a run of so many steps. */
  double seconds(int steps);
}
