package org.isoquake.engine.opensees;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.text.AtomicFiles;

/** A temporary folder that is removed when it is closed. */
record Scratch(Path path) implements Closeable {
  static Scratch in(Path parent) throws IOException {
    return new Scratch(Files.createTempDirectory(Files.createDirectories(parent), "opensees-"));
  }

  static Scratch anywhere() throws IOException {
    return new Scratch(Files.createTempDirectory("isoquake-"));
  }

  /** Whether a megabyte cannot be written. Unlike the free space, that also shows a quota. */
  static boolean full(Path folder) {
    try {
      AtomicFiles.write(folder.resolve("room"), new byte[1 << 20]);
      Files.delete(folder.resolve("room"));
      return false;
    } catch (IOException e) {
      return true;
    }
  }

  @Override
  public void close() throws IOException {
    PathUtils.deleteDirectory(path);
  }
}
