package org.isoquake.campaign;

import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;

/** A run with its outcome. */
public record FinishedRun(RunId id, Run run, Outcome outcome, RunOrigin origin) {
  /** A run of the campaign's own engine. */
  public FinishedRun(RunId id, Run run, Outcome outcome) {
    this(id, run, outcome, RunOrigin.CAMPAIGN_ENGINE);
  }
}
