package org.isoquake.engine;

import java.io.IOException;
import org.isoquake.structure.Building;
import org.isoquake.structure.Frame;

/** What is worked out once for a model: its state under gravity, and its pushover. */
public interface Trials {
  /**
   * Builds a frame or a user's building, and finds its modes.
   *
   * @throws ModelException if it cannot be built, or cannot stand
   */
  Inspection inspect(Building building) throws IOException;

  /**
   * Does a frame's {@link Pushover}, with these shares of the load on its floors. Each row is the
   * whole load, then each floor's displacement.
   */
  double[][] push(Frame frame, double[] shares) throws IOException;
}
