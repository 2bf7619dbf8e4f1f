package org.isoquake.response;

import java.util.Locale;

/**
 * One column of a run's history.
 *
 * @param number its level, bearing or device, counted from 1; 0 for the building as a whole
 */
public record Channel(ChannelKind kind, int number, Component component) {
  /** Its name in {@code history.csv}, such as {@code drift_x_3}. */
  public String name() {
    return component.name(kind.name().toLowerCase(Locale.ROOT), number);
  }
}
