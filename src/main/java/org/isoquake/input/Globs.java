package org.isoquake.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files that a pattern names, in any letter case and in the order of their names. */
public final class Globs {
  private static final Pattern WILD = Pattern.compile("[*?\\[{]");

  private Globs() {}

  public static List<Path> expand(Path folder, String pattern) throws IOException {
    // Windows users write backslashes, which no record's name has.
    String text = pattern.replace('\\', '/');
    if (Files.exists(folder.resolve(text.replace("*", "_").replace("?", "_")))
        && !text.contains("*")
        && !text.contains("?")) {
      return List.of(folder.resolve(text));
    }
    List<Path> found = List.of(text.startsWith("/") ? folder.resolve("/") : folder);
    for (String segment :
        Arrays.stream(text.split("/", -1)).filter(part -> !part.isEmpty()).toList()) {
      List<Path> deeper = new ArrayList<>();
      for (Path parent : found) {
        if (Files.isDirectory(parent)) {
          deeper.addAll(matching(parent, segment));
        }
      }
      found = deeper;
    }
    return found.stream().filter(Files::isRegularFile).toList();
  }

  private static List<Path> matching(Path parent, String segment) throws IOException {
    if (!WILD.matcher(segment).find() && Files.exists(parent.resolve(segment + "/"))) {
      return List.of(parent.resolve(segment + "/"));
    }
    if (segment.equals("**")) {
      try (Stream<Path> tree = Files.walk(parent)) {
        return tree.sorted().toList();
      }
    }
    PathMatcher matcher =
        parent.getFileSystem().getPathMatcher("glob:" + segment.toLowerCase(Locale.ROOT));
    try (Stream<Path> children = Files.list(parent)) {
      return children
          .filter(
              child -> {
                String name = String.valueOf(child.getFileName()).toLowerCase(Locale.ROOT);
                return (!name.startsWith(".") || segment.startsWith("."))
                    && matcher.matches(Path.of(name));
              })
          .sorted()
          .toList();
    }
  }
}
