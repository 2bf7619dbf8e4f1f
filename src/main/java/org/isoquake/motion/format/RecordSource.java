package org.isoquake.motion.format;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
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
      List<RecordSource> sources = new ArrayList<>();
      try (Stream<Path> tree = Files.walk(path)) {
        for (Path file :
            tree.filter(Files::isRegularFile)
                .filter(file -> visible(path.relativize(file).toString()))
                .sorted(FilePaths.ORDER)
                .toList()) {
          sources.addAll(isZip(file) ? in(file) : List.of(new RecordSource(file, "", false)));
        }
      }
      return sources;
    }
    if (!isZip(path)) {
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

  /** The same, from the root of the file system. */
  public String absolutePath() {
    return new RecordSource(file.toAbsolutePath().normalize(), member, named).path();
  }

  /** Its path from a folder, with forward slashes; its whole path if it is on another drive. */
  public String pathFrom(Path folder) {
    return FilePaths.relative(
            folder.toAbsolutePath().normalize(), file.toAbsolutePath().normalize())
        + (member.isEmpty() ? "" : "/" + member);
  }

  public boolean isSameFile(RecordSource other) {
    return absolutePath().equals(other.absolutePath());
  }

  /**
   * What the folders of one recording's files have in common: the whole path, apart from a last
   * name that only tells the component, as "h1" and "h2" do.
   */
  public String recordingFolder() {
    String path = absolutePath().replace(File.separatorChar, '/');
    return Names.withoutComponent(path.substring(0, path.lastIndexOf('/')));
  }

  /** The uncorrected files among these that have their corrected version beside them. */
  public static Set<RecordSource> superseded(List<RecordSource> sources) {
    Set<String> corrected =
        sources.stream()
            .flatMap(source -> Names.stemIfCorrected(source.absolutePath()).stream())
            .collect(Collectors.toSet());
    return sources.stream()
        .filter(
            source ->
                Names.stemIfUncorrected(source.absolutePath())
                    .filter(corrected::contains)
                    .isPresent())
        .collect(Collectors.toSet());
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

  private static boolean isZip(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  private static ZipFile open(Path path) throws IOException {
    try {
      // Names that are not marked as UTF-8 may be in any code page.
      return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException e) {
      throw new IOException(path + " is not a complete zip file: " + e.getMessage(), e);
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
          "the file has "
              + Words.count(bytes, "byte")
              + ", but a record file may have "
              + (LARGEST_BYTES >> 20)
              + " MB at most.");
    }
  }

  private static boolean visible(String path) {
    return !path.matches("(.*[/\\\\])?(\\.|__MACOSX).*");
  }
}
