package org.isoquake.campaign;

import java.time.Duration;
import java.util.Optional;
import org.isoquake.engine.Engine;
import org.isoquake.engine.fem.FrameEngine;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesCapture;
import org.isoquake.engine.script.ScriptEngine;
import org.isoquake.engine.shear.ShearEngine;
import org.isoquake.structure.Building;
import org.isoquake.structure.Frame;
import org.isoquake.structure.ShearBuilding;

/** Which kinds of building the built-in engine takes. */
public final class Engines {
  private Engines() {}

  /** A new built-in engine for buildings of this kind, if there is one. */
  public static Optional<Engine> builtin(Building building) {
    if (building instanceof ShearBuilding) {
      return Optional.of(new ShearEngine());
    }
    return building instanceof Frame ? Optional.of(new FrameEngine()) : Optional.empty();
  }

  /** A new built-in engine for users' scripts, which this OpenSees evaluates. */
  public static ScriptEngine forScripts(OpenSees interpreter, Optional<Duration> timeLimit) {
    return new ScriptEngine(new OpenSeesCapture(interpreter, timeLimit), interpreter.description());
  }

  /** A new engine that is far cheaper and not exact, if buildings of this kind have one. */
  public static Optional<Engine> lowFidelity(Building building) {
    return building instanceof Frame ? Optional.of(FrameEngine.lowFidelity()) : Optional.empty();
  }

  /** Whether an identity in a store is a low-fidelity model's. */
  public static boolean lowFidelity(String identity) {
    return identity.startsWith("builtin twin");
  }

  /** Whether an identity in a store is one of the built-in engine's. */
  public static boolean builtin(String identity) {
    return identity.startsWith("builtin");
  }
}
