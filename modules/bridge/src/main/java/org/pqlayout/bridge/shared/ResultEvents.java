package org.pqlayout.bridge.shared;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.RequestProcessor;
import org.pqlayout.bridge.internal.workspace.Audience;

/** Tells the {@link ResultListener}s of one store. A listener that fails disturbs no search. */
final class ResultEvents implements Audience {
  static final List<ResultListener> LISTENERS = new CopyOnWriteArrayList<>();

  private static final RequestProcessor LATER = new RequestProcessor(ResultEvents.class);

  private final ResultStore source;

  ResultEvents(ResultStore source) {
    this.source = source;
  }

  @Override
  public void resultChanged() {
    fire(ResultListener::resultChanged);
  }

  @Override
  public void resultChangedUnderLock() {
    if (!LISTENERS.isEmpty()) {
      LATER.execute(this::resultChanged);
    }
  }

  @Override
  public void searchStarted() {
    fire(ResultListener::searchStarted);
  }

  @Override
  public void searchProgressed(double fraction, int lowerBound, int pages) {
    fire((listener, store) -> listener.searchProgressed(store, fraction, lowerBound, pages));
  }

  @Override
  public void searchEnded() {
    fire(ResultListener::searchEnded);
  }

  private void fire(BiConsumer<ResultListener, ResultStore> event) {
    for (ResultListener listener : LISTENERS) {
      try {
        event.accept(listener, source);
      } catch (RuntimeException e) {
        Logger.getLogger(ResultEvents.class.getName()).log(Level.WARNING, "A listener failed", e);
      }
    }
  }
}
