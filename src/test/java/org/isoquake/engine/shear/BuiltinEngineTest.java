package org.isoquake.engine.shear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.engine.Engine;
import org.isoquake.engine.History;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Settings;
import org.isoquake.engine.Status;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.BoucWenLaw;
import org.isoquake.law.FrictionLaw;
import org.isoquake.law.LawState;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.MoatWall;
import org.isoquake.law.MultiPendulum;
import org.isoquake.law.Pendulum;
import org.isoquake.law.Spring;
import org.isoquake.law.ViscousDamper;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.isoquake.response.StoreyPosition;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.testing.Histories;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltinEngineTest {
  private static final Engine ENGINE = new ShearEngine();
  private static final GroundMotion MOTION = Samples.motion(3, 700, 0.02);

  /** A random building of up to six storeys, isolated at a random level, with the named device. */
  private static Run randomRun(long seed, String device) {
    Random random = new Random(seed * 7919);
    DoubleBinaryOperator between = (low, high) -> low * Math.pow(high / low, random.nextDouble());
    int count = 2 + random.nextInt(6);
    int isolatedAt =
        device.isEmpty() && seed % 5 == 0 ? -1 : random.nextInt(3) == 0 ? random.nextInt(count) : 0;
    double mass = between.applyAsDouble(1e5, 2e6);
    List<Level> levels = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double carried = mass * (count - i);
      List<Spring> devices = new ArrayList<>();
      if (device.equals("damper") && (i == isolatedAt || i == count - 1)) {
        devices.add(
            new ViscousDamper(
                carried * between.applyAsDouble(0.3, 1.5),
                between.applyAsDouble(0.2, 1),
                carried * between.applyAsDouble(100, 1000)));
      }
      if (i != isolatedAt) {
        double stiffness = mass * between.applyAsDouble(800, 3000);
        levels.add(
            new Level.Storey(
                i + 1,
                StoreyPosition.SUPERSTRUCTURE,
                3.3,
                mass,
                random.nextBoolean()
                    ? new LinearLaw(stiffness)
                    : new BilinearLaw(
                        stiffness,
                        0.1 * random.nextDouble() * stiffness,
                        carried * between.applyAsDouble(1.5, 4)),
                devices));
        continue;
      }
      if (device.equals("moat")) {
        devices.add(
            new MoatWall(
                0.05,
                mass * between.applyAsDouble(100, 500),
                carried * between.applyAsDouble(0.5, 3)));
      }
      double postYield = carried * between.applyAsDouble(1.5, 4);
      Pendulum pendulum =
          new Pendulum(
              between.applyAsDouble(1.5, 4),
              FrictionLaw.constant(between.applyAsDouble(0.04, 0.1)),
              1e-3);
      List<Bearing> bearings =
          random.nextBoolean()
              ? List.of(new Bearing(pendulum, 1))
              : List.of(
                  new Bearing(new BilinearLaw(13 * postYield, postYield, 0.3 * carried), 1),
                  new Bearing(new BilinearLaw(4 * postYield, postYield / 2, 0.1 * carried), 2));
      double exponent = between.applyAsDouble(1, 6);
      bearings =
          switch (device) {
            case "smooth" ->
                bearings.stream().<Bearing>map(bearing -> smoothed(bearing, exponent)).toList();
            case "friction" ->
                List.of(
                    new Bearing(
                        new Pendulum(
                            pendulum.radius(),
                            new FrictionLaw(
                                0.5 * pendulum.friction().fast(),
                                pendulum.friction().fast(),
                                between.applyAsDouble(10, 60),
                                0,
                                0),
                            1e-3),
                        1));
            default -> bearings;
          };
      levels.add(new Level.Isolation(i + 1, mass, bearings, 0.05 * random.nextInt(3), devices));
    }
    return new Run(
        new ShearBuilding(levels, between.applyAsDouble(0.01, 0.07)),
        new Recording(
            "m", Samples.motion(seed, 300 + random.nextInt(300), seed % 2 == 0 ? 0.02 : 0.005 * 3)),
        between.applyAsDouble(2, 6),
        new Settings(0.01, 0.1, device.equals("residual") ? 5 : 0));
  }

  private static List<Outcome> outcomes(Engine engine, List<Run> runs) throws IOException {
    Map<Run, Outcome> outcomes = new IdentityHashMap<>();
    engine.run(runs, outcomes::put);
    return runs.stream().map(outcomes::get).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "'', 40, 0.01",
    "residual, 10, 0.01",
    "smooth, 12, 1",
    "friction, 12, 1",
    "damper, 12, 1",
    "moat, 12, 1"
  })
  void randomBuildingsAgreeWithOpenSees(
      String device, int count, double percent, @TempDir Path folder) throws IOException {
    List<Run> runs =
        IntStream.rangeClosed(1, count)
            .mapToObj(seed -> randomRun(seed, device).withTrace())
            .toList();
    List<Outcome> ours = outcomes(ENGINE, runs);
    List<Outcome> theirs = outcomes(Outside.engine(folder), runs);
    double worst = 0;
    for (int r = 0; r < count; r++) {
      assertThat(ours.get(r).status())
          .as(theirs.get(r).log())
          .isEqualTo(theirs.get(r).status())
          .isEqualTo(Status.COMPLETED);
      worst = Math.max(worst, ours.get(r).differenceFrom(theirs.get(r), runs.get(r).building()));
      assertThat(StatUtils.max(Histories.force(ours.get(r).history().orElseThrow())))
          .isCloseTo(
              StatUtils.max(Histories.force(theirs.get(r).history().orElseThrow())),
              withinPercentage(percent));
    }
    System.out.println(
        "Largest difference from OpenSees, "
            + (device.isEmpty() ? "bilinear" : device)
            + ": "
            + worst);
    assertThat(100 * worst).isLessThan(percent);
  }

  @Test
  void aResultDependsNeitherOnItsCompanionsNorOnTheKernel() throws IOException {
    List<Run> runs = IntStream.rangeClosed(1, 60).mapToObj(seed -> randomRun(seed, "")).toList();
    assertThat(ModuleLayer.boot().findModule("jdk.incubator.vector")).isPresent();
    List<Outcome> together = outcomes(new ShearEngine(Optional.of(new VectorKernel())), runs);
    assertThat(together)
        .filteredOn(outcome -> outcome.status() == Status.COMPLETED)
        .hasSizeGreaterThan(55);
    for (int r = 0; r < runs.size(); r++) {
      Outcome alone = new ShearEngine(Optional.of(new LoopKernel())).run(runs.get(r).withTrace());
      assertThat(together.get(r).values()).isEqualTo(alone.values());
      assertThat(Integrator.outcome(runs.get(r)).differenceFrom(alone, runs.get(r).building()))
          .isLessThan(1e-7);
    }
  }

  @Test
  void anOscillatorConvergesToItsClosedFormAtSecondOrder() throws IOException {
    // Under a ramp of 1 m/s3, an undamped oscillator is at (sin(wt)/w - t)/w^2.
    double omega = 9;
    Recording ramp = new Recording("ramp", new GroundMotion(1, new double[] {0, 1, 2}));
    double[] errors = new double[3];
    for (int i = 0; i < errors.length; i++) {
      History history =
          ENGINE
              .run(
                  new Run(
                      Samples.building(0, Samples.storey(1, 1, new LinearLaw(omega * omega))),
                      ramp,
                      1,
                      new Settings(0.01 / (1 << i), 0.5, 0),
                      true))
              .history()
              .orElseThrow();
      errors[i] =
          Histories.displacement(history)[history.time().length - 1]
              - (Math.sin(2 * omega) / omega - 2) / (omega * omega);
    }
    assertThat(Math.abs(errors[0])).isLessThan(2e-5);
    assertThat(errors[0] / errors[1]).isCloseTo(4, within(0.05));
    assertThat(errors[1] / errors[2]).isCloseTo(4, within(0.05));
  }

  @Test
  void aSuddenLoadGivesAnElasticPlasticSpringItsClosedFormDuctility() throws IOException {
    // The work of a constant force of 0.8 times the yield force is absorbed at a ductility of 2.5.
    Recording step = new Recording("step", new GroundMotion(1, new double[] {0.8, 0.8, 0.8}));
    Outcome outcome =
        ENGINE.run(
            new Run(
                Samples.building(0, Samples.storey(1, 1, new BilinearLaw(100, 0, 1))),
                step,
                1,
                new Settings(2e-4, 0.5, 0)));
    assertThat(3 * outcome.values()[0]).isCloseTo(0.025, withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theGroundsWorkIsWhatTheLayerAbsorbedAndTheMassStillHas(boolean withDevices)
      throws IOException {
    Bearing bearing = new Bearing(new BilinearLaw(13e6, 1e6, 8e4), 1);
    Level layer =
        new Level.Isolation(
            1,
            2e5,
            List.of(withDevices ? smoothed(bearing, 2) : bearing),
            0.05,
            withDevices
                ? List.of(new ViscousDamper(1e5, 0.4, 5e7), new MoatWall(0.05, 5e7, 3e5))
                : List.of());
    Run run = Samples.run(Samples.building(0, layer), MOTION, 4).withTrace();
    History history = ENGINE.run(run).history().orElseThrow();
    double[] displacement = Histories.displacement(history);
    double[] force = Histories.force(history);
    double input = 0;
    double absorbed = 0;
    double velocity = 0;
    for (int step = 0; step < history.time().length; step++) {
      double move = displacement[step] - (step == 0 ? 0 : displacement[step - 1]);
      double start = step == 0 ? 0 : history.time()[step - 1];
      double end = history.time()[step];
      input -=
          2e5
              * 4
              * (run.unscaledGround(start / run.timeStep())
                  + run.unscaledGround(end / run.timeStep()))
              / 2
              * move;
      absorbed += (force[step] + (step == 0 ? 0 : force[step - 1])) / 2 * move;
      velocity = 2 * move / (end - start) - velocity;
    }
    assertThat(absorbed + 1e5 * velocity * velocity)
        .isGreaterThan(1e4)
        .isCloseTo(input, withinPercentage(1e-5));
  }

  @Test
  void deviceLawsFollowTheirFormulas() {
    LawState smooth = new BoucWenLaw(11, 1, 10, 2).springState();
    LawState damper = new ViscousDamper(7, 0.3, 1e4).springState();
    LawState friction =
        new Pendulum(1, new FrictionLaw(0.04, 0.1, 2, 0, 0), 1e-3)
            .springs(1, 100)
            .get(1)
            .springState();
    for (int step = 1; step <= 10_000; step++) {
      for (LawState law : List.of(smooth, damper, friction)) {
        law.follow(step * 1e-4, 0, 0.5, 2e-4);
        law.commit();
      }
    }
    assertThat(smooth.fx()).isCloseTo(1 + 10 * Math.tanh(1), within(1e-3));
    assertThat(damper.fx()).isCloseTo(7 * Math.pow(0.5, 0.3), within(1e-9));
    assertThat(friction.fx()).isCloseTo(10 - 6 * Math.exp(-1), within(1e-9));
  }

  @Test
  void tooMuchDriftIsACollapse() throws IOException {
    assertThat(ENGINE.run(Samples.run(Samples.isolated().fixedBase(), MOTION, 100)).status())
        .isEqualTo(Status.COLLAPSED);
  }

  private static Bearing smoothed(Bearing sharp, double exponent) {
    return new Bearing(
        sharp.law() instanceof BilinearLaw law
            ? new BoucWenLaw(
                law.initialStiffness(),
                law.postYieldStiffness(),
                law.characteristicStrength(),
                exponent)
            : new Pendulum(
                ((Pendulum) sharp.law()).radius(),
                ((Pendulum) sharp.law()).friction(),
                1e-3,
                Optional.of(exponent)),
        sharp.count());
  }

  private static Run onBearings(int seed, BearingLaw law, double scale) {
    Spring storey = new BilinearLaw(3e8, 1.5e7, 2e5 * (1 + seed % 4));
    Level layer = Samples.layer(1 + seed % 2, 3e5, 0, new Bearing(law, 1));
    Level other = Samples.storey(2 - seed % 2, 2.5e5, storey);
    return Samples.run(
        Samples.building(
            0.03,
            seed % 2 == 0 ? layer : other,
            seed % 2 == 0 ? other : layer,
            Samples.storey(3, 2.5e5, storey)),
        Samples.motion(seed, 300 + 20 * seed, 0.01),
        scale);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void theSmoothLawInVectorLanesGivesTheBitsOfItsOwnSolver(int level) throws IOException {
    List<Run> runs =
        IntStream.range(0, 11)
            .mapToObj(
                i ->
                    onBearings(
                        2 * i + level, new BoucWenLaw(5e7 + 1e6 * i, 4e6, 3e5, 2), 0.5 + i / 3.0))
            .toList();
    Map<Run, Outcome> together = new HashMap<>();
    new ShearEngine(Optional.of(new VectorKernel())).run(runs, together::put);
    for (Run run : runs) {
      assertThat(together.get(run).values())
          .isNotEmpty()
          .containsExactly(new ShearEngine(Optional.of(new LoopKernel())).run(run).values());
    }
  }

  /** The integrator solves the stages in series, with their stops. */
  @Test
  void aMultiplePendulumAsBilinearSpringsFollowsItsWholeLawWithinAndBeyondItsStops()
      throws IOException {
    int within = 0;
    int beyond = 0;
    for (int seed = 0; seed < 40; seed++) {
      Function<Double, MultiPendulum.Surface> outer =
          friction ->
              new MultiPendulum.Surface(
                  2, FrictionLaw.constant(friction), friction < 0.08 ? 0.03 : 0.3);
      MultiPendulum law =
          new MultiPendulum(
              Optional.of(new MultiPendulum.Surface(0.4, FrictionLaw.constant(0.02), 0.1)),
              outer.apply(0.06),
              outer.apply(0.1),
              1e-3);
      Run run =
          onBearings(
              seed,
              seed % 3 == 0
                  ? new MultiPendulum(Optional.empty(), law.first(), law.second(), 1e-3)
                  : law,
              0.3 + seed / 12.0);
      Outcome ours = ENGINE.run(run);
      Outcome whole = Integrator.outcome(run);
      assertThat(ours.status()).isEqualTo(whole.status());
      ShearBuilding building = (ShearBuilding) run.building();
      if (ours.status() == Status.COMPLETED) {
        boolean simplified =
            ours.values()[seed % 2]
                < building.links().get(seed % 2).springs().get(0).bilinearRange();
        assertThat(ours.differenceFrom(whole, building))
            .as("seed " + seed)
            .isLessThan(simplified ? 1e-8 : 1e-4);
        within += simplified ? 1 : 0;
        beyond += simplified ? 0 : 1;
      }
    }
    assertThat(List.of(within, beyond)).allMatch(count -> count >= 5);
  }

  /** The triple pendulum's element puts the whole model in space, and the slider's must follow. */
  @Test
  void aSliderBesideATriplePendulumAgreesWithOpenSees(@TempDir Path work) throws IOException {
    MultiPendulum.Surface outer = new MultiPendulum.Surface(2, FrictionLaw.constant(0.06), 0.4);
    List<Bearing> bearings =
        Stream.of(
                new MultiPendulum(
                    Optional.of(new MultiPendulum.Surface(0.4, FrictionLaw.constant(0.02), 0.1)),
                    outer,
                    outer,
                    1e-3),
                new Pendulum(2.5, new FrictionLaw(0.04, 0.08, 30, 0, 0), 1e-3))
            .map(law -> new Bearing(law, 1).carrying(0.5))
            .toList();
    Run run =
        Samples.run(
            Samples.building(0, new Level.Isolation(1, 3e5, bearings, 0, List.of())),
            Samples.motion(1, 300, 0.01),
            4);
    Outcome theirs = new OpenSeesEngine(Outside.upstream(), work, Optional.empty()).run(run);
    assertThat(theirs.status()).as(theirs.log()).isEqualTo(Status.COMPLETED);
    assertThat(ENGINE.run(run).differenceFrom(theirs, run.building())).isLessThan(0.01);
  }
}
