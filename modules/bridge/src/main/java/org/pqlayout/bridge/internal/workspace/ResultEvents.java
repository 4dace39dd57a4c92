package org.pqlayout.bridge.internal.workspace;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.RequestProcessor;
import org.pqlayout.bridge.shared.ResultListener;
import org.pqlayout.bridge.shared.ResultStore;

/** Tells the {@link ResultListener}s of one store. A listener that fails disturbs no search. */
public final class ResultEvents {
  public static final List<ResultListener> LISTENERS = new CopyOnWriteArrayList<>();

  private static final RequestProcessor LATER = new RequestProcessor(ResultEvents.class);

  private final ResultStore source;

  public ResultEvents(ResultStore source) {
    this.source = source;
  }

  public void fire(BiConsumer<ResultListener, ResultStore> event) {
    for (ResultListener listener : LISTENERS) {
      try {
        event.accept(listener, source);
      } catch (RuntimeException e) {
        Logger.getLogger(ResultEvents.class.getName()).log(Level.WARNING, "A listener failed", e);
      }
    }
  }

  /** For callers that may hold the graph's lock. */
  void fireLater(BiConsumer<ResultListener, ResultStore> event) {
    if (!LISTENERS.isEmpty()) {
      LATER.execute(() -> fire(event));
    }
  }
}
