package org.pqlayout.viewer.internal.model;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Background work of which only the newest request matters. One request runs at a time, and a new
 * one replaces the one that waits, so a fast hand never builds up a backlog.
 */
public final class LatestJob {
  private final Threads threads;
  private final AtomicReference<Runnable> waiting = new AtomicReference<>();
  private final Object turn = new Object();

  /** Creates an idle job. */
  public LatestJob(Threads threads) {
    this.threads = threads;
  }

  /** Computes in the background and hands the answer to the event thread, in request order. */
  public <T> void submit(Supplier<T> work, Consumer<T> receiver) {
    Runnable request =
        () -> {
          T answer = work.get();
          threads.onEventThread(() -> receiver.accept(answer));
        };
    if (waiting.getAndSet(request) == null) {
      threads.inBackground(this::runWaiting);
    }
  }

  private void runWaiting() {
    synchronized (turn) {
      waiting.getAndSet(null).run();
    }
  }
}
