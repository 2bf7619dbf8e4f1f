package org.isoquake.engine.script.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isoquake.engine.script.command.ElementTrial.Case;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.structure.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemberElementsTest {
  private static final String PLANE = "element elasticBeamColumn 0.2 1000 0.15 1";
  private static final String SPACE = "element elasticBeamColumn 0.2 1000 400 0.1 0.12 0.15 1";
  private static final String FORCES = "localForce,basicForce,basicDeformations";

  /** Twice the square of the end rotations, which bounds the error of the spatial tangent. */
  private static final double SECOND_ORDER = 2 * 0.06 * 0.06;

  @TempDir Path folder;

  private static Case plane(String transformation, String element) {
    return new Case("1.2 2.7", "000", "geomTransf " + transformation + ";" + element, FORCES);
  }

  private static Case space(String transformation, String element) {
    return new Case(
        "1.2 -0.8 2.7", "000000", "geomTransf " + transformation + ";" + element, FORCES);
  }

  private static Case heldInXz(String inPlaneXz) {
    return new Case(
        "0.6 0 3", "010101", "geomTransf Corotational 1 " + inPlaneXz + ";" + SPACE, FORCES);
  }

  private static Case recording(String responses, Case trial) {
    return new Case(trial.place(), trial.fixity(), trial.commands(), responses).loaded();
  }

  private static List<Case> members() {
    List<Case> cases = new ArrayList<>();
    for (String theory : List.of("Linear 1", "PDelta 1", "Corotational 1")) {
      cases.add(plane(theory, PLANE).loaded());
      double tolerance = theory.startsWith("Corot") ? SECOND_ORDER : 1e-9;
      cases.add(space(theory + " 0.3 1 0.1", SPACE + " -mass 2").loaded().within(tolerance));
      String offsets = " 1 0 0 -jntOffset 0.1 0.2 0.3 -0.15 0.05 -0.25";
      cases.add(space(theory + offsets, SPACE + " -mass 2").loaded().within(tolerance));
    }
    for (String theory : List.of("Linear 1", "PDelta 1")) {
      cases.add(plane(theory + " -jntOffset 0.1 0.2 -0.15 -0.3", PLANE).loaded());
    }
    for (int release = 1; release <= 3; release++) {
      cases.add(plane("PDelta 1", PLANE + " -release " + release).loaded());
      String releases = " -releasez " + release + " -releasey " + (release % 3 + 1);
      cases.add(space("PDelta 1 0 1 0", SPACE + releases).loaded());
    }
    cases.add(heldInXz("0 1 0").loaded(new MemberLoad(0.3, 0.5, 0)).within(1e-6));
    cases.add(heldInXz("1 0 0").loaded(new MemberLoad(0.3, 0, 0.5)).within(1e-6));
    cases.add(heldInXz("1 0 0").loaded().within(SECOND_ORDER));
    cases.add(heldInXz("1 1 0").within(SECOND_ORDER));
    for (String element :
        List.of(
            "element ModElasticBeam2d 0.2 1000 0.15 3.9 4.2 2.1 1 -rho 2",
            "element ElasticTimoshenkoBeam 1000 400 0.2 0.15 0.1 1")) {
      cases.add(recording("localForce", plane("PDelta 1", element)));
    }
    String timoshenko = "element ElasticTimoshenkoBeam 1000 400 0.2 0.1 0.12 0.15 0.1 0.07 1";
    cases.add(recording("localForce", space("Corotational 1 0 1 0", timoshenko)));
    String bySection = ";element elasticBeamColumn 2 1 -releasez 1";
    cases.add(plane("Linear 1", "section Elastic 2 1000 0.2 0.15 400 0.8" + bySection));
    cases.add(space("Linear 1 0 0 1", "section Elastic 2 1000 0.2 0.15 0.12 400 0.1" + bySection));
    return cases;
  }

  @Test
  void membersOfTclScriptsAreThoseOfOpenSees() throws Exception {
    List<Case> cases = members();
    cases.add(recording("chordRotation", plane("LinearWithPDelta 1", PLANE.replace("Column", ""))));
    cases.add(recording("deformations", space("Linear 1 0 0 1", SPACE)));
    ElementTrial.agree(folder, Language.TCL, cases);
  }

  @Test
  void membersOfPythonScriptsAreThoseOfOpenSees() throws Exception {
    ElementTrial.agree(folder, Language.PYTHON, members());
  }

  @Test
  void onlyTheSwayOfAColumnWithPDeltaIsNonlinear() {
    Case column = new Case("0 0 3", "000000", "geomTransf PDelta 1 1 0 0;" + SPACE, "");
    List<Part> parts = ElementTrial.read(Language.TCL, column).parts(MemberLoad.NONE);
    assertThat(parts).extracting(Part::linear).containsExactly(true, false);
    Part sway = parts.get(1);
    assertThat(sway.freedoms).containsExactly(0, 1, 2, 6, 7, 8);
    assertThat(IntStream.range(0, 6).filter(sway::loads)).containsExactly(0, 1, 3, 4);
  }

  @Test
  void formsThatTheEngineLacksAreNamed() {
    Map.of(
            "-cMass",
            space("Linear 1 0 0 1", SPACE + " -mass 1 -cMass"),
            "twice the ground acceleration",
            plane("Linear 1", PLANE + " -mass 1"),
            "undefined local axis",
            new Case("0 0 3", "000000", "geomTransf Linear 1 0 0 1;" + SPACE, ""),
            "rigid offset",
            plane("Corotational 1 -jntOffset 0 0.1 0 0", PLANE),
            "without rotations",
            new Case("0 3", "00", "geomTransf Linear 1;" + PLANE, ""))
        .forEach(
            (cause, trial) ->
                assertThatThrownBy(() -> ElementTrial.read(Language.TCL, trial))
                    .isInstanceOf(UnsupportedException.class)
                    .hasMessageContaining(cause));
  }
}
