package org.isoquake.engine.opensees;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.SystemUtils;
import org.isoquake.engine.EngineException;
import org.isoquake.structure.Language;
import org.isoquake.text.BusyFiles;

/** Installs OpenSees into the user's cache folder. */
public final class Installer {
  /** The terms that a user is shown before the download. */
  public static final String LICENCE =
      """
      OpenSees is not part of isoquake. It is the copyright of the Regents of the University of
      California, who allow noncommercial use by educational, research and non-profit bodies, and
      internal use by others. Distributing it commercially needs their permission, and it comes
      with no warranty. The xara fork's own additions are under the BSD 2-Clause licence.
      The full terms: https://opensees.berkeley.edu/OpenSees/copyright.php\
      """;

  private static final List<String> CONDAS = List.of("micromamba", "mamba", "conda");
  private static final String DOWNLOAD =
      "the OpenSees executable from opensees.berkeley.edu, and put its folder on the PATH.";

  private final Machine machine;
  private final Path cache;

  /** An installer for this user. */
  public Installer() {
    this(Machine.current());
  }

  Installer(Machine machine) {
    this.machine = machine;
    cache = machine.cache();
  }

  /** A sentence on how to get the OpenSees that runs scripts of a language on this machine. */
  public String howToGet(Language language) {
    if (language == Language.PYTHON) {
      return "`isoquake engine install --python` installs OpenSeesPy.";
    }
    return machine.platform() == Machine.Platform.LINUX
        ? "`isoquake engine install` installs it."
        : "Download " + DOWNLOAD;
  }

  /** The same for Tcl in a few words, which fit on one line of a study's summary. */
  public String howToGetInBrief() {
    return machine.platform() == Machine.Platform.LINUX
        ? howToGet(Language.TCL)
        : "Download it from https://opensees.berkeley.edu.";
  }

  /** The build that suits this machine, and a sentence on why. */
  public record Choice(Build build, String reason) {}

  /** Upstream wherever it can be had. */
  public Choice choose() {
    if (machine.platform() != Machine.Platform.LINUX) {
      return new Choice(
          Build.PYTHON,
          "Installing OpenSeesPy from PyPI, which runs models in Python. Models in Tcl, the"
              + " cross-check and --engine opensees need the Tcl version of OpenSees, which this"
              + " command installs only on Linux. For those, download "
              + DOWNLOAD);
    }
    String fork = "Installing the xara fork of OpenSees from PyPI, because ";
    if (!SystemUtils.OS_ARCH.matches("amd64|x86_64")) {
      return new Choice(
          Build.FORK, fork + "conda-forge has upstream OpenSees only for Linux on x86-64.");
    }
    return conda()
        .map(
            tool ->
                new Choice(
                    Build.UPSTREAM,
                    "Installing upstream OpenSees from conda-forge, because "
                        + tool.getName()
                        + " is on the PATH."))
        .orElse(
            new Choice(
                Build.FORK,
                fork
                    + "none of micromamba, mamba and conda is on the PATH. If one of them is"
                    + " available, this command installs upstream OpenSees, which is the reference"
                    + " implementation."));
  }

