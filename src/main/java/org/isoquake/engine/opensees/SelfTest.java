package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Settings;
import org.isoquake.engine.Status;
import org.isoquake.law.LinearLaw;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.isoquake.response.StoreyPosition;
import org.isoquake.structure.Building;
import org.isoquake.structure.Language;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.text.Words;

/** Proves that an OpenSees runs isoquake's scripts, on an oscillator whose answer is known. */
public record SelfTest(double computedPeak, double exactPeak) {
  private static final double DAMPING = 0.05;

  /** Applies a constant ground acceleration of 1 m/s2 to an oscillator with a period of 1 s. */
  public static SelfTest on(OpenSees opensees) throws IOException {
    double stiffness = 4 * Math.PI * Math.PI;
    Building oscillator =
        new ShearBuilding(
            List.of(
                new Level.Storey(
                    1, StoreyPosition.SUPERSTRUCTURE, 1, 1, new LinearLaw(stiffness), List.of())),
            DAMPING);
    Recording step = new Recording("step", new GroundMotion(1, new double[] {1, 1}));
    Outcome outcome;
    try (Scratch scratch = Scratch.anywhere()) {
      outcome =
          new OpenSeesEngine(opensees, scratch.path(), Optional.empty())
              .run(new Run(oscillator, step, 1, new Settings(0.001, 1, 0)));
    }
    if (outcome.status() != Status.COMPLETED) {
      throw new EngineException(
          "This OpenSees did not finish a test run: "
              + outcome.note()
              + "\n"
              + outcome.log()
              + new Installer().howToGet(Language.TCL));
    }
    double exact =
        (1 + Math.exp(-Math.PI * DAMPING / Math.sqrt(1 - DAMPING * DAMPING))) / stiffness;
    if (Math.abs(outcome.values()[0] / exact - 1) > 1e-3) {
      throw new EngineException(
          "This OpenSees gave a peak displacement of "
              + Words.number(outcome.values()[0], 5)
              + " m for a test oscillator, but the closed-form solution is "
              + Words.number(exact, 5)
              + " m. Do not use this installation. "
              + new Installer().howToGet(Language.TCL));
    }
    return new SelfTest(outcome.values()[0], exact);
  }
}
