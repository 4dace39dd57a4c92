package org.pqlayout.bridge.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphLock;
import org.gephi.graph.api.GraphModel;

/**
 * Runs work under a graph's locks, and leaves them as it found them whatever is thrown.
 *
 * <p>Graphstore has no order among its locks. Indexing a view takes the monitor of the view
 * indexes, the table and then the graph; adding a column takes the table, the graph and then the
 * monitor; a filter takes the graph and then the table. Any fixed order of ours would deadlock with
 * one of them. So a write takes all that it will need beforehand, and lets go of all if one is not
 * to be had. They are reentrant, so the work itself never waits.
 */
public final class Locks {
  /** How long a write waits for one lock while it holds others. It doubles with each attempt. */
  private static final long FIRST_PATIENCE_MILLIS = 20;

  private static final long MOST_PATIENCE_MILLIS = 2000;

  private Locks() {}

  /** The work may read elements, cells and columns, but not ask for an index or iterate a table. */
  public static <T> T reading(GraphModel model, Supplier<T> work) {
    GraphLock lock = model.getGraph().getLock();
    int heldBefore = lock.getReadHoldCount();
    lock.readLock();
    try {
      return work.get();
    } finally {
      releaseDownTo(lock, heldBefore);
    }
  }

  /**
   * The work may change positions, colours, the graph's attributes and the result's columns. An
   * interrupt does not end the wait, since a stopped search still stores its layout.
   */
  public static <T> T writing(GraphModel model, Supplier<T> work) {
    Graph graph = model.getGraph();
    if (graph.getLock().getReadHoldCount() > 0 && graph.getLock().getWriteHoldCount() == 0) {
      throw new IllegalMonitorStateException(
          "A layout cannot be stored under the graph's read lock; release it first.");
    }
    StoreLocks store = new StoreLocks(graph);
    for (long patience = FIRST_PATIENCE_MILLIS;
        ;
        patience = Math.min(2 * patience, MOST_PATIENCE_MILLIS)) {
      Lock busy;
      // A monitor cannot be tried, so these come first.
      synchronized (store.nodeViewIndexes) {
        synchronized (store.edgeViewIndexes) {
          Deque<Lock> held = new ArrayDeque<>();
          try {
            busy = takeUntilBusy(store.general, patience, held);
            busy = busy != null ? busy : takeUntilBusy(store.ofResultIndexes(), patience, held);
            if (busy == null) {
              return underWriteLock(graph, work);
            }
          } finally {
            held.forEach(Lock::unlock);
          }
        }
      }
      // With empty hands, waiting is safe and holds nobody up.
      busy.lock();
      busy.unlock();
    }
  }

  /** Returns the first lock that was not to be had, or null if all are held now. */
  private static Lock takeUntilBusy(List<Lock> locks, long millis, Deque<Lock> held) {
    for (Lock lock : locks) {
      if (!take(lock, millis)) {
        return lock;
      }
      held.push(lock);
    }
    return null;
  }

  private static boolean take(Lock lock, long millis) {
    try {
      return lock.tryLock(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      boolean taken = take(lock, millis);
      Thread.currentThread().interrupt();
      return taken;
    }
  }

  private static <T> T underWriteLock(Graph graph, Supplier<T> work) {
    int heldBefore = graph.getLock().getReadHoldCount();
    graph.writeLock();
    try {
      return work.get();
    } finally {
      releaseDownTo(graph.getLock(), heldBefore);
      graph.writeUnlock();
    }
  }

  /** Gephi's iterators take the read lock too, and keep it if they are left early. */
  private static void releaseDownTo(GraphLock lock, int holds) {
    while (lock.getReadHoldCount() > holds) {
      lock.readUnlock();
    }
  }
}
