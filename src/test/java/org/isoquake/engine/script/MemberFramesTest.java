package org.isoquake.engine.script;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shakes frames of elastic members, trusses and links far enough for their geometry to matter. */
class MemberFramesTest {
  @TempDir Path folder;

  /**
   * The tolerance covers the second-order terms that the spatial corotational tangent leaves out of
   * the damping, at rotations of more than 0.1 rad.
   */
  @Test
  void aSpaceFrameOfAllThreeTransformationsFollowsOpenSees() throws Exception {
    new ModelTrial(
            """
            model basic -ndm 3 -ndf 6
            node 1 0 0 0
            node 2 0 0 3 -mass 20 20 20 0 0 0
            node 3 4 1 0
            node 4 4 1 3 -mass 10 10 10 0 0 0
            node 5 1 4 0
            node 6 1 4 3.2 -mass 15 15 15 0 0 0
            fix 1 1 1 1 1 1 1
            fix 3 1 1 1 1 1 1
            fix 5 1 1 1 1 1 1
            geomTransf Corotational 1 1 0.3 0
            geomTransf PDelta 2 0 1 0 -jntOffset 0 0 0.2 0 0 -0.3
            geomTransf Linear 3 0 0 1
            uniaxialMaterial Steel01 1 10 400 0.05
            element elasticBeamColumn 1 1 2 0.01 2e8 8e7 2e-5 2e-5 3e-5 1 -mass 0.5
            element elasticBeamColumn 2 3 4 0.01 2e8 8e7 2e-5 2e-5 1e-5 2
            element elasticBeamColumn 3 2 4 0.01 2e8 8e7 1e-5 3e-5 2e-5 3 -releasey 2
            element elasticBeamColumn 4 2 6 0.01 2e8 8e7 1e-5 3e-5 2e-5 1
            element elasticBeamColumn 5 5 6 0.01 2e8 8e7 2e-5 1e-5 2e-5 1
            element corotTruss 6 1 6 2 1 -doRayleigh 1 -rho 0.3
            element twoNodeLink 7 3 6 -mat 1 1 -dir 1 2 -pDelta 0 0 0 0 -mass 1
            pattern Plain 1 Linear {
            load 2 0 0 -200 0 0 0
            load 4 0 0 -150 0 0 0
            eleLoad -ele 3 4 -type -beamUniform 1 -5 0.5
            }
            rayleigh 0.1 0.002 0.006 0.002
            """)
        .shaken(1, 4)
        .shaken(2, 3)
        .modes(3)
        .recording(1, "localForce", "force")
        .recording(2, "basicForce")
        .recording(6, "axialForce")
        .recording(7, "localForce", "force")
        .agree(folder, 3e-4);
  }

  @Test
  void aHingedFrameThatIsHeldInAPlaneFollowsOpenSees() throws Exception {
    new ModelTrial(
            """
            model basic -ndm 3 -ndf 6
            node 1 0 0 0
            node 2 0 0 0
            node 3 0 0 3 -mass 30 0 30 0 0 0
            node 4 5 0 0
            node 5 5 0 3 -mass 10 0 10 0 0 0
            fix 1 1 1 1 1 1 1
            fix 2 1 1 1 1 0 1
            fix 3 0 1 0 1 0 1
            fix 4 1 1 1 1 1 1
            fix 5 0 1 0 1 1 1
            geomTransf Corotational 1 0 1 0
            uniaxialMaterial Steel01 1 250 4e4 0.1
            uniaxialMaterial Elastic 2 2e8
            section Elastic 1 2e8 0.02 1e-4 2e-4 8e7 1e-4
            element zeroLength 1 1 2 -mat 1 -dir 5
            element elasticBeamColumn 2 2 3 1 1
            element corotTruss 3 4 5 0.01 2
            element truss 4 3 5 0.01 2 -rho 0.5
            pattern Plain 1 Linear {
            load 3 0 0 -300 0 0 0
            load 5 0 0 -200 0 0 0
            }
            rayleigh 0 0 0.006 0
            """)
        .shaken(1, 4)
        .recording(1, "defoANDforce")
        .recording(2, "basicForce")
        .recording(4, "force")
        .agree(folder, 1e-4);
  }
}
