package org.isoquake.workflow.multifidelity;

import org.isoquake.analysis.Trial;
import org.isoquake.campaign.RunId;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.workflow.setup.Variant;

/**
 * A trial with what the low-fidelity model says of it.
 *
 * @param run of the model itself, which may never be done
 * @param lowFidelityPeaks the low-fidelity model's demands; none if it stands under no excitation
 *     at all
 * @param ending how the low-fidelity model's run ended
 */
record CandidateRun(
    RunId id, Variant variant, Trial trial, Run run, double[] lowFidelityPeaks, Outcome ending) {
  boolean known() {
    return lowFidelityPeaks.length > 0;
  }
}
