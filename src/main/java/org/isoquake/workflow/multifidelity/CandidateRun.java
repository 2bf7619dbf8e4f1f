package org.isoquake.workflow.multifidelity;

import org.isoquake.analysis.Trial;
import org.isoquake.campaign.RunId;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.workflow.setup.Variant;

/**
 * A trial with what the twin says of it.
 *
 * @param run of the model itself, which may never be done
 * @param lowFidelityModel the twin's gauges; none if it stands under no shaking at all
 * @param ending how the twin's run ended
 */
record CandidateRun(
    RunId id, Variant variant, Trial trial, Run run, double[] lowFidelityModel, Outcome ending) {
  boolean known() {
    return lowFidelityModel.length > 0;
  }
}
