package org.isoquake.text;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.lang3.SystemUtils;

/**
 * Renames and deletes files. Windows refuses that while another program has a file open: for a
 * moment if it is a virus scanner or a process that is ending, and for long if it is a spreadsheet.
 */
public final class BusyFiles {
  private static final int TRIES = 40;
  private static final Duration PAUSE = Duration.ofMillis(50);

  private BusyFiles() {}

  /** Renames a file or a folder in one step, replacing a file of that name. */
  public static void move(Path from, Path to) throws IOException {
    patiently(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  /** Deletes a file, if it is there. */
  public static void delete(Path file) throws IOException {
    patiently(() -> Files.deleteIfExists(file));
  }

  /** Deletes a folder with all that is in it, if it is there. */
  public static void deleteFolder(Path folder) throws IOException {
    patiently(
        () -> {
          if (Files.exists(folder)) {
            PathUtils.deleteDirectory(folder);
          }
        });
  }

  /** The same for temporary files, whose remaining is no reason to stop a study. */
  public static void discardFolder(Path folder) {
    try {
      deleteFolder(folder);
    } catch (IOException stillInUse) {
      // The next command clears the results folder, and the system its own temporary folder.
    }
  }

  private static void patiently(IORunnable change) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        change.run();
        return;
      } catch (FileSystemException e) {
        if (!SystemUtils.IS_OS_WINDOWS || e instanceof NoSuchFileException) {
          throw e;
        } else if (attempt == TRIES) {
          throw new IOException(
              TextFiles.reason(e).strip()
                  + "\nClose any program that has it open, such as a spreadsheet, and run the same"
                  + " command again. Finished runs are kept.",
              e);
        }
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }
}
