package org.isoquake.workflow.model.bearing;

import java.util.Optional;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Units;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.BearingGroup;
import org.isoquake.structure.Link;
import org.isoquake.structure.MultiPendulum;
import org.isoquake.structure.Spring;
import org.isoquake.text.Words;

/** What reports say of bearings. */
public final class BearingText {

  private BearingText() {}

  /** A bearing in a few words. */
  public static String describe(Bearing bearing, Units units) {
    Bearing law = bearing.bare() instanceof Bearing.Smooth smooth ? smooth.sharp() : bearing.bare();
    Spring spring = Link.bilinear(law.springs(law.slides() ? 1 : 0));
    if (law.slides()) {
      String friction =
          (law instanceof Bearing.PressureDependent ? "μ up to " : "μ ")
              + Words.number(spring.characteristicStrength(), 2);
      String name =
          !(law instanceof MultiPendulum several)
              ? "Pendulum"
              : several.inner().isPresent() ? "Triple pendulum" : "Double pendulum";
      return spring.postYieldStiffness() == 0
          ? "Slider, " + friction
          : name + ", R " + units.span("").write(1 / spring.postYieldStiffness()) + ", " + friction;
    }
    String stiffness = units.write(spring.postYieldStiffness() / law.count(), Dimension.STIFFNESS);
    return spring instanceof Spring.Linear
        ? "Linear, " + stiffness
        : "Kd "
            + stiffness
            + ", Qd "
            + units.write(spring.characteristicStrength() / law.count(), Dimension.FORCE);
  }

  /** Where bearings fail under their constant load, as a sentence, if they can. */
  public static Optional<String> capacity(String name, BearingGroup group, Units units) {
    double reach = group.failsAt();
    String how =
        reach < group.bearing().reach()
            ? "buckles"
            : group.bearing().bare().slides() ? "reaches its rim" : "tears";
    return Optional.of(
            reach < 1e-6
                ? name + " buckles under its gravity load alone."
                : name
                    + " "
                    + how
                    + " at "
                    + units.display("", Dimension.LENGTH).write(reach)
                    + (how.equals("buckles") ? ", under its gravity load." : "."))
        .filter(text -> reach < Double.POSITIVE_INFINITY);
  }
}
