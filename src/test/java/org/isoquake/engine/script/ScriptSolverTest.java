package org.isoquake.engine.script;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.isoquake.engine.script.command.UnsupportedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptSolverTest {
  private static final String PORTAL =
      """
      model basic -ndm 2 -ndf 3
      node 1 0 0
      node 2 6 0
      node 3 0 4
      node 4 6 4
      node 5 0 0
      node 6 6 0
      node 7 3 4
      fix 5 1 1 1
      fix 6 1 1 1
      mass 3 40 0 0
      mass 4 30 10 0
      mass 1 20 0 0
      geomTransf PDelta 1
      geomTransf Linear 2
      uniaxialMaterial Steel01 1 100 9000 0.1
      uniaxialMaterial Elastic 2 1e6
      element elasticBeamColumn 1 1 3 0.02 2e8 4e-4 1
      element elasticBeamColumn 2 2 4 0.02 2e8 4e-4 1
      element elasticBeamColumn 3 3 7 0.02 2e8 6e-4 2
      element elasticBeamColumn 4 7 4 0.02 2e8 6e-4 2
      element elasticBeamColumn 5 1 2 0.02 2e8 6e-4 2
      element zeroLength 6 5 1 -mat 1 2 -dir 1 2 -doRayleigh 1
      element zeroLength 7 6 2 -mat 1 2 -dir 1 2
      pattern Plain 1 Linear {
      load 3 0 -400 0
      load 7 0 -100 5
      eleLoad -ele 3 4 -type -beamUniform -30 2
      }
      """;

  private static final String GRAVITY =
      """
      constraints Transformation
      numberer RCM
      system BandGeneral
      test NormDispIncr 1e-10 20
      algorithm Newton
      integrator LoadControl 0.1
      analysis Static
      analyze 10
      loadConst -time 0
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "rayleigh 0.2 0 0.004 0",
        "rayleigh 0 0 0 0.004",
        "region 1 -ele 1 3 -rayleigh 0.5 0.004 0 0",
        "region 1 -eleOnlyRange 1 5 -rayleigh 0.5 0 0.004 0",
        "region 1 -node 1 3 7 -rayleigh 0.5 0 0.004 0",
        "rayleigh 0.2 0 0.004 0\n"
            + "region 1 -nodeOnly 3 -rayleigh 2 0 0 0\n"
            + "region 2 -ele 6 -rayleigh 0 0 0 0",
        "equalDOF 3 4 1",
        "fix 1 1 0 1\nremove sp 1 1\nremove sp 1 2",
        GRAVITY + "fix 1 1 1 1\neigen 1\nremove sp 1 1\nremove sp 1 2\nremove sp 1 3",
        "node 8 1 5 -mass 9 9 2\nrigidLink beam 3 8"
      })
  void aYieldingPortalFollowsOpenSees(String more) throws Exception {
    new ModelTrial(PORTAL + more)
        .shaken(1, 4)
        .shaken(2, 2)
        .recording(4, "force")
        .agree(folder, 1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eigen 3\nmodalDamping 0.05",
        "equalDOF 3 4 1\n" + GRAVITY + "eigen 3\nmodalDamping 0.08 0.02\nrayleigh 0 0 0.001 0"
      })
  void modalDampingFollowsOpenSees(String more) throws Exception {
    new ModelTrial(PORTAL + "mass 7 10 10 1\nmass 2 20 20 1\nmass 1 20 20 1\n" + more)
        .shaken(1, 4)
        .shaken(2, 2)
        .modes(0)
        .agree(folder, 1e-3);
  }

  @Test
  void anImposedDisplacementOfZeroIsASupport() throws Exception {
    new ModelTrial(PORTAL.replace("load 3 ", "sp 2 2 0.0\nsp 1 3 0\nload 3 "))
        .shaken(1, 4)
        .agree(folder, 1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "fix 1 1 0 0, the command fix after an analysis",
    "fixY 4 1 0 0, the command fixY after an analysis",
    "remove sp 5 3, the command remove after an analysis",
    "fix 1 1 0 0;analyze 1;remove sp 1 1, the command fix after an analysis",
    "remove sp 3, a support named by its tag",
    "sp 1 1 0, the command sp after an analysis",
    "eigen 1;mass 3 1 0 0;modalDamping 0.05, modes of an unfinished model",
    "eigen -fullGenLapack 1;modalDamping 0.05, modes of another solver",
    "sp 1 1 0.01, a displacement other than zero"
  })
  void whatChangesBetweenAnalysesIsRefused(String more, String reason) {
    assertThatThrownBy(() -> ModelTrial.model(PORTAL + GRAVITY + more.replace(';', '\n')))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining(reason);
  }
}
