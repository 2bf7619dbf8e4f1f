package org.isoquake.motion.format;

import org.isoquake.motion.GroundMotion;

/**
 * One component of a record file.
 *
 * @param place where its sensor stood, if not on the ground's surface: "in a borehole" or "in a
 *     structure"
 * @param origin the same for the components of one recording, as far as their headers and names
 *     tell
 */
public record Channel(
    String label, boolean vertical, String place, String origin, GroundMotion motion) {
  /** Whether it is what excites a building, unless another is named. */
  public boolean ofHorizontalGround() {
    return !vertical && place.isEmpty();
  }

  /** What it is, for a message. */
  public String kind() {
    return vertical ? "vertical" : place.isEmpty() ? label : place;
  }
}
