package org.isoquake.engine.opensees;

import java.util.List;
import java.util.stream.Stream;

/**
 * The Python that a build from PyPI needs.
 *
 * @param check a line of Python that ends with status 0 on a suitable one
 * @param unmet what a user is told who has none
 */
record PythonRequirement(String check, String unmet) {
  private static final String FROM_3_9_TO_3_13 = "(3, 9) <= sys.version_info[:2] <= (3, 13)";
  // The compiled part for Windows links to python312.dll, although pip takes it for later Pythons.
  private static final String ONLY_3_12 = "sys.version_info[:2] == (3, 12) and sys.maxsize > 2**32";

  static PythonRequirement of(Build build, Machine.Platform platform) {
    boolean linux = platform == Machine.Platform.LINUX;
    String advice =
        linux
            ? "On Debian or Ubuntu: apt install python3-venv"
                + (build == Build.FORK ? " python3-tk." : ".")
            : "Install Python 3.12 from python.org, or activate a conda environment that has it,"
                + " and run this command again. It can be installed alongside other versions.";
    if (build == Build.FORK) {
      return of(
          "tkinter, ensurepip",
          FROM_3_9_TO_3_13,
          "the fork needs Python 3.9 to 3.13 with tkinter and venv",
          advice);
    }
    return switch (platform) {
      case LINUX ->
          of(
              "ensurepip",
              FROM_3_9_TO_3_13,
              "OpenSeesPy needs Python 3.9 to 3.13 with venv",
              advice);
      case WINDOWS -> of("ensurepip", ONLY_3_12, "OpenSeesPy needs a 64-bit Python 3.12", advice);
      case MACOS ->
          of(
              "ensurepip, platform",
              ONLY_3_12 + " and platform.machine() == 'arm64'",
              "OpenSeesPy needs Python 3.12 on Apple silicon",
              advice);
    };
  }

  private static PythonRequirement of(String modules, String test, String needs, String advice) {
    return new PythonRequirement(
        "import sys, " + modules + "; sys.exit(not (" + test + "))",
        "Installing " + needs + ", and none was found. " + advice);
  }

  /** The commands that may start a Python, in the order in which they are tried. */
  static Stream<List<String>> candidates(Machine machine) {
    Stream<String> versions = Stream.of("", ".13", ".12", ".11", ".10", ".9");
    Stream<List<String>> onPath =
        versions
            .flatMap(version -> machine.programs(List.of("python3" + version)).stream())
            .map(file -> List.of(file.toString()));
    Stream<List<String>> unnumbered =
        machine.programs(List.of("python")).stream().map(file -> List.of(file.toString()));
    // On Windows, python.org's installer leaves the PATH alone and installs the launcher py, and
    // the
    // Microsoft Store's Python is a link that Java may not take for a file.
    Stream<List<String>> elsewhere =
        machine.windows()
            ? Stream.of(List.of("py", "-3.12"), List.of("python3.12"))
            : Stream.of(List.of("/usr/bin/python3"));
    return Stream.of(onPath, unnumbered, elsewhere).flatMap(commands -> commands);
  }
}
