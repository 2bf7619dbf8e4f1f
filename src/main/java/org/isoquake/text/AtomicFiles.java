package org.isoquake.text;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;

/** Writes small files that are whole or absent, whenever the program or the machine stops. */
public final class AtomicFiles {
  private AtomicFiles() {}

  public static void write(Path file, byte[] content) throws IOException {
    Path next = file.resolveSibling(file.getFileName() + ".next");
    try (FileOutputStream out = new FileOutputStream(next.toFile())) {
      out.write(content);
      out.getFD().sync();
    }
    BusyFiles.move(next, file);
  }
}
