package org.isoquake.workflow.multifidelity;

import org.isoquake.campaign.FinishedRun;
import org.isoquake.engine.CollapseCause;
import org.isoquake.engine.Status;

/** A case, and its exact run. */
record TrainingRun(CandidateRun candidate, FinishedRun exact) {
  Status status() {
    return exact.outcome().status();
  }

  boolean collapsedBy(CollapseCause cause) {
    return exact.outcome().collapsedBy(cause);
  }
}
