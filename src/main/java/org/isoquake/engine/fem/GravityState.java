package org.isoquake.engine.fem;

import java.util.List;
import org.isoquake.engine.ModelException;
import org.isoquake.structure.fem.FiniteElementModel;

/** A frame under gravity, from which any number of analyses can start. */
record GravityState(FiniteElementModel model, List<Object> committedState, Lanes lanes) {
  private static final int LOAD_STEPS = 10;

  /** Of the weight. It is a little above the noise of the fibres' arithmetic. */
  private static final double TOLERANCE = 1e-6;

  /** Hardening steel lets a beam that has formed hinges converge, at a large rotation. */
  private static final double HINGE_TURN = 0.02;

  /**
   * Applies gravity.
   *
   * @throws ModelException if the frame cannot carry it
   */
  static GravityState of(FiniteElementModel model, Lanes lanes) {
    Assembly frame = new Assembly(model, lanes);
    Equilibrium equilibrium = new Equilibrium(frame, lanes);
    double tolerance = TOLERANCE * model.weight();
    for (int step = 1; step <= LOAD_STEPS; step++) {
      frame.loadFactor = (double) step / LOAD_STEPS;
      for (int i = 0; i < frame.gravity.length; i++) {
        equilibrium.loads[i] = frame.loadFactor * frame.gravity[i];
      }
      frame.evaluate();
      if (!equilibrium.find(tolerance, tolerance)) {
        throw ModelException.underGravity(
            "the frame fails under gravity, at " + 100 * step / LOAD_STEPS + "% of its load");
      }
      frame.commit();
    }
    int hinged = Integer.MAX_VALUE;
    for (Chord chord : frame.members.chords) {
      hinged = chord.endTurn() > HINGE_TURN ? Math.min(hinged, chord.level) : hinged;
    }
    if (hinged < Integer.MAX_VALUE) {
      throw ModelException.underGravity(
          "the frame fails under gravity: a member of level "
              + hinged
              + " turns by over "
              + HINGE_TURN
              + " rad");
    }
    return new GravityState(model, frame.save(true), lanes);
  }

  /** A frame of its own in this state, with gravity as its loads. */
  Equilibrium start() {
    Assembly frame = new Assembly(model, lanes);
    frame.restore(committedState);
    Equilibrium equilibrium = new Equilibrium(frame, lanes);
    System.arraycopy(frame.gravity, 0, equilibrium.loads, 0, frame.gravity.length);
    return equilibrium;
  }
}
