package org.isoquake.engine.opensees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.isoquake.structure.Language;
import org.isoquake.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class InstallerTest {
  @TempDir Path folder;

  private Installer installer() {
    return installer(Machine.Platform.LINUX);
  }

  private Installer installer(Machine.Platform platform) {
    return new Installer(
        new Machine(
            platform, Map.of("PATH", folder.toString(), "XDG_CACHE_HOME", folder.toString())));
  }

  @ParameterizedTest
  @EnumSource(names = {"WINDOWS", "MACOS"})
  void elsewhereItTakesOpenSeesPyAndSaysWhereTheExecutableIs(Machine.Platform platform) {
    Installer installer = installer(platform);
    assertThat(installer.choose().build()).isEqualTo(Build.PYTHON);
    assertThat(installer.choose().reason()).contains("OpenSeesPy", "Tcl", "opensees.berkeley.edu");
    assertThat(installer.howToGet(Language.TCL))
        .contains("opensees.berkeley.edu")
        .doesNotContain("engine install");
    assertThat(PythonRequirement.of(Build.PYTHON, platform).unmet())
        .contains("Python 3.12", "python.org")
        .doesNotContain("apt");
  }

  /** The stand-in for OpenSeesPy hides the loader's error behind its own, as the real one does. */
  @ParameterizedTest
  @CsvSource({"libblas.so.999, true", "libother.so.999, false"})
  void aFailedInstallationNamesTheMissingLibrary(String library, boolean blas) throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("openseespy")).resolve("opensees.py"),
        """
        import ctypes
        try:
            ctypes.CDLL("%s")
        except OSError:
            raise RuntimeError("Failed to import openseespy on Linux.")
        """
            .formatted(library));
    Files.writeString(folder.resolve("openseespy/__init__.py"), "");
    Files.writeString(
            folder.resolve("python3"),
            """
            #!/bin/sh
            case "$1 $2" in
              "-m venv") mkdir -p "$3/bin" && cp "$0" "$3/bin/python" ;;
              -*) ;;
              *) PYTHONPATH='%s' exec '%s' "$@" ;;
            esac
            """
                .formatted(folder, Outside.program("python3")))
        .toFile()
        .setExecutable(true);
    assertThatThrownBy(() -> installer().install(Build.PYTHON, line -> {}))
        .hasMessageContaining(library)
        .hasMessageNotContaining("engine install")
        .matches(
            failure -> failure.getMessage().contains("apt install libblas3 liblapack3") == blas);
    assertThat(installer().pythons()).isEmpty();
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
    assertThat(installer().choose().reason()).contains("upstream", "because " + tool);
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
