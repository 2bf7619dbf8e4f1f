package org.isoquake.engine.opensees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.isoquake.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class InstallerTest {
  @TempDir Path folder;

  private Installer installer() {
    return new Installer(Map.of("PATH", folder.toString(), "XDG_CACHE_HOME", folder.toString()));
  }

  @Test
  void withoutACondaItTakesTheForkAndSaysWhy() {
    assertThat(installer().choose().build()).isEqualTo(Build.FORK);
    assertThat(installer().choose().reason()).contains("fork", "micromamba, mamba and conda");
  }

  @ParameterizedTest
  @ValueSource(strings = {"micromamba", "mamba", "conda"})
  void withOneItTakesUpstreamAndAFailureLeavesNothingInstalled(String tool) throws IOException {
    Files.writeString(folder.resolve(tool), "#!/bin/sh\necho no network; exit 1\n")
        .toFile()
        .setExecutable(true);
    assertThat(installer().choose().reason()).contains("upstream", "since " + tool);
    assertThatThrownBy(() -> installer().install(installer().choose().build(), line -> {}))
        .hasMessageContainingAll("conda-forge opensees=3.8.0", "no network", "--fork");
    assertThat(installer().installed()).isEmpty();
  }

  @Test
  void bothBuildsGiveTheClosedForm() throws IOException {
    for (OpenSees opensees : new OpenSees[] {Outside.upstream(), Outside.fork()}) {
      SelfTest test = SelfTest.on(opensees);
      assertThat(test.computedPeak()).isCloseTo(test.exactPeak(), withinPercentage(0.3));
    }
    assertThat(Outside.fork().description()).isEqualTo("OpenSees (xara 0.1.32)");
  }
}
