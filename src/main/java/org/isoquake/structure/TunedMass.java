package org.isoquake.structure;

import java.util.Optional;
import org.isoquake.text.CacheKeyPart;

/**
 * A mass on a spring and a dashpot.
 *
 * @param number its place among the study's devices, from 1. A fixed-base twin keeps it
 * @param floor the number of the level that it stands on
 */
public record TunedMass(
    int number, int floor, double mass, double stiffness, double dashpot, Optional<Inerter> inerter)
    implements CacheKeyPart.Source {
  /**
   * A weightless device between the mass and a floor, whose force is its inertance times their
   * relative acceleration.
   *
   * @param floor the number of a level, or 0 for the ground
   */
  public record Inerter(int floor, double inertance) implements CacheKeyPart.Source {

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Inerter").with("floor", floor).with("inertance", inertance);
    }
  }

  @Override
  public CacheKeyPart keyText() {
    return new CacheKeyPart("TunedMass")
        .with("number", number)
        .with("floor", floor)
        .with("mass", mass)
        .with("stiffness", stiffness)
        .with("dashpot", dashpot)
        .with("inerter", inerter);
  }
}
