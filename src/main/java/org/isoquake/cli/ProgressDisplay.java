package org.isoquake.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.isoquake.campaign.Progress;
import org.jspecify.annotations.Nullable;

/** Shows progress: a bar on a terminal, and a line now and then in a log. */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int WIDTH = 78;
  // The bar counts parts of a run, so that a long one moves it.
  private static final int PARTS = 100;

  private final PrintWriter err;
  private final boolean terminal;
  private @Nullable ProgressBar bar;
  private volatile long done;
  private volatile long total;
  private volatile String lastLine = "";
  private volatile double secondsLeft = Double.NaN;

  ProgressDisplay(PrintWriter err) {
    this.err = err;
    this.terminal = onTerminal();
  }

  /** From Java 22 there is a console even when output is redirected, and it can be asked. */
  private static boolean onTerminal() {
    Optional<Console> console = Optional.ofNullable(System.console());
    try {
      return console.isPresent()
          && (Boolean) Console.class.getMethod("isTerminal").invoke(console.get());
    } catch (ReflectiveOperationException olderJava) {
      return true;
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
              .setUpdateIntervalMillis(terminal ? 200 : 15_000)
              .setEtaFunction(
                  state ->
                      Optional.of(secondsLeft)
                          .filter(Double::isFinite)
                          .map(seconds -> Duration.ofSeconds(Math.round(seconds))))
              .setConsumer(new DelegatingProgressBarConsumer(this::print, WIDTH))
              .build();
    }
    bar.maxHint(PARTS * total).stepTo(Math.max(bar.getCurrent(), (long) (PARTS * runs)));
  }

  @Override
  public void stage(String text) {
    close();
    bar = null;
    err.println(text);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      if (terminal) {
        err.println();
      }
    }
  }

  private void print(String line) {
    // The library ends its line with parts done/all (elapsed / left).
    String named =
        line.replaceFirst(
            " +\\d+/\\d+ \\([\\d:]+ / ([\\d:?]+)\\)\\s*$", " " + done + "/" + total + " $1 left");
    if (!named.equals(lastLine)) {
      lastLine = named;
      err.print(
          terminal
              ? "\r" + String.format("%-" + WIDTH + "s", named)
              : named + System.lineSeparator());
      err.flush();
    }
  }
}
