package org.isoquake.engine.script.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.capture.Command;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Step;
import org.isoquake.structure.Language;
import org.isoquake.structure.fem.Node;
import org.isoquake.structure.fem.Vector3;
import org.isoquake.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the friction models and the sliding bearings with those of upstream OpenSees. */
class SlidingBearingsTest {
  private static final int GRAVITY_STEPS = 4;
  private static final int STEPS = 400;
  private static final double DT = 0.005;

  /** Every bearing carries 1000 kN. Units: kN, m, s. */
  private static final String DEFINITIONS =
      """
      frictionModel Coulomb 1 0.02
      frictionModel Constant 2 0.06
      frictionModel Coulomb 3 0.1
      frictionModel VelDependent 4 0.015 0.03 20
      frictionModel VelNormalFrcDep 5 0.16 0.8 0.5 0.7 5 0.004 1e-6 1.1
      frictionModel VelPressureDep 6 0.07 0.14 0.05 0.04 4e-5 8
      frictionModel VelDepMultiLinear 7 -vel 0.02 0.1 0.4 -frn 0.05 0.07 0.08
      frictionModel VelDependent 8 0.08 0.05 10
      frictionModel VelDependent 9 0.02 0.03 0.1
      frictionModel VelNormalFrcDep 10 0.24 0.8 0.27 0.8 0.03 1e-5 0 2
      uniaxialMaterial Elastic 1 1e6 2000
      uniaxialMaterial Elastic 2 100
      uniaxialMaterial Elastic 3 200
      uniaxialMaterial Elastic 4 300
      uniaxialMaterial Elastic 6 5e4 200
      """;

  private static final String TRIPLE =
      "TripleFrictionPendulum 1 1 2 %s 1 2 3 4 0.3 1.5 2.0 0.04 0.12 0.15 1000 0.001 1 0.1 1e-10";
  private static final String SPATIAL = " -P 1 -T 2 -My 3 -Mz 4 -iter 100 1e-10";
  private static final String PLANE = " -P 1 -Mz 4 -iter 100 1e-10";

  @TempDir Path folder;

  /**
   * A bearing that is pushed back and forth between two nodes, which both tilt.
   *
   * @param bounce the amplitude of the vertical load over the weight
   * @param responses the words of each recorder
   */
  private record Push(int dimensions, String element, double bounce, List<String> responses) {
    int freedoms() {
      return dimensions == 2 ? 3 : 6;
    }

    String script(int index) {
      boolean plane = dimensions == 2;
      StringBuilder recorders = new StringBuilder();
      for (int i = 0; i < responses.size(); i++) {
        recorders.append(
            "recorder Element -file %d-%d.out -precision 15 -ele 1 %s\n"
                .formatted(index, i, responses.get(i)));
      }
      for (String motion : List.of("disp", "vel")) {
        recorders.append(
            "recorder Node -file %d-%s.out -precision 17 -node 1 2 -dof %s %s\n"
                .formatted(index, motion, plane ? "1 2 3" : "1 2 3 4 5 6", motion));
      }
      String nodes =
          plane
              ? """
              node 1 0 0 -mass 0 0 5
              node 2 0 0.3 -mass 100 100 5
              node 3 0 0
              node 4 0 0.3
              fix 1 1 1 0
              fix 3 1 1 1
              fix 4 1 1 1
              element zeroLength 2 3 1 -mat 6 -dir 3
              element zeroLength 3 4 2 -mat 6 -dir 3
              set up {0 1000 0}; set along {260 0 90}; set across {0 0 40}
              """
              : """
              node 1 0 0 0 -mass 0 0 0 5 5 5
              node 2 0 0 0.3 -mass 100 100 100 5 5 5
              node 3 0 0 0
              node 4 0 0 0.3
              fix 1 1 1 1 0 0 0
              fix 3 1 1 1 1 1 1
              fix 4 1 1 1 1 1 1
              element zeroLength 2 3 1 -mat 6 6 6 -dir 4 5 6
              element zeroLength 3 4 2 -mat 6 6 6 -dir 4 5 6
              set up {0 0 1000 0 0 0}; set along {260 0 0 0 90 50}; set across {0 200 0 40 0 0}
              """;
      return """
      wipe
      model basic -ndm %d -ndf %d
      %s%selement %s
      %s
      pattern Plain 1 {Linear -factor -1} {load 2 {*}$up}
      constraints Plain
      numberer Plain
      system FullGeneral
      test NormDispIncr 1e-12 500
      algorithm Newton
      integrator LoadControl %s
      analysis Static
      analyze %d
      loadConst -time 0
      timeSeries Trig 2 0 99 1.3
      timeSeries Trig 3 0 99 0.8
      timeSeries Trig 4 0 99 0.45 -factor %s
      pattern Plain 2 2 {load 2 {*}$along}
      pattern Plain 3 3 {load 2 {*}$across}
      pattern Plain 4 4 {load 2 {*}$up}
      integrator Newmark 0.5 0.25
      analysis Transient
      analyze %d %s
      """
          .formatted(
              dimensions,
              freedoms(),
              DEFINITIONS,
              nodes,
              element,
              recorders,
              1.0 / GRAVITY_STEPS,
              GRAVITY_STEPS,
              bounce,
              STEPS,
              DT);
    }
  }

