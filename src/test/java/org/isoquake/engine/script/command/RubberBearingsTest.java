package org.isoquake.engine.script.command;

import java.nio.file.Path;
import org.isoquake.engine.script.ModelTrial;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shakes small isolated buildings, with gravity and overturning, on both engines. */
class RubberBearingsTest {
  private static final String PAD = " 60e3 0.1 0.45e6 2e9 0.1 0.6 0.004 0.007 24 0 0 1 1 0 0";
  private static final String SPRINGS = " -P 1 -T 2 -My 2 -Mz 2";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "elastomericBearingBoucWen 5e6 5e4 0.1 0.2 2 1 0.5 0.5 -P 1 -Mz 2 -doRayleigh -mass 2e3",
        "elastomericBearing 5e6 5e4 0.1 0.2 3 -P 3 -Mz 2 -shearDist 0.2 -mass 2e3"
      })
  void aPlaneFrameMovesAsInOpenSees(String bearing) throws Exception {
    StringBuilder model = new StringBuilder(header(2, 3));
    model.append("geomTransf Linear 1\nnode 9 1.8 4\nmass 9 1e5 1e5 2e5\n");
    for (int i = 1; i <= 2; i++) {
      model.append(
          """
          node %1$d %2$d -0.3
          node 1%1$d %2$d 0
          fix %1$d 1 1 1
          mass 1%1$d 1e4 1e4 0
          element elasticBeamColumn 1%1$d 1%1$d 9 0.5 3e10 0.05 1
          """
              .formatted(i, 4 * (i - 1)));
      model.append(element(bearing, i));
    }
    model.append("pattern Plain 1 Linear {\nload 9 0 -1e6 0\n}\nrayleigh 0.1 0 0.002 0.002\n");
    new ModelTrial(model.toString())
        .shaken(1, 4)
        .shaken(2, 2)
        .recording(1, "force", "basicForce", "deformation")
        .agree(folder, 1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "elastomericBearingBoucWen 5e6 5e4 0.1 0.2 2 2 0.5 0.5" + SPRINGS + " -doRayleigh",
        "LeadRubberX" + PAD + " 10 0.5 1 0.5 0 0 0.01 11200 130 50 1.41e-5 0 0 0 0 1",
        "LeadRubberX" + PAD + " 20 0.75 1 0.5 500 2e4 0.01 11200 130 50 1.41e-5 1 1 1 1 1"
      })
  void aTowerMovesAsInOpenSees(String bearing) throws Exception {
    StringBuilder model = new StringBuilder(header(3, 6));
    model.append("geomTransf Linear 1 0 0 1\nnode 9 1.8 1.4 4\nmass 9 2e5 2e5 2e5 4e5 4e5 6e5\n");
    for (int i = 1; i <= 4; i++) {
      model.append(
          """
          node %1$d %2$d %3$d -0.3
          node 1%1$d %2$d %3$d 0
          fix %1$d 1 1 1 1 1 1
          mass 1%1$d 1e4 1e4 1e4 0 0 0
          element elasticBeamColumn 1%1$d 1%1$d 9 0.5 3e10 1.2e10 0.1 0.1 0.1 1
          """
              .formatted(i, 4 * (i % 2), 3 * (i / 3)));
      model.append(element(bearing, i));
    }
    model.append("pattern Plain 1 Linear {\nload 9 0 0 -2e6 0 0 0\n}\nrayleigh 0.05 0 0.003 0\n");
    new ModelTrial(model.toString())
        .shaken(1, 4)
        .shaken(2, 3)
        .shaken(3, 2)
        .balancedWithin(1e-3)
        .recording(1, "force", "basicForce", "deformation")
        .agree(folder, 1e-3);
  }

  private static String header(int dimensions, int freedoms) {
    return """
    model basic -ndm %d -ndf %d
    uniaxialMaterial Elastic 1 1e9 1e6
    uniaxialMaterial Elastic 2 5e6
    uniaxialMaterial Elastic 3 2e8 0 1e9
    """
        .formatted(dimensions, freedoms);
  }

  private static String element(String bearing, int tag) {
    return "element " + bearing.replaceFirst(" ", " %1$d %1$d 1%1$d ".formatted(tag)) + "\n";
  }
}
