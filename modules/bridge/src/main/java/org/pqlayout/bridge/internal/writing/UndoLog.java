package org.pqlayout.bridge.internal.writing;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Makes a series of changes all or nothing. Each step saves what it will overwrite and logs its
 * undoing before it changes anything, so that undoing needs next to no memory.
 */
final class UndoLog implements AutoCloseable {
  private final Deque<Runnable> steps = new ArrayDeque<>();

  void add(Runnable undoing) {
    steps.push(undoing);
  }

  void commit() {
    steps.clear();
  }

  /** Undoes, latest first, all that was not committed. */
  @Override
  public void close() {
    while (!steps.isEmpty()) {
      steps.pop().run();
    }
  }
}
