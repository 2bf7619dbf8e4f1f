package org.isoquake.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.fem.FrameEngine;
import org.isoquake.engine.opensees.OpenSeesStaticAnalyses;
import org.isoquake.engine.shear.ShearEngine;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.FrictionLaw;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.Pendulum;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.isoquake.response.Response;
import org.isoquake.response.StoreyPosition;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Building;
import org.isoquake.structure.ConcreteSection;
import org.isoquake.structure.FloorLoads;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.Plan;
import org.isoquake.testing.Histories;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed forms that frames meet on either engine. */
@ParameterizedClass
@ValueSource(strings = {"builtin", "opensees"})
@Tag("slow")
class FrameTest {
  private static final ConcreteSection.Concrete CONCRETE =
      new ConcreteSection.Concrete(30e6, 30e9, 25e3, 0);
  private static final ConcreteSection FIBRES =
      new ConcreteSection(
          0.5,
          0.6,
          CONCRETE,
          Optional.of(
              new ConcreteSection.Reinforcement(
                  new ConcreteSection.Steel(4e8, 2e11, 0.01), 0.03, 0.025, 4, 4, 1, 0.01, 0.1, 3)),
          1);
  private static final Bearing RUBBER = new Bearing(new BilinearLaw(5e6, 5e5, 3e4), 1);
  private static final Plan PLANE = new Plan(List.of(6.0, 6.0), List.of(), 3, List.of(), false);
  private static final Plan BOX = new Plan(List.of(6.0, 6.0), List.of(6.0), 0, List.of(), true);
  private static final GroundMotion MOTION = Samples.motion(5, 200, 0.02);

  @Parameter String engine;
  @TempDir Path folder;

  private static ConcreteSection elastic(double width, double depth, double factor) {
    return new ConcreteSection(width, depth, CONCRETE, Optional.empty(), factor);
  }

  private static Frame frame(
      Plan plan,
      ConcreteSection members,
      ConcreteSection beamsY,
      Bearing bearing,
      double eccentricity) {
    FrameLevel.Floor floor = new FrameLevel.Floor(members, beamsY, 1e4, eccentricity, 0);
    FrameLevel.Support support =
        new FrameLevel.Support(bearing, 2e9, 0, Optional.empty(), Optional.of(0.1));
    return new Frame(
        plan,
        List.of(
            new FrameLevel.Isolation(1, Collections.nCopies(plan.columns().size(), support), floor),
            new FrameLevel.Storey(2, StoreyPosition.SUPERSTRUCTURE, 3.5, members, floor),
            new FrameLevel.Storey(3, StoreyPosition.SUPERSTRUCTURE, 3.5, members, floor)),
        0.05);
  }

  private Inspection inspect(Frame frame) throws IOException {
    return (engine.equals("builtin")
            ? new FrameEngine()
            : new OpenSeesStaticAnalyses(Outside.opensees(), OpenSeesStaticAnalyses.Memory.NONE))
        .inspect(frame);
  }

  private Engine engine() throws IOException {
    return engine.equals("builtin") ? new FrameEngine() : Outside.engine(folder);
  }

  private static double response(Frame frame, Outcome outcome, String name) {
    assertThat(outcome.status()).as(outcome.note() + outcome.log()).isEqualTo(Status.COMPLETED);
    return Response.catalogue(frame.demands()).get(name).of(outcome.values());
  }

  @Test
  void reactionsEqualTheWeight() throws IOException {
    double perMetre = 0.5 * 0.6 * 25e3;
    assertThat(inspect(frame(PLANE, FIBRES, FIBRES, RUBBER, 0)).reactions())
        .isCloseTo(3 * 12 * (3e4 + perMetre) + 21 * perMetre, withinPercentage(1e-4));
    // An L of three slabs, of 24, 20 and 42 m2, with 28 m of beams along x and 26 m along y.
    Plan notched =
        new Plan(List.of(6.0, 5.0), List.of(4.0, 7.0), 0, List.of(new Plan.Crossing(2, 2)), false);
    Inspection state =
        inspect(
            frame(
                notched,
                FIBRES,
                FIBRES,
                new Bearing(new Pendulum(2, FrictionLaw.constant(0.06), 1e-3), 1),
                0.5));
    double weight = 3 * (86e4 + 54 * perMetre) + 8 * 7 * perMetre;
    assertThat(state.reactions()).isCloseTo(weight, withinPercentage(1e-3));
    assertThat(StatUtils.sum(state.bearingLoads())).isCloseTo(weight, withinPercentage(1e-3));
  }

