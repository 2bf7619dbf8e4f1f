package org.isoquake.engine.capture;

import java.util.List;
import java.util.Map;
import org.isoquake.structure.Language;

/**
 * The model that a user's script has left under gravity.
 *
 * @param commands the commands that built and loaded this model, in the order of their calls. Only
 *     queries and outputs are left out, so the analysis commands and {@code eigen} are among them,
 *     as are the patterns of the script's own earthquake or pushover.
 * @param loadFactors the factor of each load pattern that acts during the earthquake, by its tag
 */
public record CapturedModel(
    Language language, List<Command> commands, Map<Integer, Double> loadFactors) {}
