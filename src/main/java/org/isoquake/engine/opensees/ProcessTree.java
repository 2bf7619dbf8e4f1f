package org.isoquake.engine.opensees;

import java.io.InputStream;
import java.io.OutputStream;

/**
 * A process that takes its descendants with it when it is destroyed. Once it has gone they cannot
 * be found, and on Windows Ctrl-C does not reach them.
 */
final class ProcessTree extends Process {
  private final Process root;

  ProcessTree(Process root) {
    this.root = root;
  }

  @Override
  public void destroy() {
    Reaper.kill(root.toHandle());
  }

  @Override
  public OutputStream getOutputStream() {
    return root.getOutputStream();
  }

  @Override
  public InputStream getInputStream() {
    return root.getInputStream();
  }

  @Override
  public InputStream getErrorStream() {
    return root.getErrorStream();
  }

  @Override
  public int waitFor() throws InterruptedException {
    return root.waitFor();
  }

  @Override
  public int exitValue() {
    return root.exitValue();
  }
}
