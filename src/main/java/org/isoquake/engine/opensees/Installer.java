package org.isoquake.engine.opensees;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.isoquake.engine.EngineException;

/** Installs PyPI's OpenSees build into a virtual environment in the user's cache folder. */
public final class Installer {
  /** The terms that a user is shown before the download. */
  public static final String LICENCE =
      """
      OpenSees is not part of isoquake. It is the copyright of the Regents of the University of
      California, who allow noncommercial use by educational, research and non-profit bodies, and
      internal use by others. Distributing it commercially needs their permission, and it comes
      with no warranty. This build is the xara fork, whose own additions are under the BSD 2-Clause
      licence. The full terms: https://opensees.berkeley.edu/OpenSees/copyright.php\
      """;

  private static final String VERSION = "0.1.32";
  private static final List<String> PYTHONS =
      List.of(
          "python3",
          "python3.13",
          "python3.12",
          "python3.11",
          "python3.10",
          "python3.9",
          "/usr/bin/python3",
          "python");
  private static final String PYTHON_CHECK =
      "import sys, tkinter, ensurepip; sys.exit(not (3, 9) <= sys.version_info[:2] <= (3, 13))";

  private final Path cache;
  private final Path folder;

  /** An installer for this user. */
  public Installer() {
    this(System.getenv());
  }

  Installer(Map<String, String> environment) {
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    String given = environment.getOrDefault("XDG_CACHE_HOME", "");
    cache =
        (given.isBlank() ? Path.of(home, ".cache") : Path.of(given))
            .resolve("isoquake")
            .toAbsolutePath();
    folder = cache.resolve("opensees-" + VERSION);
  }

  /** Installs it, unless a copy that works is there, and tells {@code progress} of each step. */
  public OpenSees install(Consumer<String> progress) throws IOException {
    Files.createDirectories(cache);
    try (FileChannel lock =
        FileChannel.open(
            cache.resolve("install.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      if (installed().isPresent()) {
        try {
          return probe();
        } catch (EngineException broken) {
          progress.accept("The installed copy does not work, and will be replaced.");
        }
      }
      String python =
          PYTHONS.stream()
              .filter(this::suits)
              .findFirst()
              .orElseThrow(
                  () ->
                      new EngineException(
                          "Installing OpenSees needs Python 3.9 to 3.13 with tkinter and venv, and"
                              + " none was found. On Debian or Ubuntu: apt install python3-tk"
                              + " python3-venv."));
      progress.accept("Installing opensees " + VERSION + " from PyPI into " + folder);
      step(python, "-m", "venv", "--clear", folder.toString());
      // Its Tcl interpreter needs none of the package's many Python dependencies.
      step(
          python().toString(),
          "-m",
          "pip",
          "install",
          "--no-deps",
          "--only-binary=:all:",
          "opensees==" + VERSION);
      OpenSees installed = probe();
      Files.writeString(marker(), VERSION);
      return installed;
    }
  }

  Optional<List<String>> installed() {
    return Files.exists(marker()) ? Optional.of(command()) : Optional.empty();
  }

  private OpenSees probe() {
    return OpenSees.probe(command(), "installed by isoquake");
  }

  private boolean suits(String python) {
    try {
      return new ChildProcess(List.of(python, "-c", PYTHON_CHECK), cache)
              .run(Duration.ofMinutes(1), line -> {})
          == 0;
    } catch (IOException notThere) {
      return false;
    }
  }

  private void step(String... command) throws IOException {
    Transcript output = new Transcript();
    if (new ChildProcess(List.of(command), cache).run(Duration.ofMinutes(20), output::add) != 0) {
      throw new EngineException(
          "This step of the installation failed: "
              + String.join(" ", command)
              + "\n"
              + output.text()
              + "The PyPI build is known to work on Linux x86-64. Elsewhere, download OpenSees from"
              + " opensees.berkeley.edu and put it on the PATH.");
    }
  }

  private List<String> command() {
    return List.of(python().toString(), "-I", "-m", "opensees");
  }

  private Path python() {
    return folder.resolve(File.separatorChar == '\\' ? "Scripts/python.exe" : "bin/python");
  }

  private Path marker() {
    return folder.resolve("complete");
  }
}
