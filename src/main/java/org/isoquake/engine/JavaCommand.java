package org.isoquake.engine;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts another Java on this program. */
public final class JavaCommand {
  private JavaCommand() {}

  /** The command that runs a class's {@code main} from any folder. */
  public static List<String> of(Class<?> main, String... options) {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    return Stream.of(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
            List.of(options),
            List.of("-cp", classPath, main.getName()))
        .flatMap(List::stream)
        .toList();
  }
}
