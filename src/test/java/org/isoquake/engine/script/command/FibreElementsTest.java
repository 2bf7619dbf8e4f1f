package org.isoquake.engine.script.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isoquake.engine.script.command.CyclicTrial.Case;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.structure.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FibreElementsTest {
  private static final String SECTIONS =
      """
      uniaxialMaterial Concrete02 1 -5.85 -0.004 -3 -0.03 0.1 0.45 100
      uniaxialMaterial Concrete01 2 -4.5 -0.002 -3 -0.01
      uniaxialMaterial Steel02 3 66 29000 0.02 18 0.925 0.15
      uniaxialMaterial Steel01 4 50 29000 0.03 0.02 1 0.02 1
      uniaxialMaterial Concrete04 5 -5 -0.003 -0.05 4000
      uniaxialMaterial Elastic 6 4e5
      uniaxialMaterial Steel01 7 900 6e6 0.05
      uniaxialMaterial Steel01 8 30 2e5 0.1
      section Fiber 1 -GJ 1e7 {
      patch rect 1 8 3 -10 -8 10 8
      patch quad 2 2 2 10 -8 13 -6 12 7 10 8
      layer straight 3 4 1.0 9 7 9 -7
      layer straight 3 3 1.0 -9 7 -9 -7
      layer straight 3 1 0.5 -5 7 3 1
      fiber 2 -3 1.5 4
      }
      section Fiber 2 -noCentroid -torsion 7 {
      patch circ 5 8 3 1 0.5 2 12 0 360
      patch circ 2 3 1 1 0.5 12 14 20 140
      layer circ 3 8 1.0 1 0.5 10
      layer circ 4 3 0.6 0 0 8 30 200
      layer circ 4 4 0.6 0 0 6 10 370
      }
      section WFSection2d 3 4 14 0.5 10 0.8 6 2 3 1 -GJ 2e5
      section Aggregator 4 8 Vy 6 Vz -section 1
      section Aggregator 5 6 P 7 Mz 7 My
      """;
  private static final String PLANE =
      SECTIONS
          + """
          section Elastic 6 4000 300 9000
          section Elastic 7 4000 300 9000 1600 0.8
          section Uniaxial 8 7 Mz
          geomTransf PDelta 1
          geomTransf Linear 2
          """;
  private static final String SPACE =
      SECTIONS
          + """
          section Elastic 6 4000 300 9000 7000 1600 5000
          section Elastic 7 4000 300 9000 7000 1600 5000 0.8 0.6
          geomTransf PDelta 1 0 0 1
          geomTransf Linear 2 0 0.3 1
          """;
  private static final List<String> MEMBERS =
      List.of(
          "forceBeamColumn 5 1 1",
          "nonlinearBeamColumn 4 2 2 -iter 20 1e-14",
          "forceBeamColumn 1 Lobatto 3 6",
          "forceBeamColumn 4 -sections 4 7 6 1 1 -integration Radau",
          "forceBeamColumn 2 Legendre 5 3",
          "forceBeamColumn 2 NewtonCotes 7 5",
          "forceBeamColumn 2 HingeRadau 1 12 2 9 7",
          "dispBeamColumn 4 1 1",
          "dispBeamColumn 3 -sections 2 7 4 2 -integration Lobatto");

  @TempDir Path folder;

  private static Case plane(String element) {
    return new Case(2, PLANE + element, 0.02);
  }

  @Test
  void planeMembersFollowOpenSees() throws Exception {
    Stream<String> more =
        Stream.of(
            "element forceBeamColumn 1 Trapezoidal 3 4",
            "element forceBeamColumn 1 HingeRadauTwo 3 12 1 9 6",
            "element forceBeamColumn 1 HingeMidpoint 8 12 8 9 6",
            "element forceBeamColumn 1 UserDefined 3 3 6 3 0.1 0.45 0.9 0.2 0.5 0.3",
            "element beamWithHinges 1 12 2 9 4000 300 9000 1",
            "beamIntegration HingeEndpoint 4 1 12 3 9 6\nelement forceBeamColumn 1 4",
            "beamIntegration Radau 4 3 10\nelement dispBeamColumn 1 4",
            "beamIntegration Lobatto 4 3 3 6 1\nelement forceBeamColumn 2 4 -iter 20 1e-14");
    CyclicTrial.agree(
        folder,
        Stream.concat(MEMBERS.stream().map(member -> "element " + member), more)
            .map(FibreElementsTest::plane)
            .toList(),
        1e-5);
  }

  @Test
  void spaceMembersFollowOpenSees() throws Exception {
    CyclicTrial.agree(
        folder,
        Stream.concat(
                MEMBERS.stream(),
                Stream.of("beamWithHinges 1 12 2 9 4000 300 9000 7000 1600 5000 1"))
            .map(member -> new Case(3, SPACE + "element " + member, 0.02))
            .toList(),
        1e-5);
  }

  @Test
  void pythonsFormsGiveTheSameMembers() {
    Behaviour tcl = plane("element forceBeamColumn 5 1 2 -mass 0.1").read(Language.TCL);
    for (String python :
        List.of(
            "beamIntegration Lobatto 3 1 5\nelement forceBeamColumn 2 3 -mass 0.1",
            "element nonlinearBeamColumn 5 1 2 -mass 0.1 -iter 20 1e-9")) {
      assertThat(plane(python).read(Language.PYTHON)).isEqualTo(tcl);
    }
  }

  @Test
  void aClockwiseRectangleHasANegativeAreaOnlyInTcl() {
    Case bar = plane("section Fiber 9\npatch rect 6 4 1 -3 1 3 -1\nelement dispBeamColumn 2 9 2");
    Case inPython =
        plane(
            "section Fiber 9\npatch rect 6 4 1 -3 1 3 -1\nbeamIntegration Legendre 1 9 2\n"
                + "element dispBeamColumn 2 1");
    double axialStiffness = 4e5 * 12 / CyclicTrial.LENGTH;
    double[] matrix = new double[36];
    bar.read(Language.TCL).parts(MemberLoad.NONE).get(0).initialStiffness(matrix);
    assertThat(matrix[0]).isCloseTo(-axialStiffness, within(1e-6));
    inPython.read(Language.PYTHON).parts(MemberLoad.NONE).get(0).initialStiffness(matrix);
    assertThat(matrix[0]).isCloseTo(axialStiffness, within(1e-6));
  }

  @Test
  void onlyElasticSectionsWithoutGeometricEffectsAreLinear() {
    assertThat(Stream.of("5 7 2", "5 7 1", "5 1 2"))
        .map(words -> plane("element forceBeamColumn " + words).read(Language.TCL))
        .map(member -> member.parts(MemberLoad.NONE).get(0).linear())
        .containsExactly(true, false, false);
  }

  @Test
  void otherFormsAreLeftToOpenSees() {
    Map.of(
            "dispBeamColumn 5 1 1 -cMass", "the option -cMass",
            "forceBeamColumn 11 1 1", "11 points",
            "forceBeamColumn 1 CompositeSimpson 1 5", "the integration CompositeSimpson",
            "forceBeamColumn 5 8 1", "a section that is rigid")
        .forEach(
            (element, reason) ->
                assertThatThrownBy(() -> plane("element " + element).read(Language.TCL))
                    .isInstanceOf(UnsupportedException.class)
                    .hasMessageContaining(reason));
  }
}
