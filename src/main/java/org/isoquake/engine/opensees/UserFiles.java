package org.isoquake.engine.opensees;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isoquake.structure.UserScript;
import org.isoquake.text.TextFiles;

/** A copy of a user's model folder, in which its script runs and may write what it likes. */
final class UserFiles {
  private static final String FOLDER = "model";

  private UserFiles() {}

  static void copy(UserScript script, Path into) throws IOException {
    for (UserScript.Attachment file : script.files()) {
      Path target = into.resolve(FOLDER).resolve(file.path());
      Files.createDirectories(target.getParent());
      Files.write(target, file.content());
      if (file.path().equals(script.main())) {
        // Under a plain name, and without a byte-order mark, which Tcl would take for a command.
        Files.writeString(
            target.resolveSibling("isoquake-main.tcl"), TextFiles.decode(file.content()));
      }
    }
  }

  /** The folder that the script runs in, as a Tcl word. */
  static String home(UserScript script) {
    return Templates.quoted(
        FOLDER + "/" + script.main().substring(0, script.main().lastIndexOf('/') + 1));
  }

  /** The way from that folder to another of the files. */
  static String fromHome(UserScript script, String path) {
    return "../".repeat((int) script.main().chars().filter(character -> character == '/').count())
        + path;
  }

  /** Names and values in turn, as Tcl words. */
  static List<String> parameters(UserScript script) {
    return script.parameters().stream()
        .map(
            parameter ->
                Templates.quoted(parameter.name()) + " " + Templates.number(parameter.value()))
        .toList();
  }
}
