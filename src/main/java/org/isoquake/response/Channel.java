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

  /** What it is, as a sentence. */
  public String description() {
    return "The "
        + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ')
        + (component == Component.X ? " along x" : component == Component.Y ? " along y" : "")
        + (number == 0 ? "" : kind.place().phrase + number)
        + (kind == ChannelKind.BEARING_AXIAL_FORCE ? ", with compression positive." : ".");
  }
}
