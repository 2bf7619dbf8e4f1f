package org.isoquake.engine.opensees;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.engine.EngineException;
import org.isoquake.structure.Language;

/** Finds a Python that has OpenSeesPy. */
public final class Pythons {
  /** The environment variable that may name it. */
  public static final String VARIABLE = "ISOQUAKE_PYTHON";

  static final String HOW_TO_GET_ONE =
      "To get one, run `isoquake engine install --python`, or `pip install openseespy`. Name a"
          + " particular one with --python COMMAND or "
          + VARIABLE
          + ".";

  private Pythons() {}

  /** As {@link #find}, but one must be there. */
  public static OpenSees require(Optional<String> given) {
    return find(given)
        .orElseThrow(
            () -> new EngineException("No Python with OpenSeesPy was found. " + HOW_TO_GET_ONE));
  }

  /**
   * The given one or the environment's, which must work. Otherwise the first that works of those on
   * the PATH and those installed.
   */
  public static Optional<OpenSees> find(Optional<String> given) {
    Optional<String> named =
        given.or(
            () ->
                Optional.ofNullable(System.getenv(VARIABLE)).filter(command -> !command.isBlank()));
    if (named.isPresent()) {
      return Optional.of(
          OpenSees.probe(
              OpenSees.words(named.get()),
              "given by " + (given.isPresent() ? "--python" : VARIABLE),
              Language.PYTHON));
    }
    Map<String, String> origins = new LinkedHashMap<>();
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      OpenSees.onPath(List.of("python3", "python", "python.exe"), folder)
          .ifPresent(file -> origins.put(file.toString(), "on the PATH"));
    }
    new Installer().pythons().forEach(python -> origins.put(python, "installed by isoquake"));
    return origins.entrySet().stream()
        .map(each -> working(each.getKey(), each.getValue()))
        .filter(Optional::isPresent)
        .findFirst()
        .orElse(Optional.empty());
  }

  private static Optional<OpenSees> working(String python, String origin) {
    try {
      return Optional.of(OpenSees.probe(List.of(python), origin, Language.PYTHON));
    } catch (EngineException lacksTheModule) {
      return Optional.empty();
    }
  }
}
