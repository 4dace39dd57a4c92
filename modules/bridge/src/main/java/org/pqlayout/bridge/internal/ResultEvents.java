package org.pqlayout.bridge.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.RequestProcessor;

/** Tells the {@link ResultListener}s. A listener that fails disturbs no search. */
final class ResultEvents {
  static final List<ResultListener> LISTENERS = new CopyOnWriteArrayList<>();

  private static final RequestProcessor LATER = new RequestProcessor(ResultEvents.class);

  private ResultEvents() {}

  static void fire(Consumer<ResultListener> event) {
    for (ResultListener listener : LISTENERS) {
      try {
        event.accept(listener);
      } catch (RuntimeException e) {
        Logger.getLogger(ResultEvents.class.getName()).log(Level.WARNING, "A listener failed", e);
      }
    }
  }

  /** For callers that may hold the graph's lock. */
  static void fireLater(Consumer<ResultListener> event) {
    if (!LISTENERS.isEmpty()) {
      LATER.execute(() -> fire(event));
    }
  }
}
