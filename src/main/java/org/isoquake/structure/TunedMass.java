package org.isoquake.structure;

import java.util.Optional;

/**
 * A mass on a spring and a dashpot.
 *
 * @param number its place among the study's devices, from 1. A fixed-base counterpart keeps it
 * @param floor the number of the level that it stands on
 */
public record TunedMass(
    int number,
    int floor,
    double mass,
    double stiffness,
    double dashpot,
    Optional<Inerter> inerter) {
  /**
   * A weightless device between the mass and a floor, whose force is its inertance times their
   * relative acceleration.
   *
   * @param floor the number of a level, or 0 for the ground
   */
  public record Inerter(int floor, double inertance) {}
}
