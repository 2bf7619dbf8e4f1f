package org.isoquake.engine.opensees;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.commons.exec.DefaultExecutor;
import org.apache.commons.exec.PumpStreamHandler;
import org.apache.commons.exec.ShutdownHookProcessDestroyer;
import org.jspecify.annotations.Nullable;

/** A program that runs in a folder with its input closed, and is killed when it takes too long. */
final class ChildProcess {
  private static final ScheduledThreadPoolExecutor TIMER = timer();
  private static final ShutdownHookProcessDestroyer DESTROYER = new ShutdownHookProcessDestroyer();
  private static final int LONGEST_LINE = 4096;

  private final List<String> command;
  private final Path folder;
  private volatile @Nullable Process process;
  private volatile boolean timedOut;
  private @Nullable ScheduledFuture<?> deadline;

  ChildProcess(List<String> command, Path folder) {
    this.command = command;
    this.folder = folder;
  }

  /**
   * Runs to the end, and gives the exit status. Both output streams go to {@code lines}, in order.
   */
  int run(Duration limit, Consumer<String> lines) throws IOException {
    DefaultExecutor executor = new MergingExecutor();
    executor.setExitValues(null);
    executor.setProcessDestroyer(DESTROYER);
    LineSplitter output = new LineSplitter(lines);
    PumpStreamHandler pumps = new PumpStreamHandler(output, OutputStream.nullOutputStream());
    pumps.setStopTimeout(Duration.ofSeconds(30));
    executor.setStreamHandler(pumps);
    allow(limit);
    try {
      return executor.execute(new org.apache.commons.exec.CommandLine(command.get(0)));
    } finally {
      cancelDeadline();
      kill();
      output.close();
    }
  }

  /** Starts a program whose output streams are joined, and which ends when isoquake does. */
  static Process start(List<String> command, Path folder) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    // Each core already has a process of its own.
    builder.environment().put("OMP_NUM_THREADS", "1");
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    // Recorder files must have decimal points, whatever the user's locale.
    Optional.ofNullable(builder.environment().remove("LC_ALL"))
        .ifPresent(locale -> builder.environment().put("LC_CTYPE", locale));
    builder.environment().put("LC_NUMERIC", "C");
    // On Windows, Python would write to a pipe in the system's code page.
    builder.environment().put("PYTHONIOENCODING", "utf-8:backslashreplace");
    Process started = builder.start();
    Reaper.recorder(started);
    return started;
  }

  /** Kills the process unless it ends, or this is called again, within {@code limit}. */
  synchronized void allow(Duration limit) {
    cancelDeadline();
    deadline =
        TIMER.schedule(
            () -> {
              timedOut = true;
              kill();
            },
            limit.toMillis(),
            TimeUnit.MILLISECONDS);
  }

  boolean timedOut() {
    return timedOut;
  }

  private synchronized void cancelDeadline() {
    if (deadline != null) {
      deadline.cancel(false);
    }
  }

  private void kill() {
    Process running = process;
    if (running != null) {
      Reaper.kill(running.toHandle());
    }
  }

  private static ScheduledThreadPoolExecutor timer() {
    ScheduledThreadPoolExecutor timer =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "isoquake-time-limit");
              thread.setDaemon(true);
              return thread;
            });
    timer.setRemoveOnCancelPolicy(true);
    return timer;
  }

  /** Joins the two streams in the child, since only then does a warning stay with its own run. */
  @SuppressWarnings("deprecation") // The builder cannot make a subclass.
  private final class MergingExecutor extends DefaultExecutor {
    @Override
    protected Process launch(
        org.apache.commons.exec.CommandLine ignored,
        Map<String, String> environment,
        Path directory)
        throws IOException {
      Process started = start(command, folder);
      process = started;
      return new ProcessTree(started);
    }
  }

  /** Cuts output into lines of bounded length, whatever the child prints. */
  static final class LineSplitter extends OutputStream {
    private final Consumer<String> lines;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    LineSplitter(Consumer<String> lines) {
      this.lines = lines;
    }

    @Override
    public void write(int character) {
      if (character == '\n' || line.size() >= LONGEST_LINE) {
        close();
      }
      if (character != '\n' && character != '\r') {
        line.write(character);
      }
    }

    @Override
    public void close() {
      if (line.size() > 0) {
        lines.accept(line.toString(UTF_8));
        line.reset();
      }
    }
  }
}
