package org.isoquake.engine.script.command;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimpleMaterialsTest {
  @TempDir Path folder;

  @Test
  void elasticFollowsOpenSees() throws Exception {
    MaterialTrial.agree(
        folder,
        List.of(
            new MaterialTrial.Case("uniaxialMaterial Elastic 1 200", MaterialTrial.cycles(1, 0.1)),
            new MaterialTrial.Case(
                "uniaxialMaterial Elastic 1 200 0 50", MaterialTrial.cycles(2, 0.1))),
        1e-9,
        1e-9);
  }
}
