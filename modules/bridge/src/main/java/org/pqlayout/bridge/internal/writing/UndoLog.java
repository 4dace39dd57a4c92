package org.pqlayout.bridge.internal.writing;

import java.util.ArrayDeque;
import java.util.Deque;
import org.gephi.graph.api.Graph;

/**
 * Makes a series of changes all or nothing. Each step saves what it will overwrite and logs its
 * undoing before it changes anything, so that undoing needs next to no memory.
 */
final class UndoLog implements AutoCloseable {
  private final Deque<Runnable> steps = new ArrayDeque<>();

  void add(Runnable undoing) {
    steps.push(undoing);
  }

  /** Sets an attribute of the graph, or removes it if the value is null, and logs the undoing. */
  void setAttribute(Graph graph, String key, Object value) {
    Object old = graph.getAttribute(key);
    add(() -> set(graph, key, old));
    set(graph, key, value);
  }

  private static void set(Graph graph, String key, Object value) {
    if (value == null) {
      graph.removeAttribute(key);
    } else {
      graph.setAttribute(key, value);
    }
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
