package org.pqlayout.core.internal.portfolio;

import java.util.function.Function;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.SearchListener;

/** Passes the standing to a listener, seldom enough that a slow one does not hold the search up. */
public final class Reporter {
  private static final long PAUSE_NANOSECONDS = 200_000_000;

  /** The pause after handing over a layout is at least this many times what that took. */
  private static final int PAUSE_PER_COST = 10;

  private final SearchListener listener;
  private final Function<Standing, LayoutResult> validate;
  private int reportedPages = Integer.MAX_VALUE;
  private double reportedLoss = Double.MAX_VALUE;
  private long nextProgress = System.nanoTime();
  private long nextLayout = nextProgress;

  public Reporter(SearchListener listener, Function<Standing, LayoutResult> validate) {
    this.listener = listener;
    this.validate = validate;
  }

  /** Called many times a second. Returns true to stop the search. */
  boolean report(double fraction, Standing standing) {
    int pages = standing.pages();
    double loss = standing.packing == null ? 0 : standing.packing.cost();
    long now = System.nanoTime();
    if (now - nextProgress >= 0) {
      nextProgress = now + PAUSE_NANOSECONDS;
      listener.progress(fraction, Math.min(standing.witness.pages, pages), pages);
    }
    if ((pages < reportedPages || loss < reportedLoss) && now - nextLayout >= 0) {
      reportedLoss = loss;
      reportedPages = pages;
      listener.improved(validate.apply(standing));
      nextLayout = now + Math.max(PAUSE_NANOSECONDS, PAUSE_PER_COST * (System.nanoTime() - now));
    }
    return listener.cancelled();
  }
}