  @Test
  void triplePendulumsFollowTheMotionsOfOpenSeesWithItsForces() throws Exception {
    List<String> responses =
        List.of(
            "force",
            "localForce",
            "basicForces",
            "basicDisplacement",
            "compDisplacement",
            "frictionModel 1 N",
            "frictionModel 3 Ff",
            "frictionModel 2 COF");
    replay(
        List.of(
            new Push(3, TRIPLE.formatted("1 2 3"), 0.5, responses),
            new Push(3, TRIPLE.formatted("1 2 2"), 1.1, responses),
            // OpenSees converges only if the friction changes this slowly with the velocity.
            new Push(3, TRIPLE.formatted("9 10 3"), 0.5, responses)));
  }

  @Test
  void slidersFollowTheMotionsOfOpenSeesWithItsForces() throws Exception {
    List<String> responses = List.of("force", "localForce", "basicForce", "basicDeformation");
    // In uplift, OpenSees records the friction of whichever iteration last touched.
    List<String> friction = List.of("force", "frictionModel Ff", "frnMdl COF", "frnMdl vel");
    String turned = " -orient 0 0 1 1 1 0 -shearDist 0.3";
    replay(
        List.of(
            new Push(3, "singleFPBearing 1 1 2 2 2.0 5e4" + SPATIAL, 0.5, responses),
            new Push(3, "SFPBearing 1 1 2 5 2.0 5e4" + SPATIAL + turned, 1.1, responses),
            new Push(3, "SPFBearing 1 1 2 7 2.0 5e4" + SPATIAL + " -inclVertDisp", 0.5, friction),
            new Push(3, "flatSliderBearing 1 1 2 6 5e4" + SPATIAL + turned, 1.1, responses),
            new Push(
                2, "singlePFBearing 1 1 2 6 2.0 5e4" + PLANE + " -shearDist 0.4", 1.1, responses),
            new Push(
                2, "singleFPBearing 1 1 2 8 2.0 5e4" + PLANE + " -inclVertDisp", 0.5, friction),
            new Push(
                2, "flatSliderBearing 1 1 2 5 5e4" + PLANE + " -shearDist 0.4", 1.1, responses)));
  }

  /** In steady sliding, each stage takes a share of the velocity in proportion to its length. */
  @Test
  void eachSurfaceOfATriplePendulumHasTheFrictionOfItsOwnVelocity() {
    String wide = TRIPLE.formatted("4 7 6").replace("0.04 0.12 0.15", "9 9 9");
    Part part = bearing(3, wide).parts(MemberLoad.NONE).get(0);
    double speed = 0.1;
    double[] place = new double[12];
    place[8] = -0.001;
    for (int step = 1; step <= 8000; step++) {
      place[6] = 0.6 * speed * step * DT;
      place[7] = 0.8 * speed * step * DT;
      part.update(place, new double[12], new Step(DT, step * DT, 1));
      part.commit();
    }
    // Each surface slides at the bearing's velocity times its radius over the sum of the lengths.
    double inner = 0.03 - 0.015 * Math.exp(-20 * speed * 0.3 / 3.5);
    double lower = 0.05 + 0.25 * (speed * 1.5 / 3.5 - 0.02);
    double fast = 0.14 - 0.04 * Math.tanh(4e-5 * 1000 / 0.05);
    double upper = fast - (fast - 0.07) * Math.exp(-8 * speed * 2.0 / 3.5);
    double elastic = 3 * 0.015 / 0.001;
    double friction = 0.6 * inner + 1.2 * lower + 1.7 * upper - (inner + lower + upper) / elastic;
    double shear = 1000 * (speed * 8000 * DT + friction) / 3.5;
    assertThat(part.force[6]).isCloseTo(0.6 * shear, within(1e-3));
    assertThat(part.force[7]).isCloseTo(0.8 * shear, within(1e-3));
  }

