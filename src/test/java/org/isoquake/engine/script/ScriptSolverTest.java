package org.isoquake.engine.script;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
        "node 8 1 5 -mass 9 9 2\nrigidLink beam 3 8"
      })
  void aYieldingPortalFollowsOpenSees(String more) throws Exception {
    new ModelTrial(PORTAL + more)
        .shaken(1, 4)
        .shaken(2, 2)
        .recording(4, "force")
        .agree(folder, 1e-3);
  }
}
