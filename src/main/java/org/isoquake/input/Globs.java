package org.isoquake.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isoquake.text.FilePaths;

/** Finds the files that a pattern names, in any letter case and in the order of their names. */
public final class Globs {
  private static final Pattern WILD = Pattern.compile("[*?\\[{]");

  private Globs() {}

  public static List<Path> expand(Path folder, String pattern) throws IOException {
    // Windows users write backslashes, which no record's name has.
    String text = pattern.replace('\\', '/');
    Path literal = Path.of(text.replace("*", "_").replace("?", "_"));
    if (Files.exists(folder.resolve(literal)) && !text.contains("*") && !text.contains("?")) {
      return List.of(folder.resolve(literal));
    }
    // The root of a network path has two names, the server and the share, and cannot be searched.
    String root = Optional.ofNullable(literal.getRoot()).map(FilePaths::text).orElse("");
    List<Path> found = List.of(folder.resolve(root));
    for (String segment : segments(text).skip(segments(root).count()).toList()) {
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

  private static Stream<String> segments(String path) {
    return Arrays.stream(path.split("/", -1)).filter(part -> !part.isEmpty());
  }

  private static List<Path> matching(Path parent, String segment) throws IOException {
    if (!WILD.matcher(segment).find() && Files.exists(parent.resolve(segment + "/"))) {
      return List.of(parent.resolve(segment + "/"));
    }
    if (segment.equals("**")) {
      try (Stream<Path> tree = Files.walk(parent)) {
        return tree.sorted(FilePaths.ORDER).toList();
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
          .sorted(FilePaths.ORDER)
          .toList();
    }
  }
}
