package org.isoquake.study;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isoquake.campaign.Engines;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.script.ScriptEngine;
import org.isoquake.engine.script.command.UnsupportedException;
import org.isoquake.structure.UserBuilding;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;

/**
 * The built-in engine as a candidate for a user's script.
 *
 * @param engine present if it knows every command of the script, and the options do not exclude it
 * @param lacks what keeps the script on OpenSees
 */
record ScriptCandidate(Optional<ScriptEngine> engine, List<UnsupportedException.Lack> lacks)
    implements Closeable {
  static final ScriptCandidate NONE = new ScriptCandidate(Optional.empty(), List.of());
  private static final int LISTED_LACKS = 8;

  /**
   * Reads the median model. A script that fails is left to OpenSees, whose trial explains why.
   *
   * @throws StudyException if the options demand the built-in engine, and it lacks something
   */
  static ScriptCandidate of(Setup setup, RunOptions options, OpenSees program) throws IOException {
    if (options.engine() == EngineChoice.OPENSEES
        || !(setup.median() instanceof UserBuilding median)) {
      return NONE;
    }
    ScriptEngine engine = Engines.forScripts(program, setup.timeLimit());
    Set<UnsupportedException.Lack> lacks = new LinkedHashSet<>();
    boolean usable = false;
    try {
      for (UserBuilding building : withCounterpart(median)) {
        lacks.addAll(engine.lacks(building));
      }
      usable = lacks.isEmpty();
    } catch (ModelException e) {
      if (options.engine() == EngineChoice.BUILTIN) {
        throw setup.failedTrial(e);
      }
    } finally {
      if (!usable) {
        engine.close();
      }
    }
    ScriptCandidate candidate =
        new ScriptCandidate(usable ? Optional.of(engine) : Optional.empty(), List.copyOf(lacks));
    if (!usable && options.engine() == EngineChoice.BUILTIN) {
      throw setup
          .modelEntry()
          .failure(
              "The built-in engine cannot run this script, because it lacks %s. Leave out --engine"
                  + " builtin.",
              candidate.listLacks());
    }
    return candidate;
  }

  /** A building, and its fixed-base counterpart if it has one. */
  static List<UserBuilding> withCounterpart(UserBuilding building) {
    return Stream.concat(Stream.of(building), building.counterpart().stream()).toList();
  }

  /** The sentence that says why the script stays on OpenSees, if something is lacking. */
  Optional<String> whyNot() {
    return lacks.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The script runs on OpenSees, because the built-in engine lacks " + listLacks() + ".");
  }

  @Override
  public void close() throws IOException {
    if (engine.isPresent()) {
      engine.get().close();
    }
  }

  private String listLacks() {
    List<String> listed =
        new ArrayList<>(lacks.stream().limit(LISTED_LACKS).map(String::valueOf).toList());
    if (lacks.size() > LISTED_LACKS) {
      listed.add((lacks.size() - LISTED_LACKS) + " more");
    }
    return Words.list(listed);
  }
}
