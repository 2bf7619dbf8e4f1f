package org.isoquake.engine;

import java.util.Optional;
import org.isoquake.structure.Extras;
import org.isoquake.text.CacheKeyPart;

/**
 * How time histories are integrated.
 *
 * @param timeStep the longest step, in s
 * @param collapseDrift the storey drift ratio at which a building counts as collapsed
 * @param freeVibration how long a run goes on after its record has ended, in s
 * @param halvings how often every step is halved, whatever its length would otherwise be
 */
public record Settings(
    double timeStep, double collapseDrift, double freeVibration, Extras extras, int halvings)
    implements CacheKeyPart.Source {
  /** For runs that measure nothing extra. */
  public Settings(double timeStep, double collapseDrift, double freeVibration) {
    this(timeStep, collapseDrift, freeVibration, Extras.NONE, 0);
  }

  public Settings measuring(Extras other) {
    return new Settings(timeStep, collapseDrift, freeVibration, other, halvings);
  }

  public static final Settings DEFAULT = new Settings(0.01, 0.10, 0);

  @Override
  public CacheKeyPart keyText() {
    return new CacheKeyPart("Settings")
        .with("timeStep", timeStep)
        .with("collapseDrift", collapseDrift)
        .with("freeVibration", freeVibration)
        .with("extras", extras.kinds().stream().map(Enum::name).toList())
        .with("oscillators", extras.oscillators())
        .with("directional", extras.directional().stream().map(Enum::name).toList())
        .with("halvings", Optional.of(halvings).filter(count -> count > 0));
  }
}
