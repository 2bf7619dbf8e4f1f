package org.isoquake.workflow.runs;

import org.isoquake.campaign.FinishedRun;
import org.isoquake.workflow.setup.Variant;

/** One of a campaign's most severe runs, which the checks repeat. */
public record SevereRun(Variant variant, FinishedRun finished) {}
