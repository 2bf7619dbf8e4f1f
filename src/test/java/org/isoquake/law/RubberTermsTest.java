package org.isoquake.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.isoquake.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are closed forms, and the forces of OpenSees's own elements. */
class RubberTermsTest {
  private static final GrantLaw GRANT =
      new GrantLaw(934e3, -6465e3, 72275e3, 17e3, 452e3, 53.7, 7.25, 13.2, 0.869, 16, 0);
  private static final int STEPS = 1500;

  @TempDir Path folder;

  /** A figure of eight that grows to 350 mm and shrinks again. */
  private static double[] orbit(int step) {
    double size = 0.35 * Math.sin(Math.PI * step / STEPS);
    double angle = 12 * Math.PI * step / STEPS;
    return new double[] {size * Math.sin(angle), 0.6 * size * Math.sin(2 * angle + 0.4)};
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.25})
  void theForcesOnAnOrbitAreThoseOfOpenSees(double scragged) throws Exception {
    Outside.upstream();
    GrantLaw grant =
        new GrantLaw(
            GRANT.a1(),
            GRANT.a2(),
            GRANT.a3(),
            GRANT.b1(),
            GRANT.b2(),
            GRANT.b3(),
            GRANT.c1(),
            GRANT.c2(),
            GRANT.c3(),
            GRANT.c4(),
            scragged);
    BearingLaw law =
        ExtendedRubber.of(
            ExtendedRubber.highDamping(grant, 2e5), Optional.of(new Stiffening(0.2, 5e5)), 0);
    BearingSite site = new BearingSite(1, List.of(1, 2), true, false, 1e6, 1e9, 1e6);
    law.writeBearing(site);
    OpenSeesCommands script = new OpenSeesCommands();
    script.add(
        "model basic -ndm 3 -ndf 6; node 1 0 0 0; node 2 0 0 0; fix 1 1 1 1 1 1 1; fix 2 0 0 0 1 1"
            + " 1");
    script.lines().addAll(site.lines());
    for (int axis = 0; axis < 2; axis++) {
      int along = axis;
      script.add(
          "timeSeries Path",
          axis + 1,
          "-dt 1 -values {",
          IntStream.rangeClosed(0, STEPS + 1).mapToDouble(step -> orbit(step)[along]).toArray(),
          "}");
      script.add("pattern Plain", axis + 1, axis + 1, "{sp 2", axis + 1, "1.0}");
    }
    script.add(
        "constraints Transformation; system FullGeneral; algorithm Linear; integrator LoadControl"
            + " 1; analysis Static");
    script.add(
        "for {set i 0} {$i <",
        STEPS,
        "} {incr i} {analyze 1; reactions; puts stdout \"F [nodeReaction 1 1] [nodeReaction 1"
            + " 2]\"}");
    List<String> printed =
        Outside.tcl(Files.write(folder.resolve("orbit.tcl"), script.lines()))
            .lines()
            .filter(line -> line.startsWith("F "))
            .toList();
    assertThat(printed).hasSize(STEPS);
    LawState state = law.bearingState(1e6);
    for (int step = 1; step <= STEPS; step++) {
      state.follow(orbit(step)[0], orbit(step)[1], 0, 0);
      state.commit();
      String[] reactions = printed.get(step - 1).split(" +");
      assertThat(state.fx()).isCloseTo(-Double.parseDouble(reactions[1]), within(0.01));
      assertThat(state.fy()).isCloseTo(-Double.parseDouble(reactions[2]), within(0.01));
    }
  }

  /**
   * A dashpot dissipates π c ω D² in a cycle, and stiffening adds k (1 - u0 / D) to the secant
   * stiffness.
   */
  @Test
  void theTermsAddTheirClosedFormsToABilinearLoop() {
    BilinearLaw lead = new BilinearLaw(1e7, 1e6, 9e4);
    Cycle cycle =
        Cycle.of(
                ExtendedRubber.of(lead, Optional.of(new Stiffening(0.2, 6e5)), 1e5).springs(3, 0),
                0.3,
                2,
                1)
            .get(0);
    assertThat(cycle.effectiveStiffness() / 3)
        .isCloseTo(1e6 + 9e4 / 0.3 + 2e5, withinPercentage(0.01));
    assertThat(cycle.energy() / 3)
        .isCloseTo(4 * 9e4 * 0.29 + Math.PI * 1e5 * Math.PI * 0.09, withinPercentage(0.01));
  }

  /**
   * Without the Mullins effect, a bearing that was cycled to a displacement is the one that is
   * declared scragged to it.
   */
  @Test
  void aScraggedBearingRepeatsTheLaterCyclesOfAVirginOne() {
    DoubleFunction<List<Cycle>> cycles =
        scragged ->
            Cycle.of(
                List.of(new GrantLaw(9e5, 0, 0, 2e4, 4e5, 50, 20, 30, 1, 0, scragged)), 0.3, 2, 2);
    Cycle later = cycles.apply(0).get(1);
    assertThat(later.effectiveStiffness())
        .isCloseTo(
            9e5 * Math.exp(-20 * 0.027) + (2e4 + 4e5 * 0.09 * Math.exp(-30 * 0.027)) / 0.3,
            withinPercentage(0.01));
    assertThat(cycles.apply(0.3).get(0).energy()).isCloseTo(later.energy(), withinPercentage(0.01));
    assertThat(cycles.apply(0).get(0).energy()).isGreaterThan(1.05 * later.energy());
  }
}
