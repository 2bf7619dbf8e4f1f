package org.isoquake.engine.capture;

import java.io.Closeable;
import java.io.IOException;
import org.isoquake.structure.UserBuilding;

/** Evaluates users' scripts, and returns their models. Several threads may call it at once. */
public interface ModelCapture extends Closeable {
  /**
   * Evaluates a building's script with its parameters, as far as the end of its gravity analysis.
   *
   * @throws org.isoquake.engine.ModelException if the script fails, or if its model does not carry
   *     its weight. The exception's outcome is the one that a run on OpenSees would have.
   */
  CapturedModel capture(UserBuilding building) throws IOException;
}
