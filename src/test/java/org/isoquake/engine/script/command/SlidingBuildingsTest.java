package org.isoquake.engine.script.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.isoquake.engine.script.ModelTrial;
import org.isoquake.engine.script.solver.ScriptSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shakes a pyramid on sliding bearings, which overturns them, on both engines. Units: kN, m, s. */
class SlidingBuildingsTest {
  private static final String DEFINITIONS =
      """
      frictionModel Coulomb 1 0.02
      frictionModel Coulomb 2 0.06
      frictionModel Coulomb 3 0.1
      frictionModel VelDependent 4 0.04 0.08 20
      frictionModel VelNormalFrcDep 5 0.16 0.8 0.5 0.7 5 0.004 1e-6 1.1
      uniaxialMaterial Elastic 1 1e6 3000
      uniaxialMaterial Elastic 2 100
      uniaxialMaterial Elastic 3 200
      """;

  private static final String TRIPLE =
      "TripleFrictionPendulum %s 1 2 3 1 2 3 3 0.3 1.5 2.0 0.04 0.12 0.15 1000 0.001 1 0.1 1e-6";
  private static final String PLANE = " -P 1 -Mz 3 -iter 100 1e-10";

  @TempDir Path folder;

  /** A bearing's text has a place for its tag and its nodes. The heavy apex is off the centre. */
  private static ModelTrial pyramid(int dimensions, double height, String bearing, String damping) {
    boolean plane = dimensions == 2;
    StringBuilder model = new StringBuilder();
    StringBuilder loads = new StringBuilder("pattern Plain 1 Linear {\n");
    String section = plane ? "0.5 3e7 0.05 1" : "0.5 3e7 1.2e7 0.05 0.05 0.05 1";
    int corners = plane ? 2 : 4;
    model.append(
        plane
            ? "model basic -ndm 2 -ndf 3\ngeomTransf Linear 1\nnode 20 0.3 %s\nmass 20 160 160 0\n"
                .formatted(height)
            : "model basic -ndm 3 -ndf 6\ngeomTransf Linear 1 0 0 1\nnode 20 0.3 0.2 %s\n"
                    .formatted(height)
                + "mass 20 320 320 320 0 0 0\n");
    loads.append(plane ? "load 20 0 -2000 0\n" : "load 20 0 0 -4000 0 0 0\n");
    model.append(DEFINITIONS);
    for (int i = 1; i <= corners; i++) {
      String place = (i % 2 == 0 ? "3" : "-3") + (plane ? "" : i > 2 ? " 4" : " -4");
      int top = 10 + i;
      model.append("node %d %s -0.3\nnode %d %2$s 0\n".formatted(i, place, top));
      model.append("fix " + i + " 1".repeat(plane ? 3 : 6) + "\n");
      model.append("mass " + top + (plane ? " 20 20 0\n" : " 20 20 20 0 0 0\n"));
      model.append("element " + bearing.formatted(i + " " + i + " " + top) + "\n");
      model.append("element elasticBeamColumn %d %1$d 20 %s\n".formatted(top, section));
      for (int other = 11; other < top; other++) {
        model.append(
            "element elasticBeamColumn %d%d %1$d %2$d %s\n".formatted(other, top, section));
      }
    }
    return new ModelTrial(model + damping + "\n" + loads + "}\n").recording(1, "basicForce");
  }

  /** OpenSees divides the step in which a restrainer is met, which bends the path a little. */
  @Test
  void triplePendulumsReachTheirRestrainersAndLiftOff() throws Exception {
    ModelTrial trial = pyramid(3, 3, TRIPLE, "rayleigh 0 0 0.002 0.001");
    ScriptSolver solver = trial.shaken(1, 4).shaken(2, 3).shaken(3, 2).agree(folder, 5e-3);
    assertThat(solver.dividedSteps()).isZero();
  }

  @Test
  void pendulumsLiftOffAndTakeRayleighDampingOnRequest() throws Exception {
    String bearing = "singleFPBearing %s 4 2.0 5e4" + PLANE + " -doRayleigh -kFactUplift 0.01";
    pyramid(2, 9, bearing, "rayleigh 0 0 0 0.002").shaken(1, 3).shaken(2, 8).agree(folder, 1e-3);
  }

  @Test
  void flatSlidersStickAndSlipWithoutDividedSteps() throws Exception {
    String bearing = "flatSliderBearing %s 5 5e4" + PLANE + " -mass 8";
    ModelTrial trial = pyramid(2, 4, bearing, "rayleigh 0.1 0 0.002 0").shaken(1, 1.5);
    assertThat(trial.agree(folder, 1e-3).dividedSteps()).isZero();
  }
}
