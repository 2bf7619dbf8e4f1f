package org.isoquake.engine;

import org.isoquake.structure.Written;

/**
 * How time histories are integrated.
 *
 * @param timeStep the longest step, in s
 * @param collapseDrift the storey drift ratio at which a building counts as collapsed
 * @param freeVibration how long a run goes on after its record has ended, in s
 */
public record Settings(double timeStep, double collapseDrift, double freeVibration)
    implements Written.Source {
  public static final Settings DEFAULT = new Settings(0.01, 0.10, 0);

  @Override
  public Written written() {
    return new Written("Settings")
        .with("timeStep", timeStep)
        .with("collapseDrift", collapseDrift)
        .with("freeVibration", freeVibration);
  }
}
