package org.isoquake.report.figure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;

/**
 * How a study's figures look.
 *
 * @param width in points; without it, each figure has its usual width
 * @param fontSize in points, of all text except subscripts and superscripts
 */
public record Style(OptionalDouble width, double fontSize, boolean greyscale) {
  public static final Style DEFAULT = new Style(OptionalDouble.empty(), 8, false);

  /** The narrowest figure that holds a panel with its axes, in multiples of the font size. */
  public static final double LEAST_WIDTH_IN_EMS = 20;

  /** As {@link Figure#save}, in this style. */
  public String save(Figure figure, Path folder) throws IOException {
    return figure.styled(this).save(folder);
  }
}
