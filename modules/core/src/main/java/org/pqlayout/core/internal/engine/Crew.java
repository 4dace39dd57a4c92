package org.pqlayout.core.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/**
 * The search's threads. The caller's own thread only waits, so that it can always answer a stop.
 */
final class Crew implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 20;

  private final ExecutorService pool;
  private final BooleanSupplier whileWaiting;
  private volatile boolean dismissed;

  /** Takes a callback for the waiting thread, which answers true to stop the search. */
  Crew(int threads, BooleanSupplier whileWaiting) {
    this.whileWaiting = whileWaiting;
    pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "Priority queue layout search");
              thread.setDaemon(true);
              return thread;
            });
  }

  boolean isDismissed() {
    return dismissed;
  }

  /**
   * Runs jobs to their end, or until a stop. Returns false after a stop, without waiting for them.
   */
  boolean run(List<Runnable> jobs) {
    List<Future<?>> running = new ArrayList<>();
    dismissed = dismissed || whileWaiting.getAsBoolean();
    if (!dismissed) {
      jobs.forEach(job -> running.add(pool.submit(job)));
    }
    for (int next = 0; next < running.size() && !dismissed; ) {
      try {
        running.get(next).get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        next++;
      } catch (TimeoutException stillRunning) {
        dismissed = whileWaiting.getAsBoolean();
      } catch (InterruptedException interrupt) {
        Thread.currentThread().interrupt();
        dismissed = true;
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error) {
          throw (Error) failure.getCause();
        }
        throw new IllegalStateException(
            "The search failed: " + failure.getCause(), failure.getCause());
      }
    }
    return !dismissed;
  }

  @Override
  public void close() {
    dismissed = true;
    pool.shutdownNow();
  }
}
