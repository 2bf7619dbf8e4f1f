package org.isoquake.workflow.model.bearing;

import java.util.Optional;
import org.isoquake.law.DataSheet;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Display;
import org.isoquake.report.Units;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.BearingGroup;

/** What reports say of bearings. */
public final class BearingText {

  private BearingText() {}

  /** Where bearings fail under their constant load, as a sentence, if they can. */
  public static Optional<String> capacity(String name, BearingGroup group, Units units) {
    double capacity = group.failsAt();
    if (capacity < 1e-6) {
      return Optional.of(name + " buckles under its gravity load alone.");
    }
    return Optional.of(
            name
                + " "
                + failure(group)
                + " at "
                + units.display("", Dimension.LENGTH).write(capacity)
                + (buckles(group) ? ", under its gravity load." : "."))
        .filter(text -> capacity < Double.POSITIVE_INFINITY);
  }

  /** The warning that a calibrated bearing is moved farther than in its tests, if it is. */
  public static Optional<String> beyondRange(
      String name, Bearing bearing, double displacement, Units units) {
    Display length = units.display("", Dimension.LENGTH);
    // The range is written with four digits.
    return bearing
        .calibratedTo()
        .filter(range -> displacement > 1.001 * range)
        .map(
            range ->
                "%s was calibrated only up to %s, so its force at %s is an extrapolation."
                    .formatted(name, length.write(range), length.write(displacement)));
  }

  /** Adds the displacement at which bearings fail under their constant load, if they can. */
  public static DataSheet withCapacity(DataSheet sheet, BearingGroup group) {
    return sheet.with(
        "Displacement at which it " + failure(group), group.failsAt(), Dimension.LENGTH);
  }

  private static String failure(BearingGroup group) {
    return buckles(group)
        ? "buckles"
        : group.bearing().law().slides() ? "reaches its restrainer ring" : "ruptures";
  }

  private static boolean buckles(BearingGroup group) {
    return group.failsAt() < group.bearing().capacity();
  }
}
