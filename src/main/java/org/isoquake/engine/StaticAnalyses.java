package org.isoquake.engine;

import java.io.IOException;
import org.isoquake.engine.capture.ScriptLog;
import org.isoquake.structure.Frame;
import org.isoquake.structure.UserBuilding;

/** What is worked out once for a model: its state under gravity, and its pushover. */
public interface StaticAnalyses extends ScriptSearch {
  /**
   * Builds a frame, and finds its modes.
   *
   * @throws ModelException if it cannot be built, or cannot stand
   */
  Inspection inspect(Frame frame) throws IOException;

  /**
   * Runs a user's script until gravity is done.
   *
   * @throws ModelException if it fails
   */
  default ScriptSurvey survey(UserBuilding building) throws IOException {
    throw new EngineException("A model given as a script needs OpenSees.");
  }

  @Override
  default ScriptLog search(UserBuilding building) throws IOException {
    throw new EngineException("A model given as a script needs OpenSees.");
  }

  /**
   * Does a frame's {@link Pushover}, with these fractions of the load on its floors. Each row is
   * the whole load, then each floor's displacement.
   */
  double[][] push(Frame frame, double[] shares) throws IOException;
}
