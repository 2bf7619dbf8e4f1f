package org.isoquake.engine.capture;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of a script, from 1. */
public record Place(String file, int line) {
  private static final Pattern FORM = Pattern.compile("(.+), line (\\d{1,9})");

  /** Reads the place of a {@link Command} or a {@link Milestone}, if that names a line. */
  public static Optional<Place> of(String place) {
    Matcher found = FORM.matcher(place);
    return found.matches()
        ? Optional.of(new Place(found.group(1), Integer.parseInt(found.group(2))))
        : Optional.empty();
  }
}
