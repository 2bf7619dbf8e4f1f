package org.isoquake.study.setup;

import java.util.List;
import java.util.Optional;
import org.isoquake.engine.Settings;
import org.isoquake.structure.Building;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.Spring;
import org.isoquake.text.Words;

/** Whether the time step can follow what a building does. */
final class Resolution {
  private static final int STEPS_PER_IMPACT = 10;

  private Resolution() {}

  /** A warning if a blow on a moat wall is over in too few steps. */
  static Optional<String> caution(Building building, Settings settings) {
    List<Level> levels = building instanceof ShearBuilding shear ? shear.levels() : List.of();
    return levels.stream()
        .flatMap(
            level ->
                level.devices().stream()
                    .filter(Spring.Wall.class::isInstance)
                    .map(
                        wall ->
                            Math.PI * Math.sqrt(level.mass() / ((Spring.Wall) wall).stiffness())))
        .min(Double::compare)
        .filter(contact -> contact < STEPS_PER_IMPACT * settings.timeStep())
        .map(
            contact ->
                "A blow on the moat wall lasts about "
                    + Words.number(contact, 2)
                    + " s, which is too few steps for accelerations to be right. "
                    + "Add 'time_history: {time_step: "
                    + Words.number(0.66 * contact / STEPS_PER_IMPACT, 1)
                    + " s}'.");
  }
}
