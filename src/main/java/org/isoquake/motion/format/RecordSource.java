package org.isoquake.motion.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.isoquake.text.FilePaths;
import org.isoquake.text.Words;

/**
 * A file on disk or inside a zip.
 *
 * @param member its path in the zip, or empty
 * @param named whether the user named this very file, and not a folder or a zip that holds it
 */
public record RecordSource(Path file, String member, boolean named) {
  /** The size of the largest file that is read; real records have a few MB at most. */
  public static final int LARGEST_BYTES = 100 << 20;

  /** A file that the user named. */
  public static RecordSource of(Path file) {
    return new RecordSource(file, "", true);
  }

  /** A file itself, or what a folder or a zip holds, in the order of their names. */
  public static List<RecordSource> in(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      try (Stream<Path> tree = Files.walk(path)) {
        return tree.filter(Files::isRegularFile)
            .filter(file -> visible(path.relativize(file).toString()))
            .sorted(FilePaths.ORDER)
            .map(file -> new RecordSource(file, "", false))
            .toList();
      }
    }
    if (!path.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
      return List.of(of(path));
    }
    try (ZipFile zip = open(path)) {
      return zip.stream()
          .filter(entry -> !entry.isDirectory())
          .map(ZipEntry::getName)
          .filter(RecordSource::visible)
          .sorted()
          .map(name -> new RecordSource(path, name, false))
          .toList();
    }
  }

  /** The file's own name. */
  public String name() {
    return member.isEmpty()
        ? String.valueOf(file.getFileName())
        : member.substring(member.lastIndexOf('/') + 1);
  }

  /** Its whole path, which tells it from a namesake. */
  public String path() {
    return member.isEmpty() ? file.toString() : file + "/" + member;
  }

  /** Its content. */
  public byte[] bytes() throws IOException {
    if (member.isEmpty()) {
      requireSmall(Files.size(file));
      try (InputStream content = Files.newInputStream(file)) {
        return limited(content);
      }
    }
    try (ZipFile zip = open(file)) {
      requireSmall(zip.getEntry(member).getSize());
      return limited(zip.getInputStream(zip.getEntry(member)));
    }
  }

  private static ZipFile open(Path path) throws IOException {
    try {
      // Names that are not marked as UTF-8 may be in any code page.
      return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException e) {
      throw new IOException(path + " is not a whole zip file: " + e.getMessage(), e);
    }
  }

  private static byte[] limited(InputStream content) throws IOException {
    byte[] bytes = content.readNBytes(LARGEST_BYTES + 1);
    requireSmall(bytes.length);
    return bytes;
  }

  private static void requireSmall(long bytes) {
    if (bytes > LARGEST_BYTES) {
      throw new RecordException(
          "it has "
              + Words.count(bytes, "byte")
              + ", and a record file may have "
              + (LARGEST_BYTES >> 20)
              + " MB at most.");
    }
  }

  private static boolean visible(String path) {
    return !path.matches("(.*[/\\\\])?(\\.|__MACOSX).*");
  }
}
