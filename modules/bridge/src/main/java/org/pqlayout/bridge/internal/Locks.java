package org.pqlayout.bridge.internal;

import java.util.function.Supplier;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphLock;
import org.gephi.graph.api.GraphModel;

/** Runs work under a graph's lock, and leaves the lock as it found it whatever is thrown. */
public final class Locks {
  private Locks() {}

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

  public static <T> T writing(GraphModel model, Supplier<T> work) {
    Graph graph = model.getGraph();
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
