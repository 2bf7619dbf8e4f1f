package org.isoquake.report.figure;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.io.function.IOBiFunction;

/**
 * Saves figures, and copies those from an earlier report that would come out the same.
 *
 * <p>An index holds a stamp of each figure: checksums of the program, of all that the figure is
 * drawn from, and of its files. Any change to one of those gives a stamp that is not listed.
 */
public final class FigureCache {
  private static final String PROGRAM = program();

  private final Path earlier;
  private final Path index;
  private final String program;
  private final IOBiFunction<Figure, Path, String> drawing;
  private final Set<String> known;
  private final Set<String> stamps = ConcurrentHashMap.newKeySet();

  /** For the figures in the folder {@code earlier}. Neither it nor the index need exist. */
  public FigureCache(Path earlier, Path index) {
    this(earlier, index, PROGRAM, Figure::save);
  }

  FigureCache(
      Path earlier, Path index, String program, IOBiFunction<Figure, Path, String> drawing) {
    this.drawing = drawing;
    this.earlier = earlier;
    this.index = index;
    this.program = program;
    known = Set.copyOf(new String(read(index), StandardCharsets.ISO_8859_1).lines().toList());
  }

  /** As {@link Figure#save}. Several threads may call it at once. */
  public String save(Figure figure, Path folder) throws IOException {
    String source = program + " " + sha256(figure.content());
    List<String> names = Stream.of(".svg", ".png", ".pdf").map(figure.name()::concat).toList();
    List<byte[]> earlierFiles = read(earlier, names);
    String stamp = stamp(source, earlierFiles);
    if (known.contains(stamp)) {
      for (int i = 0; i < names.size(); i++) {
        Files.write(folder.resolve(names.get(i)), earlierFiles.get(i));
      }
      stamps.add(stamp);
      return new String(earlierFiles.get(0), StandardCharsets.UTF_8);
    }
    String text = drawing.apply(figure, folder);
    // The system's fonts may be others next time.
    if (Fonts.packedFontsShow(text)) {
      stamps.add(stamp(source, read(folder, names)));
    }
    return text;
  }

  /** Replaces the index by one of the figures that were saved. */
  public void writeIndex() throws IOException {
    Files.write(index, new TreeSet<>(stamps));
  }

  private static String stamp(String source, List<byte[]> files) {
    return source + files.stream().map(FigureCache::checksum).collect(Collectors.joining());
  }

  private static List<byte[]> read(Path folder, List<String> names) {
    return names.stream().map(name -> read(folder.resolve(name))).toList();
  }

  /** A file that cannot be read counts as empty, which no figure is. */
  private static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException unreadable) {
      return new byte[0];
    }
  }

  private static String checksum(byte[] content) {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    return " " + content.length + ":" + checksum.getValue();
  }

  private static String sha256(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Tells this Java and this build from any other. The jar's manifest names its libraries'
   * versions.
   */
  private static String program() {
    try {
      CodeSource code = Figure.class.getProtectionDomain().getCodeSource();
      Path jar = Path.of(code.getLocation().toURI());
      return Runtime.version() + checksum(Files.readAllBytes(jar));
    } catch (IOException | URISyntaxException | RuntimeException notInAJar) {
      return UUID.randomUUID().toString();
    }
  }
}