  @Test
  void anElasticPortalHasTheClosedFormPeriod() throws IOException {
    // Slender members on a wide bay, whose axial strains are negligible; P-Delta takes off W/h.
    FrameLevel.Floor floor =
        new FrameLevel.Floor(elastic(0.5, 0.3, 1), elastic(0.5, 0.3, 1), 500, 0, 0);
    Frame portal =
        new Frame(
            new Plan(List.of(8.0), List.of(), 2, List.of(), false),
            List.of(
                new FrameLevel.Storey(
                    1, StoreyPosition.SUPERSTRUCTURE, 4, elastic(0.5, 0.2, 1), floor)),
            0.05);
    double column = 30e9 * 0.5 * 0.008 / 12;
    double ratio = (30e9 * 0.5 * 0.027 / 12 / 8) / (2 * column / 4);
    double weight = 8 * (1000 + 3750) + 4 * 2500;
    double stiffness = 24 * column / 64 * (12 * ratio + 1) / (12 * ratio + 4) - weight / 4;
    assertThat(inspect(portal).modes().get(0).period())
        .isCloseTo(2 * Math.PI * Math.sqrt(weight / 9.80665 / stiffness), withinPercentage(0.05));
  }

  @Test
  void aFrameBucklesOnlyOnceGravityTakesAllItsSwayStiffness() throws IOException {
    // Under a stiff beam, two columns resist sway with 24 EI / h^3, of which P-Delta takes W / h.
    double critical = 24 * 30e9 * 0.3 * 0.001 / 12 / 16;
    DoubleFunction<Frame> portal =
        weight ->
            new Frame(
                new Plan(List.of(8.0), List.of(), 1, List.of(), false),
                List.of(
                    new FrameLevel.Storey(
                        1,
                        StoreyPosition.SUPERSTRUCTURE,
                        4,
                        elastic(0.3, 0.1, 1),
                        new FrameLevel.Floor(
                            elastic(0.2, 0.2, 1e4), elastic(0.2, 0.2, 1e4), weight / 8, 0, 0))),
                0.05);
    assertThat(inspect(portal.apply(0.95 * critical)).modes().get(0).period()).isGreaterThan(10);
    assertThatThrownBy(() -> inspect(portal.apply(1.05 * critical)))
        .hasMessageContaining("buckles under gravity");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rubber", "pendulum", "fixed"})
  void aSymmetricFrameShakenOneWayMatchesItsPlaneFrame(String kind) throws IOException {
    Bearing bearing =
        kind.equals("pendulum")
            ? new Bearing(new Pendulum(2, FrictionLaw.constant(0.06), 1e-3), 1)
            : RUBBER;
    // Light and stiff beams along y leave the weight alone, and the first period along x.
    List<Frame> both =
        Stream.of(PLANE, BOX)
            .map(plan -> frame(plan, FIBRES, elastic(0.03, 0.03, 1e6), bearing, 0))
            .map(frame -> kind.equals("fixed") ? frame.fixedBase() : frame)
            .toList();
    Outcome plane = engine().run(Samples.run(both.get(0), MOTION, 5));
    Outcome box = engine().run(Samples.run(both.get(1), MOTION, 5));
    for (String name :
        kind.equals("fixed")
            ? List.of("max_drift", "floor_acceleration")
            : List.of("max_drift", "isolator_displacement", "bearing_compression")) {
      assertThat(response(both.get(1), box, name))
          .as(name)
          .isCloseTo(response(both.get(0), plane, name), withinPercentage(3));
    }
    assertThat(response(both.get(1), box, "base_shear"))
        .isCloseTo(2 * response(both.get(0), plane, "base_shear"), withinPercentage(3));
  }

  /** The damping ratio between a peak after the pulse and the fourth after it. */
  private double decay(Frame frame, double period) throws IOException {
    Recording pulse = new Recording("pulse", new GroundMotion(period / 4, new double[] {0, 1, 0}));
    double[] swing =
        Histories.displacement(
            engine()
                .run(new Run(frame, pulse, 0.3, new Settings(period / 100, 0.1, 7 * period), true))
                .history()
                .orElseThrow());
    return Math.log(StatUtils.max(swing, 200, 100) / StatUtils.max(swing, 600, 100))
        / (8 * Math.PI);
  }

  @Test
  void theMembersAreDampedAndNoneOfItLeaksIntoTheBearings() throws IOException {
    Frame frame = frame(PLANE, elastic(0.5, 0.6, 1), FIBRES, new Bearing(new LinearLaw(3e5), 1), 0);
    double isolated = inspect(frame).modes().get(0).period();
    double fixed = inspect(frame.fixedBase()).modes().get(0).period();
    assertThat(decay(frame.fixedBase(), fixed)).isCloseTo(0.05, within(0.002));
    // Damping of the bearings' stiffness as well would give 0.05 fixed/isolated.
    assertThat(decay(frame, isolated)).isLessThan(0.1 * 0.05 * fixed / isolated);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStiffFrameMovesAsTheShearModelOfItsBearings(boolean pendulum) throws IOException {
    Bearing bearing =
        pendulum ? new Bearing(new Pendulum(2, FrictionLaw.constant(0.06), 1e-3), 1) : RUBBER;
    Frame frame = frame(PLANE, elastic(0.5, 0.6, 50), FIBRES, bearing, 0);
    Building block =
        Samples.building(
            0,
            Samples.layer(
                1,
                frame.weight() / 9.80665,
                0,
                pendulum ? bearing : new Bearing(new BilinearLaw(5e6, 5e5, 3e4), 3)));
    assertThat(
            response(frame, engine().run(Samples.run(frame, MOTION, 4)), "isolator_displacement"))
        .isCloseTo(
            new ShearEngine().run(Samples.run(block, MOTION, 4)).values()[0], withinPercentage(3));
  }

  @Test
  void bearingsYieldOnACircleAndEccentricityTwistsTheLayer() throws IOException {
    ConcreteSection stiff = elastic(0.5, 0.5, 50);
    Frame frame = frame(BOX, stiff, stiff, RUBBER, 0);
    Engine engine = engine();
    double oneWay =
        response(frame, engine.run(Samples.run(frame, MOTION, 4)), "isolator_displacement");
    assertThat(
            response(
                frame,
                engine.run(
                    new Run(
                        frame,
                        new Recording("diagonal", List.of(MOTION, MOTION)),
                        4 / Math.sqrt(2),
                        Settings.DEFAULT)),
                "isolator_displacement"))
        .isCloseTo(oneWay, withinPercentage(1));
    Frame eccentric = frame(BOX, stiff, stiff, RUBBER, 1.2);
    assertThat(
            MathArrays.linearCombination(
                MathArrays.normalizeArray(new FloorLoads(eccentric, 1).masses(), 1),
                new double[] {0, 6, 12, 0, 6, 12}))
        .isCloseTo(7.2, within(1e-9));
    Outcome twisted =
        engine.run(
            new Run(
                eccentric,
                new Recording("along y", List.of(MOTION.scaled(0), MOTION)),
                4,
                Settings.DEFAULT));
    assertThat(response(eccentric, twisted, "bearing_displacement_3"))
        .isGreaterThan(1.05 * response(eccentric, twisted, "bearing_displacement_1"));
  }
}
