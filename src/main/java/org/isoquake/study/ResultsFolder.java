package org.isoquake.study;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.campaign.RunStore;
import org.isoquake.report.Report;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.TextFiles;

/**
 * A results folder, held by one command at a time. A new report is written aside and then moved in,
 * and only files that an earlier report wrote are ever removed.
 */
final class ResultsFolder implements Closeable {
  /** The subfolder that is not for the user. */
  static final String OWN = ".isoquake";

  private final Path path;
  private final Path own;
  private final FileChannel lock;

  ResultsFolder(Path path) throws IOException {
    this.path = path;
    this.own = path.resolve(OWN);
    try {
      lock =
          FileChannel.open(
              Files.createDirectories(own).resolve("lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new StudyException(
          "The results folder "
              + path
              + " cannot be written ("
              + TextFiles.reason(e)
              + "). Choose another with --out.");
    }
    if (!acquire()) {
      lock.close();
      throw new IOException(
          "Another isoquake is working in "
              + path
              + ". Wait for it to end, or choose another folder with --out.");
    }
    discardScratch();
    Files.createDirectories(staging());
  }

  /** Whether a folder has every file of its last report. */
  static boolean whole(Path folder) throws IOException {
    Path manifest = folder.resolve(OWN).resolve("written");
    return Files.exists(manifest)
        && Files.readAllLines(manifest).stream().map(folder::resolve).allMatch(Files::exists);
  }

  Path store() {
    return path.resolve(RunStore.FILE_NAME);
  }

  /** Where engines keep their scripts. */
  Path work() {
    return own.resolve("work");
  }

  /** Where the new report is written. */
  Path staging() {
    return own.resolve("staging");
  }

  /** Moves the new report in, and removes what is left of the old one. */
  void publish() throws IOException {
    List<String> fresh;
    try (Stream<Path> files = Files.walk(staging())) {
      fresh =
          files
              .filter(Files::isRegularFile)
              .map(file -> staging().relativize(file).toString())
              .sorted(Comparator.comparing(Report.PAGE::equals))
              .toList();
    }
    Path manifest = own.resolve("written");
    List<String> old = Files.exists(manifest) ? Files.readAllLines(manifest) : List.of();
    replace(manifest, Stream.concat(old.stream(), fresh.stream()).distinct().toList());
    for (String name : old) {
      Path file = path.resolve(name).normalize();
      if (!fresh.contains(name) && file.startsWith(path.normalize())) {
        Files.deleteIfExists(file);
      }
    }
    for (String name : fresh) {
      Files.createDirectories(path.resolve(name).toAbsolutePath().getParent());
      Files.move(staging().resolve(name), path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
    replace(manifest, fresh);
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      discardScratch();
    }
  }

  private boolean acquire() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProgram) {
      return false;
    }
  }

  private void replace(Path file, List<String> lines) throws IOException {
    Files.move(Files.write(own.resolve("next"), lines), file, StandardCopyOption.ATOMIC_MOVE);
  }

  private void discardScratch() throws IOException {
    for (Path folder : List.of(work(), staging())) {
      if (Files.exists(folder)) {
        PathUtils.deleteDirectory(folder);
      }
    }
  }
}
