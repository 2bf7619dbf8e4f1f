package org.isoquake.motion.format;

import java.util.Optional;

/**
 * What the user says about a file. The file's own unit and step come first.
 *
 * @param unit its size in m/s2
 * @param resample the step to which a record with uneven steps is interpolated
 */
public record Reading(Optional<Double> unit, Optional<Double> timeStep, Optional<Double> resample) {
  /** The user says nothing. */
  public static final Reading AS_STATED =
      new Reading(Optional.empty(), Optional.empty(), Optional.empty());
}
