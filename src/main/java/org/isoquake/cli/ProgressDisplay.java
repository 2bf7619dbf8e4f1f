package org.isoquake.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.campaign.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Shows progress: one line on a terminal, which is cleared at the end, and in a log a line now and
 * then.
 */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int WIDTH = 78;
  private static final Duration LOG_INTERVAL = Duration.ofSeconds(20);
  // The bar counts parts of a run, so that a long one moves it.
  private static final int PARTS = 100;

  private final PrintWriter err;
  private final boolean eager;
  private final boolean terminal = Terminal.present();
  private @Nullable ProgressBar bar;
  private volatile String stage = "";
  private volatile long done;
  private volatile long total;
  private volatile double secondsLeft = Double.NaN;
  private long lastLogged;

  /** An {@code eager} one logs every stage; otherwise a short command leaves no line in a log. */
  ProgressDisplay(PrintWriter err, boolean eager) {
    this.err = err;
    this.eager = eager;
    lastLogged = System.nanoTime();
    begin();
  }

  private synchronized void begin() {
    if (eager) {
      lastLogged = System.nanoTime() - LOG_INTERVAL.toNanos();
    }
  }

  @Override
  public void update(long done, long total, double left) {
    this.done = done;
    underWay((double) done, total, left);
  }

  @Override
  public void underWay(double runs, long total, double left) {
    this.total = total;
    secondsLeft = left;
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("Runs")
              .setInitialMax(PARTS * total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setEtaFunction(
                  state ->
                      Optional.of(secondsLeft)
                          .filter(Double::isFinite)
                          .map(seconds -> Duration.ofSeconds(Math.round(seconds))))
              .setConsumer(new DelegatingProgressBarConsumer(this::printBar, WIDTH))
              .build();
    }
    bar.maxHint(PARTS * total).stepTo(Math.max(bar.getCurrent(), (long) (PARTS * runs)));
  }

  @Override
  public void stage(String text) {
    close();
    stage = text + ". ";
    begin();
    print(text);
  }

  @Override
  public void notice(String text) {
    close();
    err.println(text);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
    if (terminal) {
      err.print("\r" + " ".repeat(WIDTH) + "\r");
      err.flush();
    }
  }

  private void printBar(String line) {
    // The library ends its line with parts done/all (elapsed / left).
    String named =
        line.replaceFirst(
            " +\\d+/\\d+ \\([\\d:]+ / ([\\d:?]+)\\)\\s*$", " " + done + "/" + total + " $1 left");
    print(stage.isEmpty() ? named : stage + named.replaceFirst("\\[.*] ", ""));
  }

  private synchronized void print(String line) {
    if (terminal) {
      err.print("\r" + StringUtils.rightPad(StringUtils.abbreviate(line, WIDTH), WIDTH));
      err.flush();
    } else if (System.nanoTime() - lastLogged > LOG_INTERVAL.toNanos()) {
      lastLogged = System.nanoTime();
      err.println(line);
    }
  }
}
