package org.isoquake.model.bearing;

import java.util.Optional;
import org.isoquake.engine.Settings;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Units;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Group;
import org.isoquake.structure.Link;
import org.isoquake.structure.MultiPendulum;
import org.isoquake.structure.Spring;
import org.isoquake.text.Words;

/** What reports say of bearings and walls. */
public final class BearingText {
  private static final int STEPS_PER_IMPACT = 10;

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
  public static Optional<String> capacity(String name, Group group, Units units) {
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

  /** A floor's blow on a wall may be over in too few steps. */
  public static Optional<String> caution(double mass, Spring.Wall wall, Settings settings) {
    double contact = Math.PI * Math.sqrt(mass / wall.stiffness());
    return Optional.of(
            String.format(
                "A blow on the moat wall lasts about %s s, which is too few steps for accelerations"
                    + " to be right. Add 'time_history: {time_step: %s s}'.",
                Words.number(contact, 2), Words.number(0.66 * contact / STEPS_PER_IMPACT, 1)))
        .filter(text -> contact < STEPS_PER_IMPACT * settings.timeStep());
  }
}
