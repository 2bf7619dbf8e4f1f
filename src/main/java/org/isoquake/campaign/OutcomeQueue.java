package org.isoquake.campaign;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Outcomes on their way to the store. Any thread adds them, and one hands them over. */
final class OutcomeQueue {
  private final List<FinishedRun> unstored = new ArrayList<>();
  private long stored;
  private boolean released;

  synchronized void add(FinishedRun run) {
    unstored.add(run);
  }

  /** A lone outcome is stored while its worker goes on. More than that hold their workers up. */
  synchronized void awaitStore(Duration patience) {
    long enough = stored + (unstored.size() > 1 ? unstored.size() : 0);
    long deadline = System.nanoTime() + patience.toNanos();
    try {
      while (stored < enough && !released && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Holds no worker up from now on. */
  synchronized void release() {
    released = true;
    notifyAll();
  }

  /** What the receiver fails to take is kept for another try. */
  void handOver(Workers.Receiver receiver) throws IOException {
    List<FinishedRun> finishedRuns;
    synchronized (this) {
      finishedRuns = List.copyOf(unstored);
    }
    if (!finishedRuns.isEmpty()) {
      receiver.accept(finishedRuns);
      synchronized (this) {
        unstored.subList(0, finishedRuns.size()).clear();
        stored += finishedRuns.size();
        notifyAll();
      }
    }
  }
}
