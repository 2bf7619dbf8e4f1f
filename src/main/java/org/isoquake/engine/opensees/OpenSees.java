package org.isoquake.engine.opensees;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.engine.EngineException;
import org.isoquake.structure.Language;

/**
 * An OpenSees that has been found and has answered.
 *
 * @param command what starts it, given a script as one more argument
 * @param origin how it was found, such as "on the PATH"
 */
public record OpenSees(List<String> command, String version, String origin, Language language) {
  /** The environment variable that may hold the command. */
  public static final String VARIABLE = "ISOQUAKE_OPENSEES";

  private static final String MARK = "@isoquake version ";

  /** As {@link #find}, but one must be there. */
  public static OpenSees require(Optional<String> given) {
    return find(given)
        .orElseThrow(() -> new EngineException("No OpenSees was found. " + advice(Language.TCL)));
  }

  /**
   * The first there is of: the given command, the environment variable, the PATH, and the installed
   * copy. One that is there but does not work is an error, never passed over.
   */
  public static Optional<OpenSees> find(Optional<String> given) {
    return find(given, Machine.current());
  }

  static Optional<OpenSees> find(Optional<String> given, Machine machine) {
    return given
        .map(command -> probe(words(command), "given by --opensees"))
        .or(
            () ->
                machine
                    .variable(VARIABLE)
                    .map(command -> probe(words(command), "given by " + VARIABLE)))
        .or(
            () ->
                machine
                    .program(List.of("OpenSees", "opensees"))
                    .map(file -> probe(List.of(file.toString()), "on the PATH")))
        .or(
            () ->
                new Installer(machine)
                    .installed()
                    .map(command -> probe(command, "installed by isoquake")));
  }

  /** Whether it is the xara fork, which answers with its package's version. */
  public boolean fork() {
    return version.startsWith("0.");
  }

  /** Its name and version, for a reader. */
  public String description() {
    return (language == Language.PYTHON ? "OpenSeesPy " : "OpenSees ")
        + (fork() ? "(xara " + version + ")" : version);
  }

  /** The command that runs a script. */
  List<String> running(String script) {
    return Stream.concat(command.stream(), Stream.of(script)).toList();
  }

  /** The OpenSees that a command starts, once it has answered. */
  public static OpenSees probe(List<String> command, String origin) {
    return probe(command, origin, Language.TCL);
  }

  /** The same, for the interpreter of any language. */
  public static OpenSees probe(List<String> command, String origin, Language language) {
    return probe(command, origin, language, advice(language));
  }

  /** The same, with what a user is to do if it does not work. */
  static OpenSees probe(List<String> command, String origin, Language language, String advice) {
    String script = language.file("version");
    List<String> lines = Collections.synchronizedList(new ArrayList<>());
    String problem;
    try (Scratch scratch = Scratch.anywhere()) {
      Files.writeString(scratch.path().resolve(script), Templates.source(script));
      ChildProcess child =
          new ChildProcess(
              new OpenSees(command, "", origin, language).running(script), scratch.path());
      int status =
          child.run(
              Duration.ofSeconds(60),
              line -> {
                if (lines.size() < 1000) {
                  lines.add(line);
                }
              });
      for (String line : lines) {
        if (line.startsWith(MARK)) {
          return new OpenSees(command, line.substring(MARK.length()).strip(), origin, language);
        }
      }
      problem =
          (child.timedOut()
                  ? "it did not respond within a minute"
                  : "it ended with status " + status + " without running a test script")
              + (lines.isEmpty()
                  ? ""
                  : ", and last printed: " + lines.get(lines.size() - 1).strip());
    } catch (IOException e) {
      problem =
          "it could not be started ("
              + (e.getCause() == null ? e : e.getCause()).getMessage()
              + ")";
    }
    throw new EngineException(
        (language == Language.PYTHON ? "The Python " : "The OpenSees ")
            + origin
            + " ("
            + String.join(" ", command)
            + ") does not work: "
            + problem
            + ".\n"
            + advice);
  }

  static String advice(Language language) {
    return new Installer().howToGet(language)
        + " To use a particular installation, name it with "
        + (language == Language.PYTHON
            ? "--python COMMAND or " + Pythons.VARIABLE
            : "--opensees COMMAND or " + VARIABLE)
        + ".";
  }

  /**
   * Splits a command into words, with files made absolute, since OpenSees runs in another folder.
   */
  static List<String> words(String command) {
    List<String> words =
        new File(command).isFile()
            ? List.of(command)
            : new org.apache.commons.text.StringTokenizer(command, ' ', '"').getTokenList();
    if (words.isEmpty()) {
      throw new EngineException("The OpenSees command is empty.");
    }
    return words.stream()
        .map(word -> new File(word).isFile() ? new File(word).getAbsolutePath() : word)
        .toList();
  }
}
