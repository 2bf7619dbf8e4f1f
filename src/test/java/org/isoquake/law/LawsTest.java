package org.isoquake.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values are the checks of bearings.md, and closed forms. */
class LawsTest {
  private static final LaminatedPad PAD =
      new LaminatedPad(0.8, 0.16, 20, 0.008, 0.003, 0, 0.4e6, 2e9);
  private static final Optional<Elastomer.Core> CORE =
      Optional.of(new Elastomer.Core(0.16, 0.217, 0.057));

  private static Spring rubber(Optional<Elastomer.Core> core, Optional<LaminatedPad> pad) {
    return new Elastomer(10 * PAD.shearStiffness(), PAD.shearStiffness(), 200e3, core, pad)
        .springs(1, 3e6)
        .get(0);
  }

  private static MultiPendulum triple(double slip) {
    return new MultiPendulum(
        Optional.of(surface(0.4, 0.02, 0.1)), surface(2, 0.06, 0.3), surface(2, 0.1, 0.3), slip);
  }

  private static MultiPendulum.Surface surface(double radius, double friction, double travel) {
    return new MultiPendulum.Surface(radius, FrictionLaw.constant(friction), travel);
  }

  private static LawState pushed(Spring spring, double x, double y, int steps) {
    LawState device = spring.springState();
    for (int step = 1; step <= steps; step++) {
      device.follow(x * step / steps, y * step / steps, 0, 0);
      device.commit();
    }
    return device;
  }

  @Test
  void theEndsOverlapAsTwoCirclesDo() {
    for (double x = 0; x < 1.2; x += 0.01) {
      double angle = 2 * Math.acos(Math.min(1, x));
      assertThat(PAD.overlap(x * PAD.diameter()))
          .isCloseTo(Math.max(0.2, (angle - Math.sin(angle)) / Math.PI), within(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 17062, 1169.1, 1763.2",
    "0.2, 11688, 1126.9, 1364.4",
    "0.4, 6671.2, 962.41, 812.86",
    "0.6, 3412.4, 273.94, 485.66"
  })
  void rubberSoftensWithItsLoadAndItsDisplacement(
      double u, double buckling, double sideways, double vertical) {
    assertThat(PAD.bucklingLoad() * PAD.overlap(u) / 1e3)
        .isCloseTo(buckling, withinPercentage(0.01));
    LawState device = pushed(rubber(Optional.empty(), Optional.of(PAD)), 0.6 * u, 0.8 * u, 1000);
    device.follow(0.6 * u, 0.8 * u, 0, 0);
    assertThat(device.axialAt(-1, PAD.verticalStiffness()) / -1e6)
        .isCloseTo(vertical, withinPercentage(0.01));
    assertThat(Math.hypot(device.fx(), device.fy()))
        .isCloseTo(u == 0 ? 0 : 200e3 + 1e3 * sideways * u, withinPercentage(0.01));
  }

  @Test
  void rubberCavitatesAndIsTheWeakerForIt() {
    LawState device = rubber(Optional.empty(), Optional.of(PAD)).springState();
    double stiffness = PAD.verticalStiffness();
    assertThat(device.axialAt(579.06e3 / stiffness, stiffness))
        .isCloseTo(579.06e3, withinPercentage(0.01));
    assertThat(device.axialAt(0.01, stiffness)).isCloseTo(610.88e3, withinPercentage(0.01));
    assertThat(device.axialAt(0.04, stiffness)).isCloseTo(678.17e3, withinPercentage(0.01));
    device.commit();
    double onset = 144.76e3 / stiffness;
    assertThat(device.axialAt(onset, stiffness)).isCloseTo(144.76e3, withinPercentage(0.01));
    assertThat(device.axialAt((onset + 0.04) / 2, stiffness))
        .isCloseTo((144.76e3 + 678.17e3) / 2, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"1, 30.47", "3, 73.88", "10, 152.7"})
  void aCoreHeatsByItsEquation(int cycles, double kelvin) {
    LawState device =
        new Elastomer(
                10 * PAD.shearStiffness(), PAD.shearStiffness(), 200e3, CORE, Optional.empty())
            .bearingState(3e6);
    for (int step = 1; step <= 3000 * cycles; step++) {
      device.follow(0.3 * Math.sin(2 * Math.PI * step / 3000), 0, 0, 0.001);
      device.commit();
    }
    assertThat(device.hottest()).isCloseTo(kelvin, withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "0.02, 0.0450, 0.04477, 0.04280",
    "0.08, 0.0800, 0.07989, 0.07890",
    "0.40, 0.1680, 0.16793, 0.16725",
    "0.62, 0.2317, 0.23157, 0.23069",
    "0.75, 0.3575, 0.35693, 0.35202"
  })
  void aTriplePendulumHasItsFiveRegimes(double u, double rigid, double stiff, double soft) {
    for (int steps : new int[] {1, 500}) {
      assertThat(pushed(triple(1e-7).springs(1, 1).get(0), u, 0, steps).fx())
          .isCloseTo(rigid, within(1e-4));
      assertThat(pushed(triple(1e-4).springs(1, 1).get(0), u, 0, steps).fx())
          .isCloseTo(stiff, within(1e-5));
      assertThat(pushed(triple(1e-3).springs(1, 1).get(0), -0.6 * u, 0.8 * u, steps).fy())
          .isCloseTo(0.8 * soft, within(1e-5));
    }
    assertThat(triple(1e-3).capacity()).isCloseTo(0.8, within(1e-12));
  }

  @Test
  void aDoublePendulumOfOneFrictionIsASingleOneWithItsRadiiAdded() {
    Spring spring =
        new MultiPendulum(Optional.empty(), surface(1.5, 0.06, 0.3), surface(2, 0.06, 0.4), 1e-6)
            .springs(1, 1)
            .get(0);
    assertThat(pushed(spring, 0.5, 0, 100).fx()).isCloseTo(0.06 + 0.5 / 3.5, within(1e-5));
  }

  @Test
  void tangentsAreTheSlopesOfTheForces() {
    for (Spring spring :
        List.of(
            new BoucWenLaw(11e6, 1e6, 2e5, 2),
            new BoucWenLaw(11e6, 1e6, 2e5, 3.5),
            rubber(CORE, Optional.of(PAD)),
            triple(1e-3).springs(1, 1e6).get(0))) {
      for (double to : new double[] {0.012, 0.02, 0.009, 0.007}) {
        LawState device = pushed(spring, 0.01, 0, 10);
        device.follow(to + 1e-8, 0, 0, 0.01);
        double further = device.fx();
        device.follow(to, 0, 0, 0.01);
        assertThat(device.kxx())
            .as("%s at %s", spring, to)
            .isCloseTo((further - device.fx()) / 1e-8, withinPercentage(0.01));
      }
    }
  }

  @Test
  void aCycleOfABilinearLoopHasItsClosedForms() {
    Cycle cycle = Cycle.of(List.of(new BilinearLaw(11e6, 1e6, 2e5)), 0.2, 3, 2).get(1);
    assertThat(cycle.effectiveStiffness()).isCloseTo(2e6, withinPercentage(1e-6));
    assertThat(cycle.characteristicStrength()).isCloseTo(2e5, withinPercentage(1e-6));
    assertThat(cycle.effectiveDamping())
        .isCloseTo(4 * 2e5 * 0.18 / (2 * Math.PI * 2e6 * 0.04), withinPercentage(0.01));
  }
}
