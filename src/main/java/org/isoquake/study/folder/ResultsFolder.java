package org.isoquake.study.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.isoquake.campaign.RunStore;
import org.isoquake.campaign.slurm.Spool;
import org.isoquake.input.Memo;
import org.isoquake.report.Report;
import org.isoquake.report.figure.FigureCache;
import org.isoquake.report.figure.Style;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.AtomicFiles;
import org.isoquake.text.BusyFiles;
import org.isoquake.text.FilePaths;
import org.isoquake.text.TextFiles;

/**
 * A results folder, held by one command at a time. A new report is written aside. Then the old one
 * goes, its page first, and the new one comes, its page last. So a page always has its own tables
 * beside it, and no two reports are ever mixed. A command that finds this half done completes it.
 */
public final class ResultsFolder implements Closeable {
  /** The subfolder that is not for the user. */
  public static final String INTERNAL = ".isoquake";

  /** The subfolder with the results folders of a sweep's cases, or of a study's alternatives. */
  public static final String CASES = "cases";

  private static final int TRIES = 5;

  private final Path path;
  private final Path internal;
  private final FolderLock lock;

  private ResultsFolder(Path path, FolderLock lock) throws IOException {
    this.path = path;
    this.internal = path.resolve(INTERNAL);
    this.lock = lock;
    try {
      completePublication();
      discardScratch();
      Files.createDirectories(staging());
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  /**
   * Takes a folder, and makes it if need be. One whose store is of a newer format is not touched.
   */
  public static ResultsFolder take(Path path) throws IOException {
    RunStore.requireReadable(path.resolve(RunStore.FILE_NAME));
    // `isoquake status` holds the lock for a moment.
    for (int attempt = 0; attempt < TRIES; attempt++) {
      Optional<FolderLock> lock;
      try {
        lock = FolderLock.take(Files.createDirectories(path.resolve(INTERNAL)));
      } catch (IOException e) {
        throw new StudyException(
            "The results folder "
                + path
                + " cannot be written ("
                + TextFiles.reason(e)
                + "). Choose another with --out.");
      }
      if (lock.isPresent()) {
        return new ResultsFolder(path, lock.get());
      }
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
    throw new IOException(
        "Another isoquake command is running in "
            + path
            + ". Wait for it to finish, or choose another folder with --out.");
  }

  /** Whether a command holds a folder. */
  public static boolean busy(Path path) throws IOException {
    if (!Files.isWritable(path.resolve(INTERNAL))) {
      return false;
    }
    Optional<FolderLock> lock = FolderLock.take(path.resolve(INTERNAL));
    if (lock.isPresent()) {
      lock.get().close();
    }
    return lock.isEmpty();
  }

  /** Whether a folder has every file of its last report. */
  public static boolean whole(Path folder) throws IOException {
    Path manifest = folder.resolve(INTERNAL).resolve("written");
    return Files.exists(manifest)
        && Files.readAllLines(manifest).stream().map(folder::resolve).allMatch(Files::exists);
  }

  /** Whether the last report in a whole folder has logs. */
  public static boolean hasLogs(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve(INTERNAL).resolve("written")).stream()
        .anyMatch(name -> name.endsWith(".log"));
  }

  /** Where a folder's Slurm jobs lie. */
  public static Spool spool(Path folder) {
    return new Spool(folder.resolve(INTERNAL).resolve("slurm"));
  }

  /** Where a folder keeps the spectra of the records from which its study selects. */
  public static Path spectra(Path folder) {
    return folder.resolve(INTERNAL).resolve("spectra");
  }

  /** Saves the spectra that were computed when the study was read. */
  public void keep(Memo spectra) throws IOException {
    spectra.save(spectra(path));
  }

  public Path store() {
    return path.resolve(RunStore.FILE_NAME);
  }

  /** Where engines keep their scripts. */
  public Path work() {
    return internal.resolve("work");
  }

  /** Where the new report is written. */
  public Path staging() {
    return internal.resolve("staging");
  }

  /** Stages a report's tables, and with {@code page} its figures and its page. */
  public void stage(Report report, Style style, boolean page) throws IOException {
    report.writeTables(staging());
    if (page) {
      FigureCache figures =
          new FigureCache(path.resolve(Report.FIGURES), internal.resolve("figures"));
      report.writePage(staging(), (figure, folder) -> figures.save(figure.styled(style), folder));
      figures.writeIndex();
    }
  }

  /**
   * Replaces the last report by the new one, and withdraws the reports of cases and alternatives
   * that are not among those {@code kept}. Only files that a report wrote are ever removed.
   */
  public void publish(Set<Path> kept) throws IOException {
    for (Path folder : cases(path)) {
      if (!kept.contains(folder) && Files.exists(folder.resolve(INTERNAL).resolve("written"))) {
        withdraw(folder);
      }
    }
    publish();
  }

  /** A results folder, and those of its cases or alternatives. */
  public static List<Path> withCases(Path folder) throws IOException {
    return Stream.concat(Stream.of(folder), cases(folder).stream()).toList();
  }

  private static List<Path> cases(Path folder) throws IOException {
    try (Stream<Path> cases =
        Files.isDirectory(folder.resolve(CASES))
            ? Files.list(folder.resolve(CASES))
            : Stream.empty()) {
      return cases.sorted().toList();
    }
  }

  private static void withdraw(Path folder) throws IOException {
    try (ResultsFolder dropped = take(folder)) {
      dropped.publish(Set.of());
      Files.delete(dropped.internal.resolve("written"));
    }
  }

  private void publish() throws IOException {
    List<String> fresh = filesIn(staging());
    for (String name : fresh) {
      Files.createDirectories(path.resolve(name).toAbsolutePath().getParent());
    }
    AtomicFiles.write(internal.resolve("fresh"), String.join("\n", fresh).getBytes(UTF_8));
    BusyFiles.move(staging(), internal.resolve("ready"));
    completePublication();
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      discardScratch();
    }
  }

  /** Each step may be done again, and none needs room on the disk. */
  private void completePublication() throws IOException {
    Path ready = internal.resolve("ready");
    if (!Files.exists(ready)) {
      return;
    }
    Path manifest = internal.resolve("written");
    if (Files.exists(internal.resolve("fresh"))) {
      BusyFiles.delete(path.resolve(Report.PAGE));
      for (String name :
          Files.exists(manifest) ? Files.readAllLines(manifest) : List.<String>of()) {
        Path file = path.resolve(name).toAbsolutePath().normalize();
        if (file.startsWith(path.toAbsolutePath().normalize())) {
          BusyFiles.delete(file);
        }
      }
      BusyFiles.move(internal.resolve("fresh"), manifest);
    }
    for (String name : filesIn(ready)) {
      Files.createDirectories(path.resolve(name).toAbsolutePath().getParent());
      BusyFiles.move(ready.resolve(name), path.resolve(name));
    }
    BusyFiles.deleteFolder(ready);
  }

  /** With the page last. */
  private static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> FilePaths.relative(folder, file))
          .sorted(Comparator.comparing(Report.PAGE::equals))
          .toList();
    }
  }

  private void discardScratch() throws IOException {
    BusyFiles.discardFolder(work());
    BusyFiles.deleteFolder(staging());
  }
}
