package org.pqlayout.cli.internal.batch;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.pqlayout.cli.internal.console.Failure;
import org.pqlayout.cli.internal.input.InputGraph;
import org.pqlayout.cli.internal.input.InputGraphs;

/**
 * Runs graphs at the same time, in bounded memory. There is a seat for each thread, with an equal
 * share of the memory, and a large graph takes several. The next graph is read only when a seat is
 * free. One that runs out of memory all the same is tried again alone, so no graph fails because of
 * its neighbours.
 */
final class SideBySide {
  private static final long BYTES_PER_EDGE = 1500;
  private static final long POLL_MILLISECONDS = 100;

  private final int seatCount;
  private final Semaphore seats;
  private final Function<InputGraph, Outcome> work;
  private final Results results;
  private final BooleanSupplier stop;
  private final ExecutorService pool = Executors.newCachedThreadPool(SideBySide::daemon);

  SideBySide(
      int threads, Function<InputGraph, Outcome> work, Results results, BooleanSupplier stop) {
    seatCount = threads;
    seats = new Semaphore(threads, true);
    this.work = work;
    this.results = results;
    this.stop = stop;
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "Many graphs");
    thread.setDaemon(true);
    return thread;
  }

  /** Runs and closes the graphs. The caller only waits, so a silent pipe cannot delay a stop. */
  void run(InputGraphs graphs) {
    Thread reader = daemon(() -> deal(graphs));
    reader.start();
    try {
      boolean isOver = false;
      while (!isOver) {
        isOver = watch();
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      results.abandon(interrupt);
    }
  }

  /** Waits for a moment, and tells whether the run is over. */
  private boolean watch() throws InterruptedException {
    try {
      if (stop.getAsBoolean()) {
        pool.shutdown();
      }
      results.showProgress();
      return pool.awaitTermination(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    } catch (OutOfMemoryError takenByAGraph) {
      // That graph is about to fail and give the memory back.
      return false;
    }
  }

  private void deal(InputGraphs graphs) {
    try (graphs) {
      for (InputGraph next = graphs.next(results); next != null; next = graphs.next(results)) {
        InputGraph graph = next;
        int taken = seatsFor(graph);
        seats.acquireUninterruptibly(taken);
        if (stop.getAsBoolean()) {
          return;
        }
        pool.execute(() -> finish(graph, taken));
        // Reading takes memory too, of which a graph with all the seats may leave none.
        seats.acquireUninterruptibly();
        seats.release();
      }
    } catch (RuntimeException | Error fault) {
      // After a stop, the pool refuses a graph that was on its way.
      if (!stop.getAsBoolean()) {
        results.abandon(fault);
      }
    } finally {
      pool.shutdown();
    }
  }

  private int seatsFor(InputGraph graph) {
    long share = Math.max(1, Runtime.getRuntime().maxMemory() / seatCount);
    return (int) Math.min(seatCount, 1 + graph.edges() * BYTES_PER_EDGE / share);
  }

  private void finish(InputGraph graph, int taken) {
    int held = taken;
    try {
      Outcome outcome = work.apply(graph);
      if (Failure.isLackOfMemory(outcome.fault()) && held < seatCount) {
        seats.release(held);
        seats.acquireUninterruptibly(seatCount);
        held = seatCount;
        outcome = work.apply(graph);
      }
      results.add(outcome);
    } catch (RuntimeException | Error fault) {
      results.abandon(fault);
    } finally {
      seats.release(held);
    }
  }
}