  @Test
  void aTriplePendulumHasAStateAfterAnyJumpAndNearUplift() {
    Random random = new Random(1);
    for (String frictions : List.of("1 2 3", "4 5 5", "5 6 7")) {
      for (String sliding : List.of("0.001", "0.00002")) {
        String element = TRIPLE.formatted(frictions).replace("0.001", sliding);
        Part part = bearing(3, element).parts(MemberLoad.NONE).get(0);
        Supplier<double[]> stages = part.response(List.of("compDisplacement")).orElseThrow();
        double[] place = new double[12];
        for (int step = 0; step < 1000; step++) {
          double jump = Math.pow(10, -1 - 6 * random.nextDouble());
          place[6] += jump * (random.nextGaussian() - place[6]);
          place[7] += jump * (random.nextGaussian() - place[7]);
          place[8] = 0.001 * (random.nextGaussian() - 1);
          assertThat(part.update(place, new double[12], new Step(DT, step * DT, 1)))
              .as(element)
              .isZero();
          part.commit();
          double[] moved = stages.get();
          assertThat(moved[0] + moved[2] + moved[4]).isCloseTo(place[6], within(1e-10));
        }
      }
    }
  }

  @Test
  void formsThatTheEngineCannotReproduceStayOnOpenSees() {
    String triple = TRIPLE.formatted("1 2 3");
    Map.of(
            TRIPLE.formatted("1 8 3"),
            "friction that falls with the velocity",
            triple.replace("1e-10", "0.1"),
            "a tolerance above 0.01",
            triple.replace("0.3 1.5", "1.5 1.5"),
            "a stage without travel",
            triple.replace("0.001", "0"),
            "a zero in place of a positive argument",
            "flatSliderBearing 1 1 2 1 5e4" + SPATIAL + " -inclVertDisp",
            "-inclVertDisp",
            "flatSliderBearing 1 1 2 1 5e4" + SPATIAL + " -iter 1 1e-9",
            "fewer than 3 iterations")
        .forEach(
            (element, reason) ->
                assertThatThrownBy(() -> bearing(3, element))
                    .isInstanceOf(UnsupportedException.class)
                    .hasMessageContaining(reason));
  }

  /** Moves each bearing as OpenSees moved it, with a rejected trial before every step. */
  private void replay(List<Push> pushes) throws Exception {
    Outside.upstream();
    String script =
        IntStream.range(0, pushes.size())
            .mapToObj(i -> pushes.get(i).script(i))
            .collect(Collectors.joining("", "", "wipe\n"));
    String log = Outside.tcl(Files.writeString(folder.resolve("push.tcl"), script));
    for (int index = 0; index < pushes.size(); index++) {
      Push push = pushes.get(index);
      List<double[]> places = PlainScript.rows(folder.resolve(index + "-disp.out"));
      List<double[]> rates = PlainScript.rows(folder.resolve(index + "-vel.out"));
      assertThat(places).as(log).hasSize(GRAVITY_STEPS + STEPS);
      for (int i = 0; i < push.responses().size(); i++) {
        List<double[]> expected = PlainScript.rows(folder.resolve(index + "-" + i + ".out"));
        Part part = bearing(push.dimensions(), push.element()).parts(MemberLoad.NONE).get(0);
        String words = push.responses().get(i);
        Supplier<double[]> response =
            words.equals("force")
                ? () -> part.force
                : part.response(List.of(words.split(" "))).orElseThrow();
        double error = 0;
        double largest = 0;
        for (int row = 0; row < places.size(); row++) {
          Step step =
              row < GRAVITY_STEPS
                  ? Step.gravity((row + 1.0) / GRAVITY_STEPS)
                  : new Step(DT, DT * (row + 1 - GRAVITY_STEPS), 1);
          part.update(places.get(row / 2), rates.get(row), step);
          part.revert();
          assertThat(part.update(places.get(row), rates.get(row), step)).isZero();
          part.commit();
          error = Math.max(error, MathArrays.distanceInf(response.get(), expected.get(row)));
          largest =
              Math.max(
                  largest, DoubleStream.of(expected.get(row)).map(Math::abs).max().orElseThrow());
        }
        assertThat(error).as(words + " of " + push.element()).isLessThan(1e-6 * largest);
      }
    }
  }

  private static Behaviour bearing(int dimensions, String element) {
    Definitions definitions = new Definitions(Language.TCL);
    definitions.setDimensions(dimensions);
    Vocabulary vocabulary = new Vocabulary();
    PlainScript.commands(DEFINITIONS)
        .forEach(line -> vocabulary.define(line, List.of(), definitions));
    Command command = PlainScript.commands("element " + element).get(0);
    Arguments arguments = new Arguments(command, 1, List.of(), definitions);
    arguments.vector();
    Node top = new Node(2, dimensions == 2 ? new Vector3(0, 0.3, 0) : new Vector3(0, 0, 0.3));
    Ends ends =
        new Ends(new Node(1, new Vector3(0, 0, 0)), top, dimensions, dimensions == 2 ? 3 : 6);
    Behaviour behaviour =
        vocabulary.element(command.words().get(0)).orElseThrow().apply(arguments, ends);
    arguments.end();
    return behaviour;
  }
}
