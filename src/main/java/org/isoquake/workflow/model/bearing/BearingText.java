package org.isoquake.workflow.model.bearing;

import java.util.Optional;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Units;
import org.isoquake.structure.BearingGroup;

/** What reports say of bearings. */
public final class BearingText {

  private BearingText() {}

  /** Where bearings fail under their constant load, as a sentence, if they can. */
  public static Optional<String> capacity(String name, BearingGroup group, Units units) {
    double reach = group.failsAt();
    boolean buckles = reach < group.bearing().capacity();
    String how = buckles ? "buckles" : group.bearing().law().slides() ? "reaches its rim" : "tears";
    return Optional.of(
            reach < 1e-6
                ? name + " buckles under its gravity load alone."
                : name
                    + " "
                    + how
                    + " at "
                    + units.display("", Dimension.LENGTH).write(reach)
                    + (buckles ? ", under its gravity load." : "."))
        .filter(text -> reach < Double.POSITIVE_INFINITY);
  }
}
