package org.isoquake.campaign;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Run;

/** Does runs on this machine's cores. */
public record LocalWorkers(int jobs) implements Workers {
  private static final long POLL_MILLISECONDS = 200;

  @Override
  public void work(Engine engine, Map<RunId, Run> runs, Receiver sink) throws IOException {
    IdentityHashMap<Run, RunId> ids = new IdentityHashMap<>(runs.size());
    runs.forEach((id, run) -> ids.put(run, id));
    Queue<Finished> arrived = new ConcurrentLinkedQueue<>();
    CompletableFuture<Void> failure = new CompletableFuture<>();
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      for (List<Run> batch : engine.batches(List.copyOf(runs.values()), jobs)) {
        pool.execute(
            () -> {
              try {
                engine.run(
                    batch,
                    (run, outcome) ->
                        arrived.add(
                            new Finished(Objects.requireNonNull(ids.get(run)), run, outcome)));
              } catch (IOException | RuntimeException | Error e) {
                failure.completeExceptionally(e);
              }
            });
      }
      pool.shutdown();
      boolean ended = false;
      while (!ended) {
        ended = pool.awaitTermination(POLL_MILLISECONDS, TimeUnit.MILLISECONDS) || failure.isDone();
        handOver(arrived, sink);
      }
      if (failure.isDone()) {
        failure.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The campaign was interrupted.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } finally {
      stop(pool);
    }
  }

  private static void handOver(Queue<Finished> arrived, Receiver sink) throws IOException {
    List<Finished> some = new ArrayList<>();
    for (Finished next = arrived.poll(); next != null; next = arrived.poll()) {
      some.add(next);
    }
    if (!some.isEmpty()) {
      sink.accept(some);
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
