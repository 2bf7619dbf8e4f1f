package org.isoquake.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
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
      List.of(
          "base-isolated",
          "inter-storey",
          "pendulum",
          "fragility",
          "risk",
          "frame",
          "frame-3d",
          "hospital",
          "design",
          "own-model",
          "own-python",
          "inter-storey-random",
          "wavelet",
          "tmdi",
          "tmdi-sweep",
          "isolation-level",
          "bearing-design");
  private static final Map<String, List<String>> COMPANIONS =
      Map.of(
          "own-model",
          List.of("own-model/building.tcl", "own-model/bearings.tcl"),
          "own-python",
          List.of("own-python/building.py"));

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
    Map<Path, String> files = new LinkedHashMap<>(Map.of(target, kind + ".yaml"));
    COMPANIONS
        .getOrDefault(kind, List.of())
        .forEach(other -> files.put(target.resolveSibling(other), other));
    files.keySet().stream()
        .filter(Files::exists)
        .findFirst()
        .ifPresent(
            taken -> {
              throw new StudyException(
                  taken
                      + " already exists, and was not changed. Name another file: isoquake init "
                      + kind
                      + " FILE");
            });
    String name = String.valueOf(target.getFileName()).replaceAll("\\p{Cntrl}", " ");
    for (Map.Entry<Path, String> entry : files.entrySet()) {
      Files.createDirectories(entry.getKey().toAbsolutePath().getParent());
      Files.writeString(
          entry.getKey(),
          TextFiles.resource("/org/isoquake/examples/" + entry.getValue())
              .replaceAll(
                  "(?m)^(#.*isoquake \\w+ )" + kind + "\\.yaml",
                  "$1" + Matcher.quoteReplacement(name)),
          StandardOpenOption.CREATE_NEW);
    }
    out().println("Wrote " + target + ". Edit it, and then run: isoquake run " + target);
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
