package org.isoquake.engine.opensees;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** A temporary folder that is removed when it is closed. */
record Scratch(Path path) implements Closeable {
  static Scratch in(Path parent) throws IOException {
    return new Scratch(Files.createTempDirectory(Files.createDirectories(parent), "opensees-"));
  }

  static Scratch anywhere() throws IOException {
    return new Scratch(Files.createTempDirectory("isoquake-"));
  }

  @Override
  public void close() throws IOException {
    PathUtils.deleteDirectory(path);
  }
}
