package org.pqlayout.core;

/** Follows a {@link LayoutSearch} and may stop it. Every call comes on the thread that ran it. */
public interface SearchListener {
  /** Polled many times a second. After it answers true, the search returns its best layout. */
  default boolean cancelled() {
    return false;
  }

  /** Reports, a few times a second, the share of the time or work used and both bounds. */
  default void progress(double fraction, int lowerBound, int pages) {}

  /**
   * Hands over the first valid layout and then, at most a few times a second, each one with fewer
   * pages, or that keeps more within a page budget. Return quickly: the search cannot be stopped
   * during this call.
   */
  default void improved(LayoutResult best) {}

  /**
   * Announces the search of a shuffled copy, counted from 1. Meanwhile {@link #progress} goes on
   * with the real result's bounds, and a cancel keeps that result and the finished copies.
   */
  default void shuffling(int copy, int copies) {}

  /** Announces the search under another rule, during which progress and a cancel work likewise. */
  default void comparing(PageRule rule) {}
}
