package org.isoquake.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.Factors;
import org.isoquake.law.Pendulum;
import org.isoquake.motion.Asce7Spectrum;
import org.isoquake.motion.DampingRule;
import org.isoquake.motion.DesignSpectrum;
import org.isoquake.structure.IsolationLayer;
import org.junit.jupiter.api.Test;

/** Compares the sizing with the closed forms of a bilinear loop. */
class UniformSizingTest {
  private static final double G = 9.80665;
  private static final double WEIGHT = 2e7;

  private static UniformSizing sizing(BearingFamily family, Factors... sets) {
    IsolationLayer layer =
        new IsolationLayer(
            List.of(), List.of(), 0, WEIGHT, Optional.empty(), Optional.empty(), 0, 1, 0);
    DesignRules rules =
        new DesignRules(
            new DesignSpectrum(new Asce7Spectrum(1.5 * G, 0.75 * G, 8), new DampingRule.Asce7()),
            0,
            List.of(),
            1,
            0.025);
    return new UniformSizing(new LayerEstimate(layer, rules, List.of(sets)), family, 1, 0.025);
  }

  private static SizingTarget target(double period, double damping) {
    return new SizingTarget(Optional.of(period), Optional.of(damping), Optional.empty());
  }

  @Test
  void aPendulumHasTheClosedForm() {
    // B = 1.5 at 20%, and ξ = 2 μ (D − 1 mm) / (π V D), where V = Sa / g.
    double displacement = G * 0.75 * 2.5 / (4 * Math.PI * Math.PI * 1.5);
    double shear = 0.75 / 2.5 / 1.5;
    double friction = Math.PI / 2 * 0.2 * shear * displacement / (displacement - 1e-3);
    Pendulum found =
        (Pendulum)
            sizing(new BearingFamily.FrictionPendulum(), new Factors(1, 1, 1))
                .size(target(2.5, 0.2));
    assertThat(found.friction().fast()).isCloseTo(friction, within(1e-9));
    assertThat(found.radius()).isCloseTo(displacement / (shear - friction), within(1e-7));
  }

  @Test
  void leadRubberHasTheLowerRootOfTheQuadratic() {
    // With s = Qd / F and c = π ξ / 2: r s² − (r − 1)(1 + c) s + (r − 1) c = 0.
    double c = Math.PI / 2 * 0.2;
    double s = (9 * (1 + c) - Math.sqrt(81 * (1 + c) * (1 + c) - 360 * c)) / 20;
    BilinearLaw found =
        (BilinearLaw)
            sizing(new BearingFamily.LeadRubber(10), new Factors(1, 1, 1)).size(target(2.5, 0.2));
    assertThat(found.characteristicStrength()).isCloseTo(s * 0.2 * WEIGHT, withinPercentage(1e-6));
    assertThat(found.postYieldStiffness())
        .isCloseTo((1 - s) * WEIGHT / G * Math.pow(2 * Math.PI / 2.5, 2), withinPercentage(1e-6));
  }

  @Test
  void theLargestDampingFollowsFromTheStiffnessRatio() {
    assertThatThrownBy(
            () ->
                sizing(new BearingFamily.LeadRubber(9), new Factors(1, 1, 1))
                    .size(target(2.5, 0.4)))
        .isInstanceOfSatisfying(
            Infeasible.class,
            failure -> assertThat(failure.nearest()).isCloseTo(1 / Math.PI, within(1e-5)));
  }

  @Test
  void aDisplacementAndADampingGiveThePeriod() {
    // D = g SD1 T / (4π² B), so T = 2.5 s gives this displacement.
    double displacement = G * 0.75 * 2.5 / (4 * Math.PI * Math.PI * 1.5);
    UniformSizing sizing = sizing(new BearingFamily.LeadRubber(10), new Factors(1, 1, 1));
    BilinearLaw found =
        (BilinearLaw)
            sizing.size(
                new SizingTarget(Optional.empty(), Optional.of(0.2), Optional.of(displacement)));
    assertThat(found.characteristicStrength() + found.postYieldStiffness() * displacement)
        .isCloseTo(0.2 * WEIGHT, withinPercentage(0.01));
  }

  @Test
  void theLeastBaseShearLiesOnTheRestoringForceLimit() {
    // More friction always lowers the shear at a given D, until W D / (2 R) = 2.5% of W.
    Pendulum found =
        (Pendulum)
            sizing(new BearingFamily.FrictionPendulum(), new Factors(1, 1, 1))
                .size(new SizingTarget(Optional.empty(), Optional.empty(), Optional.of(0.3)));
    assertThat(found.radius()).isCloseTo(0.3 / 0.05, withinPercentage(0.1));
  }
}
