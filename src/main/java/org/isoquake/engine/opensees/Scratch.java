package org.isoquake.engine.opensees;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isoquake.text.AtomicFiles;
import org.isoquake.text.BusyFiles;

/** A temporary folder that is removed when it is closed. */
record Scratch(Path path) implements Closeable {
  // Windows starts no process in a path of 260 characters, and a model's files lie deeper still.
  private static final int LONGEST_PARENT = 150;

  /**
   * A new folder in {@code parent}, or on the local disk if Windows could not run a script there. A
   * batch file cannot run in a folder of a network share.
   */
  static Scratch in(Path parent) throws IOException {
    String place = parent.toAbsolutePath().toString();
    if (Machine.current().windows()
        && (place.startsWith("\\\\") || place.length() > LONGEST_PARENT)) {
      return anywhere();
    }
    return new Scratch(Files.createTempDirectory(Files.createDirectories(parent), "opensees-"));
  }

  static Scratch anywhere() throws IOException {
    return new Scratch(Files.createTempDirectory("isoquake-"));
  }

  /** Whether a megabyte cannot be written. Unlike the free space, that also shows a quota. */
  static boolean full(Path folder) {
    try {
      AtomicFiles.write(folder.resolve("room"), new byte[1 << 20]);
      BusyFiles.delete(folder.resolve("room"));
      return false;
    } catch (IOException e) {
      return true;
    }
  }

  @Override
  public void close() {
    BusyFiles.discardFolder(path);
  }
}
