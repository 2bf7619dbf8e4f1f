package org.isoquake.text;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;

/** Writes and orders paths in the same way on every operating system. */
public final class FilePaths {
  /** Windows's own order ignores letter case, and would give a study's records another order. */
  public static final Comparator<Path> ORDER = Comparator.comparing(FilePaths::text);

  private FilePaths() {}

  /** The path with forward slashes, which every system reads. */
  public static String text(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** The way from a folder to a file, or the file's whole path if it is on another drive. */
  public static String relative(Path folder, Path file) {
    return text(Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file);
  }

  /** What lies beside a file, under its name with another ending in place of its extension. */
  public static Path beside(Path file, String ending) {
    return file.resolveSibling(
        String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + ending);
  }
}
