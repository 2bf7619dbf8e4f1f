package org.isoquake.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.List;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code isoquake init}. */
@Command(name = "init", description = "Writes a commented starter study.")
final class InitCommand extends Subcommand {
  static final List<String> KINDS =
      List.of("base-isolated", "inter-storey", "pendulum", "fragility");

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      completionCandidates = Kinds.class,
      description = "One of: ${COMPLETION-CANDIDATES}.")
  String kind = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The file to write. Default: KIND.yaml.")
  @Nullable Path file;

  @Override
  public Integer call() throws IOException {
    if (!KINDS.contains(kind)) {
      throw new StudyException(
          "There is no starter study '" + kind + "'. " + Words.suggestion(kind, KINDS));
    }
    Path target = file != null ? file : Path.of(kind + ".yaml");
    if (Files.exists(target)) {
      throw new StudyException(
          target
              + " exists, and was left as it is. Name another file: isoquake init "
              + kind
              + " FILE");
    }
    Files.createDirectories(target.toAbsolutePath().getParent());
    Files.writeString(
        target,
        TextFiles.resource("/org/isoquake/examples/" + kind + ".yaml"),
        StandardOpenOption.CREATE_NEW);
    out().println("Wrote " + target + ". Edit it, then: isoquake run " + target);
    return Main.DONE;
  }

  /** The kinds, for help and completion. */
  static final class Kinds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return KINDS.iterator();
    }
  }
}
