package org.isoquake.campaign;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.jspecify.annotations.Nullable;

/** Does runs on this machine's cores. */
public record LocalWorkers(int jobs) implements Workers {
  private static final long POLL_MILLISECONDS = 1000;
  // A run that costs less than storing it waits for others; any other is handed over at once.
  private static final double SECONDS_WORTH_STORING = 0.004;

  @Override
  public void work(Engine engine, Map<RunId, Run> runs, Receiver sink) throws IOException {
    IdentityHashMap<Run, RunId> ids = new IdentityHashMap<>(runs.size());
    runs.forEach((id, run) -> ids.put(run, id));
    OutcomeQueue backlog = new OutcomeQueue();
    Semaphore news = new Semaphore(0);
    List<List<Run>> batches = engine.batches(List.copyOf(runs.values()), jobs);
    CountDownLatch unfinished = new CountDownLatch(batches.size());
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    Map<RunId, Double> shares = new ConcurrentHashMap<>();
    Engine.Sink listener =
        new Engine.Sink() {
          @Override
          public void accept(Run run, Outcome outcome) {
            RunId id = Objects.requireNonNull(ids.get(run));
            shares.remove(id);
            backlog.add(new FinishedRun(id, run, outcome));
            if (engine.estimateSeconds(run) > SECONDS_WORTH_STORING) {
              news.release();
            }
          }

          @Override
          public void advanced(Run run, double share) {
            shares.put(Objects.requireNonNull(ids.get(run)), share);
          }

          @Override
          public void awaitStore(Duration patience) {
            backlog.awaitStore(patience);
          }
        };
    for (List<Run> batch : batches) {
      pool.execute(
          () -> {
            try {
              engine.run(batch, listener);
            } catch (IOException | RuntimeException | Error e) {
              failure.compareAndSet(null, e);
            }
            unfinished.countDown();
            news.release(unfinished.getCount() == 0 ? 1 : 0);
          });
    }
    try {
      while (unfinished.getCount() > 0 && failure.get() == null) {
        if (news.tryAcquire(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
          news.drainPermits();
        }
        backlog.handOver(sink);
        if (!shares.isEmpty()) {
          sink.underWay(Map.copyOf(shares));
        }
      }
    } catch (InterruptedException e) {
      failure.compareAndSet(null, new InterruptedIOException("The campaign was interrupted."));
    } catch (IOException | RuntimeException e) {
      failure.compareAndSet(null, e);
    } finally {
      backlog.release();
      stop(pool);
    }
    // Stopping frees the engine's files, so on a full disk this may succeed where the last try
    // failed.
    backlog.handOver(sink);
    Throwable first = failure.get();
    if (first != null) {
      ExceptionUtils.rethrow(first);
    }
  }

  /** An interrupted worker kills its OpenSees; this waits for that. */
  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    try {
      pool.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
