package org.isoquake.fidelity;

import org.isoquake.campaign.Finished;
import org.isoquake.engine.Cause;
import org.isoquake.engine.Status;

/** A case, and its exact run. */
record Lesson(Case of, Finished exact) {
  Status status() {
    return exact.outcome().status();
  }

  boolean collapsedBy(Cause cause) {
    return status() == Status.COLLAPSED && Cause.of(exact.outcome()) == cause;
  }
}
