package org.pqlayout.core;

import java.util.Arrays;

/**
 * The pages that a graph got with its own weights, and with the same weights dealt out at random.
 * All are upper bounds, from searches of the same effort and without a page budget. Immutable.
 */
public final class Shuffles {
  private final int own;
  private final int[] pages;

  private Shuffles(int own, int[] pages) {
    this.own = own;
    this.pages = pages;
  }

  /**
   * Restores stored counts.
   *
   * @throws IllegalArgumentException if there is no copy, or a count is negative
   */
  public static Shuffles of(int own, int[] pages) {
    if (own < 0 || Arrays.stream(pages).min().orElse(-1) < 0) {
      throw new IllegalArgumentException(
          "Shuffles need the pages of one copy or more, and no negative count.");
    }
    return new Shuffles(own, pages.clone());
  }

  /** Returns the pages with the graph's own weights. */
  public int own() {
    return own;
  }

  /** Returns the pages of each copy. A cancelled search has fewer copies than were asked for. */
  public int[] pages() {
    return pages.clone();
  }

  @Override
  public String toString() {
    return LayoutResult.pagesInWords(own) + ", shuffled " + Arrays.toString(pages);
  }
}
