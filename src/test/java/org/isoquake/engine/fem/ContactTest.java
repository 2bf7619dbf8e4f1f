package org.isoquake.engine.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isoquake.engine.CollapseCause;
import org.isoquake.engine.Contact;
import org.isoquake.engine.EnergyBalance;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Settings;
import org.isoquake.engine.Status;
import org.isoquake.engine.shear.ShearEngine;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.MoatWall;
import org.isoquake.law.Trapezoid;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.isoquake.response.Response;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Extras;
import org.isoquake.structure.Frame;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.fem.Damping;
import org.isoquake.structure.fem.FrameMesher;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.DeviceStudies;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uplift and impact at the default time step. */
class ContactTest {
  @TempDir Path folder;

  /**
   * A free mass strikes an elastic wall with the force v √(km), and leaves at the speed at which it
   * came.
   */
  @ParameterizedTest
  @CsvSource({"builtin, 1e9", "builtin, 1e10", "builtin, 2e11", "opensees, 1e10"})
  void aWallGivesTheClosedFormImpactHoweverOftenItIsStruck(String engine, double stiffness)
      throws IOException {
    double mass = 1e6;
    ShearBuilding building =
        Samples.building(
            0,
            new Level.Isolation(
                1,
                mass,
                List.of(new Bearing(new LinearLaw(1), 1)),
                0,
                List.of(new MoatWall(0.153, stiffness, 1e12))));
    // A triangular pulse, which leaves the mass at 1 m/s against the ground.
    double[] pulse = new double[1000];
    pulse[1] = 100;
    Run run =
        new Run(
            building,
            new Recording("pulse", new GroundMotion(0.01, pulse)),
            1,
            Settings.DEFAULT.measuring(new Extras(List.of(ResponseKind.MOAT_FORCE), List.of())));
    Outcome outcome =
        (engine.equals("builtin") ? new ShearEngine() : Outside.engine(folder)).run(run);
    assertThat(peak(run, outcome, "moat_force"))
        .isCloseTo(Math.sqrt(stiffness * mass), withinPercentage(2));
  }

  @Test
  void aRockingFrameGivesWhatOpenSeesDoesAtATwentiethOfTheStep() throws IOException {
    Run run = rocking();
    Outcome reference =
        Outside.engine(folder)
            .run(
                new Run(
                    run.building(), run.recording(), run.scale(), new Settings(0.0005, 0.1, 0)));
    assertThat(Contact.avoided(run, reference)).isFalse();
    for (Engine engine : List.of(new FrameEngine(), Outside.engine(folder))) {
      Outcome outcome = engine.run(run);
      for (String response : List.of("bearing_compression", "floor_acceleration", "max_drift")) {
        assertThat(peak(run, outcome, response))
            .as(response)
            .isCloseTo(peak(run, reference, response), withinPercentage(3));
      }
    }
  }

  @Test
  void aRunThatGainsEnergyIsRepeatedWithAShorterStep() throws IOException {
    Run run = rocking();
    GravityState start = GravityState.of(FrameMesher.mesh((Frame) run.building()), new LoopLanes());
    EnergyBalance.Integration<IOException> undivided =
        tried ->
            new TimeHistory(tried, start.start(), new Damping.Rayleigh(0, 2e-4))
                .attempt(List.of(), share -> {});
    assertThat(undivided.of(run).energy().relativeGain()).isGreaterThan(0.02);
    assertThat(
            new TimeHistory(run, start.start(), new Damping.Rayleigh(0, 2e-4))
                .attempt(Contact.of(run, start.model()), share -> {})
                .energy()
                .relativeGain())
        .isLessThan(1e-3);
    Outcome repeated = EnergyBalance.balanced(run, undivided);
    assertThat(repeated.status()).isEqualTo(Status.COMPLETED);
    assertThat(repeated.note()).contains("because it gained energy");
  }

  @Test
  void aRunThatGainsEnergyAtEveryStepGivesNoResult() {
    List<Double> steps = new ArrayList<>();
    Outcome outcome =
        EnergyBalance.balanced(
            Samples.run(Samples.isolated(), Samples.motion(1, 100, 0.01), 1),
            tried -> {
              steps.add(tried.timeStep());
              EnergyBalance energy = new EnergyBalance(1);
              energy.step(100, 10);
              return new EnergyBalance.Attempt(
                  Outcome.collapsed(CollapseCause.DRIFT, "", ""), energy);
            });
    assertThat(steps).containsExactly(0.01, 0.005, 0.0025, 0.00125);
    assertThat(outcome.status()).isEqualTo(Status.UNRELIABLE);
    assertThat(outcome.status().failed()).isTrue();
  }

  /** A spring that lets go between a penetration p and a gap g is given the energy k p g / 2. */
  @Test
  void theTrapezoidalRuleCreatesEnergyAtLiftOff() {
    assertThat(Trapezoid.error(x -> 1e9 * Math.min(0, x), -0.001, 0.003))
        .isCloseTo(1e9 * 0.001 * 0.003 / 2, withinPercentage(1e-6));
  }

  private Run rocking() throws IOException {
    Path study =
        Samples.study(
            folder,
            DeviceStudies.frame(
                    0,
                    true,
                    "",
                    DeviceStudies.layer(
                        "type: friction-pendulum, radius: 2.5 m, friction: 0.06", ""),
                    DeviceStudies.storey("repeat: 2"))
                + "records: {files: a.AT2}\n");
    Recording recording =
        new Recording(
            "motion",
            List.of(Samples.motion(3, 300, 0.01)),
            Optional.of(Samples.motion(4, 300, 0.01).scaled(3)));
    return new Run(
        StudyFormat.setup(StudyFormat.open(study)).median(), recording, 5, Settings.DEFAULT);
  }

  private static double peak(Run run, Outcome outcome, String response) {
    assertThat(outcome.status()).as(outcome.note()).isEqualTo(Status.COMPLETED);
    return Response.catalogue(run.demands()).get(response).of(outcome.values());
  }
}
