package org.isoquake.engine.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FibreFrameTest {
  private static final String SECTION =
      """
      uniaxialMaterial Concrete02 1 -5.85 -0.004 -1.17 -0.02 0.1 0.45 200
      uniaxialMaterial Concrete01 2 -4.5 -0.002 -0.9 -0.008
      uniaxialMaterial Steel02 3 66 29000 0.01 18 0.925 0.15
      section Fiber 1 -GJ 5e6 {
      patch rect 1 6 3 -8 -8 8 8
      patch rect 2 1 2 -10 -8 -8 8
      patch rect 2 1 2 8 -8 10 8
      layer straight 3 3 1.0 8 7 8 -7
      layer straight 3 3 1.0 -8 7 -8 -7
      }
      """;

  @TempDir Path folder;

  @Test
  void aConcretePortalWithMassAndDampingSwaysAsInOpenSees() throws Exception {
    String portal =
        "model basic -ndm 2 -ndf 3\n"
            + SECTION
            + """
            node 1 0 0
            node 2 0 144 -mass 0.4 0.4 0
            node 3 240 144 -mass 0.4 0.4 0
            node 4 240 0
            fix 1 1 1 1
            fix 4 1 1 1
            geomTransf PDelta 1
            geomTransf Linear 2 -jntOffset 10 0 -10 0
            element forceBeamColumn 1 1 2 5 1 1 -mass 0.001
            element forceBeamColumn 2 2 3 4 1 2 -mass 0.002
            element dispBeamColumn 3 4 3 3 1 1 -mass 0.001
            pattern Plain 1 Linear {
            load 2 0 -200 0
            load 3 0 -200 0
            eleLoad -ele 2 -type -beamUniform -0.2
            }
            rayleigh 0.2 0 0.001 0.002
            """;
    assertThat(
            new ModelTrial(portal)
                .shaken(1, 130)
                .recording(1, "section 1 deformation", "localForce")
                .agree(folder, 1e-3)
                .dividedSteps())
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"forceBeamColumn", "dispBeamColumn"})
  void aCorotationalColumnBendsBothWaysAsInOpenSees(String element) throws Exception {
    String column =
        "model basic -ndm 3 -ndf 6\n"
            + SECTION
            + """
            node 1 0 0 0
            node 2 0 0 144 -mass 0.1 0.1 0.1 0 0 0
            fix 1 1 1 1 1 1 1
            geomTransf Corotational 1 1 0 0
            element %s 1 1 2 3 1 1 -mass 0.001
            pattern Plain 1 Linear {
            load 2 0 0 -80 0 0 0
            }
            rayleigh 0.3 0 0.004 0
            """
                .formatted(element);
    new ModelTrial(column).shaken(1, 90).shaken(2, 60).agree(folder, 1e-3);
  }
}