  /**
   * Installs a build, unless a copy that works is there, and tells {@code progress} of each step.
   */
  public OpenSees install(Build build, Consumer<String> progress) throws IOException {
    Files.createDirectories(cache);
    try (FileChannel lock =
        FileChannel.open(
            cache.resolve("install.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      if (Files.exists(marker(build))) {
        try {
          return probe(build);
        } catch (EngineException broken) {
          progress.accept("The installed copy does not work, and will be replaced.");
        }
      }
      Path folder = build.folder(cache);
      List<List<String>> steps =
          build == Build.UPSTREAM ? fromConda(folder) : fromPypi(build, folder);
      progress.accept(
          "Installing "
              + (build == Build.PYTHON ? "OpenSeesPy" : "opensees " + build.version)
              + " into "
              + folder);
      BusyFiles.deleteFolder(folder);
      for (List<String> command : steps) {
        step(build, command);
      }
      OpenSees installed = probe(build);
      Files.writeString(marker(build), build.version);
      return installed;
    }
  }

  /** The command of the best build that is installed. */
  Optional<List<String>> installed() {
    return Arrays.stream(Build.values())
        .filter(build -> build != Build.PYTHON && Files.exists(marker(build)))
        .findFirst()
        .map(build -> build.command(build.folder(cache)));
  }

  /**
   * The installed interpreters that have OpenSeesPy. Upstream's has no other libraries, and comes
   * last.
   */
  List<String> pythons() {
    return Stream.of(Build.PYTHON, Build.UPSTREAM)
        .filter(build -> Files.exists(marker(build)))
        .map(build -> Build.python(build.folder(cache)))
        .toList();
  }

  private Optional<File> conda() {
    return machine.program(CONDAS);
  }

  private List<List<String>> fromConda(Path folder) {
    File tool =
        conda()
            .orElseThrow(
                () -> new EngineException("Upstream OpenSees needs micromamba, mamba or conda."));
    return List.of(
        List.of(
            tool.toString(),
            "create",
            "--yes",
            "--prefix",
            folder.toString(),
            "--override-channels",
            "--channel",
            "conda-forge",
            "opensees=" + Build.UPSTREAM.version));
  }

  private List<List<String>> fromPypi(Build build, Path folder) {
    PythonRequirement needed = PythonRequirement.of(build, machine.platform());
    List<String> python =
        Stream.concat(
                PythonRequirement.candidates(machine),
                pythons().stream()
                    .filter(installed -> !installed.startsWith(folder.toString()))
                    .map(List::of))
            .filter(candidate -> suits(candidate, needed.check()))
            .findFirst()
            .orElseThrow(() -> new EngineException(needed.unmet()));
    // The fork's Tcl interpreter needs none of its many dependencies.
    List<String> packages =
        build == Build.FORK ? List.of("--no-deps", "opensees==" + build.version) : openSeesPy();
    return List.of(
        words(python, List.of("-m", "venv", folder.toString())),
        words(
            List.of(Build.python(folder), "-m", "pip", "install", "--only-binary=:all:"),
            packages));
  }

  /** OpenSeesPy does not pin the package that has its compiled part, so that is named too. */
  private List<String> openSeesPy() {
    String earlier = "==" + Build.PYTHON.version + "; python_version < '3.12'";
    String later = "==3.8.0.0; python_version >= '3.12'";
    return words(
        switch (machine.platform()) {
          case LINUX ->
              List.of(
                  "openseespy" + earlier,
                  "openseespylinux" + earlier,
                  "openseespy" + later,
                  "openseespylinux" + later);
          case WINDOWS -> List.of("openseespy" + later, "openseespywin" + later);
          case MACOS -> List.of("openseespy" + later, "openseespymac" + later);
        },
        List.of("numpy", "scipy", "matplotlib"));
  }

  private static List<String> words(List<String> first, List<String> rest) {
    return Stream.concat(first.stream(), rest.stream()).toList();
  }

  private OpenSees probe(Build build) {
    return OpenSees.probe(
        build.command(build.folder(cache)),
        "installed by isoquake",
        build == Build.PYTHON ? Language.PYTHON : Language.TCL,
        alternative(build));
  }

  /** What to do when a build cannot be installed. */
  private static String alternative(Build build) {
    return switch (build) {
      case UPSTREAM ->
          "`isoquake engine install --fork` installs the xara fork from PyPI instead."
              + " Alternatively, download "
              + DOWNLOAD;
      case FORK -> "The fork is known to work on Linux x86-64. Elsewhere, download " + DOWNLOAD;
      case PYTHON ->
          "Correct the problem and run this command again, or use --python COMMAND to name a Python"
              + " that has OpenSeesPy when you run a study.";
    };
  }

  private boolean suits(List<String> python, String check) {
    try {
      return new ChildProcess(words(python, List.of("-c", check)), cache)
              .run(Duration.ofMinutes(1), line -> {})
          == 0;
    } catch (IOException notThere) {
      return false;
    }
  }

  private void step(Build build, List<String> command) throws IOException {
    Transcript output = new Transcript();
    if (new ChildProcess(command, cache).run(Duration.ofMinutes(30), output::add) != 0) {
      throw new EngineException(
          "This step of the installation failed: "
              + String.join(" ", command)
              + "\n"
              + output.text()
              + alternative(build));
    }
  }

  private Path marker(Build build) {
    return build.folder(cache).resolve("complete");
  }
}
