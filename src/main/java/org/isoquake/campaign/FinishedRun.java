package org.isoquake.campaign;

import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;

/**
 * A run with its outcome.
 *
 * @param standIn whether OpenSees gave that in the place of the campaign's own engine
 */
public record FinishedRun(RunId id, Run run, Outcome outcome, boolean standIn) {
  /** A run of the campaign's own engine. */
  public FinishedRun(RunId id, Run run, Outcome outcome) {
    this(id, run, outcome, false);
  }
}
