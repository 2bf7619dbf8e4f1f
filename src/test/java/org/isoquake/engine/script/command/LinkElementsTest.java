package org.isoquake.engine.script.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isoquake.engine.script.command.ElementTrial.Case;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.structure.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkElementsTest {
  /** A linear spring, one that is stiffer in compression, and one with a dashpot. */
  private static final String MATERIALS =
      "uniaxialMaterial Elastic 1 100;uniaxialMaterial Elastic 2 70 0 160;"
          + "uniaxialMaterial Elastic 3 50 4;element ";

  private static final String SPRINGS =
      "basicForce,deformation,localForce,defoANDforce,material 1 stressStrain";
  private static final String BAR = "axialForce,deformation,material stress,material strain";
  private static final String SIX = " -mat 1 2 1 2 1 2 -dir 1 2 3 4 5 6";
  private static final String ORIENT = " -orient 1 2 0.5 -1 0.3 2";

  @TempDir Path folder;

  private static Case springs(String place, int freedoms, String element) {
    return new Case(place, "0".repeat(freedoms), MATERIALS + element, SPRINGS);
  }

  private static Case bar(String place, String fixity, String element) {
    String responses = element.startsWith("truss") ? BAR + ",localForce" : BAR;
    return new Case(place, fixity, MATERIALS + element, responses);
  }

  private static List<Case> links() {
    return List.of(
        springs("0", 1, "zeroLength -mat 2 3 -dir 1 1"),
        springs("0 0", 2, "zeroLength -mat 1 2 -dir 2 1 -doRayleigh 1"),
        springs("0 0", 3, "zeroLength -mat 1 2 3 -dir 1 2 3 -orient 1 2 0 -2 1 0"),
        springs("0 0", 3, "zeroLength -mat 2 1 -dir 6 2 -orient 0 1 0 1 0 0"),
        springs("0 0 0", 3, "zeroLength -mat 1 2 3 -dir 1 2 3" + ORIENT),
        springs("0 0 0", 6, "zeroLength" + SIX + " -doRayleigh 1" + ORIENT),
        springs("0 0 0", 6, "zeroLength" + SIX + ORIENT + " -doRayleigh 1"),
        springs("0 0 0.5", 6, "zeroLength" + SIX + " -doRayleigh 0"),
        bar("2", "0", "truss 0.5 3"),
        bar("2 1", "00", "truss 0.5 2 -rho 3"),
        bar("2 1", "000", "truss 0.5 3 -rho 3 -doRayleigh 1 -cMass 0"),
        bar("2 1 -3", "000000", "truss 0.5 2 -doRayleigh 1"),
        bar("2 1", "000", "corotTruss 0.5 2 -rho 3"),
        bar("2 1 -3", "000", "corotTruss 0.5 2 -rho 3 -doRayleigh 1"),
        bar("0 0 3", "010111", "corotTruss 0.5 1"),
        springs("2", 1, "twoNodeLink -mat 3 -dir 1 -mass 2"),
        springs("1 2", 2, "twoNodeLink -mat 1 2 -dir 1 2 -pDelta 0.1 0.2"),
        springs("1 2", 3, "twoNodeLink -mat 3 2 1 -dir 1 2 3 -pDelta 0.2 0.5 -shearDist 0.3"),
        springs("0 2", 3, "twoNodeLink -mat 2 1 -dir 1 3 -pDelta 0.2 0.5 -doRayleigh -mass 2"),
        springs("0 0", 3, "twoNodeLink -mat 1 2 3 -dir 1 2 3 -orient 0 1 0 -1 0 0"),
        springs("0 0 0", 6, "twoNodeLink" + SIX + ORIENT + " -doRayleigh"),
        springs("0 2 0", 6, "twoNodeLink" + SIX),
        springs("1 0.5 2", 3, "twoNodeLink -mat 1 2 3 -dir 1 2 3 -pDelta 0.1 0.2 0.3 0.4"),
        springs("1 0.5 2", 6, "twoNodeLink" + SIX + " -pDelta 0.1 0.2 0.3 0.4 -orient 1 0 0"),
        springs("0 0 2", 6, "twoNodeLink" + SIX + " -shearDist 0.2 0.9 -doRayleigh 0"));
  }

  @Test
  void linksOfTclScriptsAreThoseOfOpenSees() throws Exception {
    ElementTrial.agree(folder, Language.TCL, links());
  }

  @Test
  void linksOfPythonScriptsAreThoseOfOpenSees() throws Exception {
    ElementTrial.agree(folder, Language.PYTHON, links());
  }

  @Test
  void eachSpringListsOnlyItsOwnFreedoms() {
    Case hinge = springs("0 0 0", 6, "zeroLength -mat 1 2 -dir 1 5");
    List<Part> parts = ElementTrial.read(Language.TCL, hinge).parts(MemberLoad.NONE);
    assertThat(parts).extracting(Part::linear).containsExactly(true, false);
    assertThat(parts.get(1).freedoms).containsExactly(4, 10);
  }

  @Test
  void formsThatTheEngineLacksAreNamed() {
    Map.of(
            "zeroLength -mat 1 -dir 7", "direction 7",
            "zeroLength -mat 1 -dir 1 -dampMats 3", "-dampMats",
            "truss 1", "section",
            "truss 0.5 1 -cMass 1", "consistent mass",
            "corotTruss 0.5 1", "zero length",
            "twoNodeLink -mat 1 -dir 1", "undefined local axis",
            "twoNodeLink -mat 1 -dir 1 -shearDist 1.5", "ratio",
            "twoNodeLink -mat 1 1 -dir 1 2 -pDelta 0.5 0.5 -orient 0 1 0", "P-Delta")
        .forEach(
            (element, cause) ->
                assertThatThrownBy(
                        () -> ElementTrial.read(Language.TCL, springs("0 0", 3, element)))
                    .isInstanceOf(UnsupportedException.class)
                    .hasMessageContaining(cause));
  }
}
