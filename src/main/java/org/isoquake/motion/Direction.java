package org.isoquake.motion;

import java.util.Locale;

/** The axis along which a component of ground motion acts. Z is vertical. */
public enum Direction {
  X,
  Y,
  Z;

  /** Its letter in keys, headings and sentences. */
  public String letter() {
    return name().toLowerCase(Locale.ROOT);
  }
}
