package org.isoquake.engine.opensees;

import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** The builds of OpenSees that can be installed, the preferred one first. */
public enum Build {
  /** The reference, from conda-forge. */
  UPSTREAM("3.8.0"),

  /** The xara fork, from PyPI. */
  FORK("0.1.32"),
  /** OpenSeesPy from PyPI, with the libraries that scripts usually import. */
  PYTHON("3.7.1.2");

  final String version;

  Build(String version) {
    this.version = version;
  }

  Path folder(Path cache) {
    return cache.resolve((this == PYTHON ? "openseespy-" : "opensees-") + version);
  }

  /** What starts it, once it is in that folder. */
  List<String> command(Path folder) {
    return this == UPSTREAM
        ? List.of(folder.resolve("bin/OpenSees").toString())
        : this == PYTHON
            ? List.of(python(folder))
            : List.of(python(folder), "-I", "-m", "opensees");
  }

  static String python(Path environment) {
    return environment
        .resolve(File.separatorChar == '\\' ? "Scripts/python.exe" : "bin/python")
        .toString();
  }
}
