package org.isoquake.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.engine.JavaCommand;

/**
 * Keeps the archive of classes with which Java starts sooner (class-data sharing). While there is
 * none, the launchers have Java list the classes that {@code run} loads, and it is made from that
 * list. Nothing here may fail a command: without the archive, the next one only starts later.
 */
final class ClassArchive {
  // A process that a signal ended has a status above this.
  private static final int SIGNALLED = 128;

  private final Path archive;
  private final Path classList;

  private ClassArchive(Path archive, Path classList) {
    this.archive = archive;
    this.classList = classList;
    classList.toFile().deleteOnExit();
  }

  /** The archive that the launcher names, if a launcher started this Java. */
  static Optional<ClassArchive> ofLauncher() {
    return Optional.ofNullable(System.getProperty("isoquake.archive"))
        .map(
            path ->
                new ClassArchive(
                    Path.of(path), Path.of(System.getProperty("isoquake.classList", ""))));
  }

  /** Makes the archive if the classes were listed, or removes one that Java has refused. */
  void update(PrintWriter err) {
    if (Files.isRegularFile(classList)) {
      try (ProgressDisplay progress = new ProgressDisplay(err, false)) {
        progress.stage("Preparing a faster start for later commands");
        dump();
      } catch (IOException unwritable) {
        // The next run tries again.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    } else if (refused()) {
      archive.toFile().delete();
    }
  }

  /** It is then damaged, or of another Java or jar, unless the user's options rule it out. */
  private boolean refused() {
    return archive.toFile().length() > 0
        && !System.getProperty("java.vm.info", "").contains("sharing")
        && StringUtils.isBlank(System.getenv("JAVA_OPTS"));
  }

  /**
   * Other commands see the whole archive or none. An empty one says that this Java cannot make it.
   */
  private void dump() throws IOException, InterruptedException {
    Path unfinished = Path.of(classList + ".jsa");
    unfinished.toFile().deleteOnExit();
    List<String> command =
        JavaCommand.of(
            Main.class,
            "-Xshare:dump",
            "-XX:SharedClassListFile=" + classList,
            "-XX:SharedArchiveFile=" + unfinished);
    int status =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start()
            .waitFor();
    if (status == 0) {
      // Java leaves it read-only, which would hinder removing the folder.
      unfinished.toFile().setWritable(true);
      Files.move(unfinished, archive, StandardCopyOption.ATOMIC_MOVE);
    } else if (status < SIGNALLED) {
      archive.toFile().delete();
      Files.createFile(archive);
    }
  }
}
