package org.isoquake.engine.opensees;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.ScriptSurvey;
import org.isoquake.engine.Status;
import org.isoquake.engine.capture.CapturedModel;
import org.isoquake.engine.capture.ScriptLog;
import org.isoquake.structure.Language;
import org.isoquake.structure.UserBuilding;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;
import org.jspecify.annotations.Nullable;

/** An OpenSees process that stays alive, and evaluates one script after another. */
final class CaptureProcess implements Closeable {
  private final OpenSees opensees;
  private final Scratch scratch;
  private final ScriptFolder folder;

  // Empty stands for the end of the output. A script that prints a lot waits for the reader.
  private final BlockingQueue<Optional<String>> output = new LinkedBlockingQueue<>(1000);
  private @Nullable Process process;
  private @Nullable Thread reader;
  private int count;
  private boolean closed;

  CaptureProcess(OpenSees opensees) throws IOException {
    this.opensees = opensees;
    scratch = Scratch.anywhere();
    folder = new ScriptFolder(scratch.path());
  }

  /** How many scripts it has been given. */
  int count() {
    return count;
  }

  /**
   * After an exception, the process is of no more use.
   *
   * @param analysing whether OpenSees does the script's analyses. Otherwise they are pretended, the
   *     load factors mean nothing, and a script that asks for any result fails.
   */
  CapturedModel capture(UserBuilding building, boolean analysing, Duration limit)
      throws IOException {
    String prefix = ++count + "-";
    UserBuildingScript script = new UserBuildingScript(building);
    Map<String, Object> plan = script.plan(prefix, Optional.empty(), List.of());
    if (!analysing) {
      plan.put("asking", ScriptLog.ASKING);
    }
    script.write(folder, prefix, "The capture of a model", "capture", plan);
    Process running = started();
    try {
      running.getOutputStream().write('\n');
      running.getOutputStream().flush();
    } catch (IOException e) {
      throw crash("OpenSees stopped before it evaluated the script", "");
    }
    awaitEnd(limit);

    Path result = scratch.path().resolve(prefix + "trial.out");
    String text = TextFiles.decode(Files.readAllBytes(result));
    FileUtils.deleteQuietly(result.toFile());
    FileUtils.deleteQuietly(scratch.path().resolve(prefix + "model").toFile());
    Language language = building.script().language();
    ScriptSurvey survey = new ScriptSurvey(text, language);
    Map<Integer, Double> factors = new LinkedHashMap<>();
    survey.byTag("factor").forEach((tag, factor) -> factors.put(tag, factor[0]));
    return new CapturedModel(language, survey.log().present().commands(), factors);
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (process != null && reader != null) {
      Reaper.kill(process.toHandle());
      reader.interrupt();
      IOUtils.closeQuietly(process.getOutputStream());
      // Windows removes no folder in which a process runs.
      process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join();
    }
    scratch.close();
  }

  private synchronized Process started() throws IOException {
    if (closed) {
      throw new InterruptedIOException("The capture of the model was interrupted.");
    }
    if (process == null) {
      Process child =
          ChildProcess.start(
              opensees.running(folder.batch(opensees.language(), 0)), scratch.path());
      process = child;
      reader = new Thread(() -> read(child), "isoquake-capture");
      reader.setDaemon(true);
      reader.start();
    }
    return process;
  }

  private void read(Process child) {
    try (InputStream printed = child.getInputStream();
        OutputStream lines = new ChildProcess.LineSplitter(line -> hand(Optional.of(line)))) {
      printed.transferTo(lines);
    } catch (IOException killed) {
      hand(Optional.of(TextFiles.reason(killed)));
    }
    hand(Optional.empty());
  }

  private void hand(Optional<String> line) {
    try {
      if (!output.offer(line)) {
        output.put(line);
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private void awaitEnd(Duration limit) throws IOException {
    long deadline = System.nanoTime() + limit.toNanos();
    Transcript log = new Transcript();
    while (true) {
      Optional<String> line = next(deadline, limit, log);
      if (line.isEmpty()) {
        throw crash("OpenSees stopped before the script's end", log.text());
      }
      ScriptSignal signal = ScriptSignal.in(line.get()).orElse(null);
      if (signal == null) {
        log.add(line.get());
      } else if (signal.kind() == ScriptSignal.Kind.BEGIN) {
        log.clear();
      } else if (signal.kind() == ScriptSignal.Kind.FINISHED) {
        return;
      } else if (signal.kind() == ScriptSignal.Kind.ERROR) {
        throw crash(signal.text(), log.text());
      } else if (signal.kind().endsRun()) {
        throw new ModelException(signal.text(), log.text());
      }
    }
  }

  private Optional<String> next(long deadline, Duration limit, Transcript log) throws IOException {
    try {
      long left = deadline - System.nanoTime();
      return Optional.ofNullable(left > 0 ? output.poll(left, TimeUnit.NANOSECONDS) : null)
          .orElseThrow(
              () ->
                  ModelException.with(
                      Status.TIMED_OUT,
                      "it passed the time limit of " + Words.duration(limit.toMillis() / 1e3),
                      log.text()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The capture of the model was interrupted.");
    }
  }

  /** A script that was stopped by the user or by a full disk has not failed. */
  private synchronized ModelException crash(String reason, String log) throws IOException {
    if (closed) {
      throw new InterruptedIOException("The capture of the model was interrupted.");
    }
    OpenSeesEngine.requireNoOutsideCause(scratch.path());
    return ModelException.with(Status.CRASHED, reason, log);
  }
}
