package org.isoquake.engine;

import java.io.IOException;
import org.isoquake.engine.capture.ScriptLog;
import org.isoquake.structure.UserBuilding;

/** Finds out what models a user's script builds. */
@FunctionalInterface
public interface ScriptSearch {
  /** The log of the script, followed as far to its end as it can be. A fault in it is no error. */
  ScriptLog search(UserBuilding building) throws IOException;
}
