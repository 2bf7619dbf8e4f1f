package org.isoquake.campaign;

import org.isoquake.engine.Digest;

/**
 * Everything that determines a run's outcome, but for the engine.
 *
 * @param model the building and the settings
 * @param shaking the record's samples and the scale; its name plays no part
 */
public record RunId(Digest model, Digest shaking) {
  /** The id in {@code runs.csv}. */
  @Override
  public String toString() {
    return model.abbreviation() + "-" + shaking.abbreviation();
  }
}
