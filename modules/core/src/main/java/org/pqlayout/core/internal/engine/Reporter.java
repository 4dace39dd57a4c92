package org.pqlayout.core.internal.engine;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.SearchListener;
import org.pqlayout.core.internal.proof.Witness;
import org.pqlayout.core.internal.spine.Placement;

/** Passes the engine's state to a listener, seldom enough that a slow one does not hold it up. */
public final class Reporter implements Engine.Watcher {
  private static final long PAUSE_NANOSECONDS = 200_000_000;

  /** The pause after handing over a layout is at least this many times what that took. */
  private static final int PAUSE_PER_COST = 10;

  private final SearchListener listener;
  private final BiFunction<Placement, Witness, LayoutResult> validate;
  private int reportedPages = Integer.MAX_VALUE;
  private double reportedLoss = Double.MAX_VALUE;
  private long nextProgress = System.nanoTime();
  private long nextLayout = nextProgress;

  public Reporter(SearchListener listener, BiFunction<Placement, Witness, LayoutResult> validate) {
    this.listener = listener;
    this.validate = validate;
  }

  @Override
  public boolean watch(
      double fraction, Witness witness, int pages, double loss, Supplier<Placement> layout) {
    long now = System.nanoTime();
    if (now - nextProgress >= 0) {
      nextProgress = now + PAUSE_NANOSECONDS;
      listener.progress(fraction, Math.min(witness.pages, pages), pages);
    }
    if ((pages < reportedPages || loss < reportedLoss) && now - nextLayout >= 0) {
      reportedLoss = loss;
      reportedPages = pages;
      listener.improved(validate.apply(layout.get(), witness));
      nextLayout = now + Math.max(PAUSE_NANOSECONDS, PAUSE_PER_COST * (System.nanoTime() - now));
    }
    return listener.cancelled();
  }
}
