package org.pqlayout.core.internal.portfolio;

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
final class Workers implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 20;

  private final ExecutorService pool;
  private final BooleanSupplier whileWaiting;
  private volatile boolean stopped;

  /** Takes a callback for the waiting thread, which answers true to stop the search. */
  Workers(int threads, BooleanSupplier whileWaiting) {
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

  boolean isStopped() {
    return stopped;
  }

  /**
   * Runs jobs to their end, or until a stop. Returns false after a stop, without waiting for them.
   */
  boolean run(List<Runnable> jobs) {
    List<Future<?>> running = new ArrayList<>();
    stopped = stopped || whileWaiting.getAsBoolean();
    if (!stopped) {
      jobs.forEach(job -> running.add(pool.submit(job)));
    }
    for (int next = 0; next < running.size() && !stopped; ) {
      try {
        running.get(next).get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        next++;
      } catch (TimeoutException stillRunning) {
        stopped = whileWaiting.getAsBoolean();
      } catch (InterruptedException interrupt) {
        Thread.currentThread().interrupt();
        stopped = true;
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error) {
          throw (Error) failure.getCause();
        }
        throw new IllegalStateException(
            "The search failed: " + failure.getCause(), failure.getCause());
      }
    }
    return !stopped;
  }

  @Override
  public void close() {
    stopped = true;
    pool.shutdownNow();
  }
}
