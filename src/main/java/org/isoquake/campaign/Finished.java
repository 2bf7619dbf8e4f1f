package org.isoquake.campaign;

import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;

/** A run with its outcome. */
public record Finished(RunId id, Run run, Outcome outcome) {}
