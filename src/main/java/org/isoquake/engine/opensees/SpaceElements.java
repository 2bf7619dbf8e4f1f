package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.structure.Elastomer;
import org.isoquake.structure.FrictionLaw;
import org.isoquake.structure.LaminatedPad;
import org.isoquake.structure.MultiPendulum;
import org.isoquake.structure.Spring;

/** The arguments of the elements that OpenSees has only in three dimensions, and only upstream. */
final class SpaceElements {
  private SpaceElements() {}

  /**
   * What a template needs to print one, if the spring is of that kind.
   *
   * @param vertical the stiffness of one bearing
   */
  static Optional<Map<String, Object>> of(Spring spring, double vertical) {
    return spring instanceof Spring.Rubber rubber
        ? Optional.of(rubber(rubber.bearing(), vertical))
        : spring instanceof Spring.Stages stages ? Optional.of(pendulum(stages)) : Optional.empty();
  }

  static boolean has(Spring spring) {
    return spring instanceof Spring.Rubber || spring instanceof Spring.Stages;
  }

  /** The most that a core has warmed, which is the fifth of its element's six parameters. */
  static double hottest(Recorders recorders, int element) throws IOException {
    return recorders.envelope("core-" + element, 6)[1][4];
  }

  static boolean heats(Spring spring) {
    return spring instanceof Spring.Rubber rubber && rubber.bearing().core().isPresent();
  }

  /** Like bearings are one, with as many times their moduli, strength, density and conductivity. */
  private static Map<String, Object> rubber(Elastomer bearing, double vertical) {
    LaminatedPad pad =
        bearing
            .pad()
            .orElseGet(
                () ->
                    LaminatedPad.around(
                        bearing.core().orElseThrow(), bearing.postYieldStiffness(), vertical));
    int count = bearing.count();
    int shaped = bearing.pad().isPresent() ? 1 : 0;
    return Map.of(
        "kind",
        "rubber",
        "data",
        List.of(
            count * bearing.characteristicStrength(),
            bearing.postYieldStiffness() / bearing.initialStiffness(),
            count * pad.shearModulus(),
            count * pad.bulkModulus(),
            pad.hole(),
            pad.diameter(),
            pad.shim(),
            pad.layer(),
            pad.layers()),
        "further",
        List.of(
            LaminatedPad.SOFTENING,
            LaminatedPad.MOST_DAMAGE,
            LaminatedPad.DAMAGE_RATE,
            0.5,
            0.0,
            0.0,
            pad.cover(),
            count * Elastomer.Core.DENSITY,
            Elastomer.Core.SPECIFIC_HEAT,
            count * Elastomer.Core.CONDUCTIVITY,
            Elastomer.Core.DIFFUSIVITY),
        "flags",
        List.of(shaped, shaped, shaped, shaped, bearing.core().isPresent() ? 1 : 0),
        "bending",
        count * pad.compressionModulus() / 3 * pad.inertia() / pad.rubber(),
        "torsion",
        count * 2 * pad.shearModulus() * pad.inertia() / pad.rubber());
  }

  /** The radii, travels and rates at which the element has these stages. */
  private static Map<String, Object> pendulum(Spring.Stages spring) {
    List<MultiPendulum.Stage> stages = spring.bearing().stages();
    double[] radii = new double[3];
    double[] travels = new double[3];
    List<FrictionLaw> frictions = new ArrayList<>();
    for (int s = 0; s < 3; s++) {
      MultiPendulum.Stage stage = stages.get(s);
      radii[s] = s == 0 ? stage.length() / 2 : stage.length() + radii[0];
      double speed = radii[s] / stage.length();
      travels[s] = stage.stop() * speed;
      FrictionLaw law = stage.friction();
      frictions.add(
          new FrictionLaw(
              law.slow(),
              law.fast(),
              law.rate() * stage.speed() / speed,
              law.drop(),
              law.perLoad()));
    }
    travels[0] -= travels[2] * radii[0] / radii[2];
    return Map.of(
        "kind",
        "pendulum",
        "frictions",
        frictions,
        "data",
        DoubleStream.of(
                MathArrays.concatenate(
                    radii,
                    travels,
                    new double[] {spring.weight(), spring.bearing().yieldDisplacement()}))
            .boxed()
            .toList());
  }
}
