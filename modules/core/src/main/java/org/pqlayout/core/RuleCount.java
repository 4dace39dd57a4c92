package org.pqlayout.core;

import java.util.Objects;

/**
 * The pages that all of a graph's edges got under one rule, and those that they are proven to need,
 * in the orders that the search allowed. Immutable.
 */
public final class RuleCount {
  private final PageRule rule;
  private final int lowerBound;
  private final int pages;

  private RuleCount(PageRule rule, int lowerBound, int pages) {
    this.rule = rule;
    this.lowerBound = lowerBound;
    this.pages = pages;
  }

  /**
   * Restores a stored count, which is taken on trust.
   *
   * @throws IllegalArgumentException if the bound is negative or exceeds the pages
   */
  public static RuleCount of(PageRule rule, int lowerBound, int pages) {
    if (lowerBound < 0 || lowerBound > pages) {
      throw new IllegalArgumentException(
          "A compared rule has the lower bound "
              + lowerBound
              + ", which is not between 0 and its "
              + LayoutResult.pagesInWords(pages)
              + ".");
    }
    return new RuleCount(Objects.requireNonNull(rule), lowerBound, pages);
  }

  /** Returns what the pages are. */
  public PageRule rule() {
    return rule;
  }

  /** Returns the pages that are proven necessary. */
  public int lowerBound() {
    return lowerBound;
  }

  /** Returns the pages of the best layout found. */
  public int pages() {
    return pages;
  }

  @Override
  public String toString() {
    return rule + " " + lowerBound + " to " + pages;
  }
}
