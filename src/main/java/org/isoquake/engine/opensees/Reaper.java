package org.isoquake.engine.opensees;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.isoquake.engine.JavaCommand;
import org.jspecify.annotations.Nullable;

/**
 * A small process that kills isoquake's children once isoquake has gone. Nothing inside a process
 * can do that after {@code kill -9}. It is told their ids through a pipe, whose end is its signal.
 */
final class Reaper {
  private static @Nullable Process running;

  private Reaper() {}

  /**
   * Has a child killed when this process ends. Where no reaper can be started, a child still ends
   * when it next prints.
   */
  static synchronized void recorder(Process child) {
    try {
      if (running == null || !running.isAlive()) {
        running =
            new ProcessBuilder(
                    JavaCommand.of(
                        Reaper.class, "-Xmx16m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
      }
      running.getOutputStream().write((child.pid() + "\n").getBytes(UTF_8));
      running.getOutputStream().flush();
    } catch (IOException e) {
      running = null;
    }
  }

  /** The command may be a wrapper script, with OpenSees as its child. */
  static void kill(ProcessHandle process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  public static void main(String[] none) {
    // A handle knows when its process started, so a reused id is never killed.
    Set<ProcessHandle> children = ConcurrentHashMap.newKeySet();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> children.forEach(Reaper::kill)));
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .forEach(
            id -> {
              children.removeIf(child -> !child.isAlive());
              ProcessHandle.of(Long.parseLong(id)).ifPresent(children::add);
            });
  }
}
