package org.isoquake.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Holds the shared cases against their right outcomes. Their script wants a launcher, and is given
 * one that hands each command to this process, because a new Java for each would take several times
 * as long.
 */
public final class SharedCases {
  private static final String LAUNCHER =
      """
      #!/bin/sh
      desk=$(dirname "$0")
      printf '%s\\n' "$(pwd -P)" "$@" >"$desk/draft" && mv "$desk/draft" "$desk/request"
      until [ -e "$desk/status" ]; do
        [ -e "$0" ] || exit 1
        sleep 0.05
      done
      status=$(cat "$desk/status")
      rm "$desk/status"
      cat "$desk/out"
      cat "$desk/err" >&2
      exit "$status"
      """;

  private SharedCases() {}

  /** Asserts that every case of these groups is right. */
  public static void areRight(Path folder, String... groups) throws Exception {
    check(folder, groups);
  }

  /** The same, for cases that say nothing of the report's page. */
  public static void areRightWithoutPages(Path folder, String... groups) throws Exception {
    check(folder, groups, "--no-page");
  }

  private static void check(Path folder, String[] groups, String... runFlags) throws Exception {
    Path launcher = Files.writeString(folder.resolve("launcher"), LAUNCHER);
    try (Child script = new Child(folder, Map.of(), command(launcher, groups))) {
      Path request = folder.resolve("request");
      while (script.handle().isAlive()) {
        Child.await("a command", () -> Files.exists(request) || !script.handle().isAlive());
        if (Files.exists(request)) {
          answer(request, runFlags);
        }
      }
      Invocation verdict = script.end();
      assertThat(verdict.status()).as(verdict.out()).isZero();
    }
  }

  /** The command that tries the cases of these groups with a launcher. */
  private static List<String> command(Path launcher, String... groups) {
    launcher.toFile().setExecutable(true);
    return Stream.concat(
            Stream.of(Outside.program("python3"), Outside.shared("try-cases"), launcher),
            Stream.of(groups)
                .flatMap(
                    group ->
                        Stream.of(
                            Outside.shared("cases/" + group)
                                .toFile()
                                .listFiles(File::isDirectory))))
        .map(String::valueOf)
        .toList();
  }

  /** A request has the launcher's working folder and then its arguments, one to a line. */
  private static void answer(Path request, String... runFlags) throws IOException {
    List<String> lines = Files.readAllLines(request);
    Files.delete(request);
    Path working = Path.of(lines.get(0));
    Object[] arguments =
        lines.stream()
            .skip(1)
            .map(word -> Files.exists(working.resolve(word)) ? working.resolve(word) : word)
            .toArray();
    Invocation command = Invocation.asTyped(Invocation.ifRun(arguments, runFlags).toArray());
    // The name of a case's folder must not pass for what the command is expected to say.
    Files.writeString(request.resolveSibling("out"), command.out().replace(working + "/", ""));
    Files.writeString(request.resolveSibling("err"), command.err().replace(working + "/", ""));
    Path status =
        Files.writeString(request.resolveSibling("draft"), Integer.toString(command.status()));
    Files.move(status, request.resolveSibling("status"), StandardCopyOption.ATOMIC_MOVE);
  }
}
