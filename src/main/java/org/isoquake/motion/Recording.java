package org.isoquake.motion;

import java.util.List;

/**
 * What one run is shaken by: one horizontal component, or two at right angles.
 *
 * @param name the file's name, which identifies it in tables
 */
public record Recording(String name, List<GroundMotion> components) {
  /** A recording of one component. */
  public Recording(String name, GroundMotion motion) {
    this(name, List.of(motion));
  }

  /** The component along x. */
  public GroundMotion first() {
    return components.get(0);
  }
}
