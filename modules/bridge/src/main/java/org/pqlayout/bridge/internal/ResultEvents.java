package org.pqlayout.bridge.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.RequestProcessor;
import org.pqlayout.bridge.shared.ResultListener;

/** Tells the {@link ResultListener}s. A listener that fails disturbs no search. */
public final class ResultEvents {
  public static final List<ResultListener> LISTENERS = new CopyOnWriteArrayList<>();

  private static final RequestProcessor LATER = new RequestProcessor(ResultEvents.class);

  private ResultEvents() {}

  public static void fire(Consumer<ResultListener> event) {
    for (ResultListener listener : LISTENERS) {
      try {
        event.accept(listener);
      } catch (RuntimeException e) {
        Logger.getLogger(ResultEvents.class.getName()).log(Level.WARNING, "A listener failed", e);
      }
    }
  }

  /** For callers that may hold the graph's lock. */
  public static void fireLater(Consumer<ResultListener> event) {
    if (!LISTENERS.isEmpty()) {
      LATER.execute(() -> fire(event));
    }
  }
}
