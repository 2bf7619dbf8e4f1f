package org.isoquake.campaign;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Outcomes on their way to the store. Any thread adds them, and one hands them over. */
final class Backlog {
  private final List<Finished> unstored = new ArrayList<>();
  private long stored;
  private boolean released;

  synchronized void add(Finished run) {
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
    List<Finished> some;
    synchronized (this) {
      some = List.copyOf(unstored);
    }
    if (!some.isEmpty()) {
      receiver.accept(some);
      synchronized (this) {
        unstored.subList(0, some.size()).clear();
        stored += some.size();
        notifyAll();
      }
    }
  }
}
