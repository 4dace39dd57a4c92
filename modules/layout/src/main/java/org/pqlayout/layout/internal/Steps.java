package org.pqlayout.layout.internal;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Runs a search in short steps. Between two steps the search's thread waits at its next look at the
 * listener, so it writes nothing while another layout has the graph. If no step comes, it ends.
 */
final class Steps {
  private static final long STEP_MILLIS = 50;
  private static final long PATIENCE_MILLIS = 1000;

  private final Thread worker;
  private boolean isWanted;
  private boolean isWaiting;
  private boolean isOver;

  /** The search must call its argument often. That throws once the search is no longer wanted. */
  Steps(Consumer<BooleanSupplier> search) {
    worker =
        new Thread(
            () -> {
              try {
                search.accept(this::awaitStep);
              } finally {
                end();
              }
            },
            "Priority Queue Layout");
    worker.setDaemon(true);
  }

  /** Lets the search work for a moment, and tells whether it is over. */
  synchronized boolean take() {
    isWanted = true;
    notifyAll();
    if (worker.getState() == Thread.State.NEW) {
      worker.start();
    }
    try {
      wait(STEP_MILLIS);
      isWanted = false;
      while (!isWaiting && !isOver) {
        wait();
      }
    } catch (InterruptedException interrupted) {
      isWanted = false;
      Thread.currentThread().interrupt();
    }
    return isOver;
  }

  private synchronized boolean awaitStep() {
    long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
    try {
      while (!isWanted && !isOver && System.currentTimeMillis() < deadline) {
        isWaiting = true;
        notifyAll();
        wait(PATIENCE_MILLIS);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    isWaiting = false;
    if (!isWanted) {
      throw new CancellationException("No further step came.");
    }
    return false;
  }

  private synchronized void end() {
    isOver = true;
    notifyAll();
  }
}
