package org.isoquake.engine.opensees;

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

  private Pythons() {}

  /** As {@link #find}, but one must be there. */
  public static OpenSees require(Optional<String> given) {
    return find(given)
        .orElseThrow(
            () ->
                new EngineException(
                    "No Python with OpenSeesPy was found. " + OpenSees.advice(Language.PYTHON)));
  }

  /**
   * The given one or the environment's, which must work. Otherwise the first that works of those on
   * the PATH and those installed.
   */
  public static Optional<OpenSees> find(Optional<String> given) {
    Machine machine = Machine.current();
    Optional<String> named = given.or(() -> machine.variable(VARIABLE));
    if (named.isPresent()) {
      return Optional.of(
          OpenSees.probe(
              OpenSees.words(named.get()),
              "given by " + (given.isPresent() ? "--python" : VARIABLE),
              Language.PYTHON));
    }
    Map<String, String> origins = new LinkedHashMap<>();
    machine
        .programs(List.of("python3", "python"))
        .forEach(file -> origins.put(file.toString(), "on the PATH"));
    new Installer().pythons().forEach(python -> origins.put(python, "installed by isoquake"));
    return origins.entrySet().stream()
        .map(entry -> working(entry.getKey(), entry.getValue()))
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
