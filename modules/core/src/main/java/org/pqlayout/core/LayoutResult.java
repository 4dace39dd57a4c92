package org.pqlayout.core;

import java.util.Arrays;
import java.util.Objects;

/** A layout, with a lower bound on the pages and the edges that prove it. Immutable. */
public final class LayoutResult {
  /** The node orders over which a lower bound holds. */
  public enum Scope {
    /** Every order: the bound is one on pqn(G,w). */
    ALL_ORDERS,
    /** Every order of a bipartite graph with one side wholly before the other. */
    SEPARATED_ORDERS,
    /** The layout's own order only. */
    FIXED_ORDER
  }

  private final PqLayout layout;
  private final int lowerBound;
  private final int[] witness;
  private final Scope scope;

  private LayoutResult(PqLayout layout, int lowerBound, int[] witness, Scope scope) {
    this.layout = layout;
    this.lowerBound = lowerBound;
    this.witness = witness;
    this.scope = scope;
  }

  /**
   * Restores a stored result. The bound is taken on trust until {@link LowerBoundProof#check}
   * proves it again.
   *
   * @throws IllegalArgumentException if the bound exceeds the pages, or the witness repeats an edge
   *     or names one that the graph lacks
   */
  public static LayoutResult of(PqLayout layout, int lowerBound, int[] witness, Scope scope) {
    if (lowerBound < 0 || lowerBound > layout.pageCount()) {
      throw new IllegalArgumentException(
          "The lower bound "
              + lowerBound
              + " is not between 0 and the layout's "
              + pagesInWords(layout.pageCount())
              + ".");
    }
    int[] sorted = witness.clone();
    Arrays.sort(sorted);
    for (int i = 0; i < sorted.length; i++) {
      boolean repeated = i > 0 && sorted[i] == sorted[i - 1];
      if (repeated || sorted[i] < 0 || sorted[i] >= layout.graph().edgeCount()) {
        throw new IllegalArgumentException(
            "The witness names edge "
                + sorted[i]
                + (repeated ? " twice." : ", which does not exist."));
      }
    }
    return new LayoutResult(layout, lowerBound, witness.clone(), Objects.requireNonNull(scope));
  }

  /** Returns the best layout found. */
  public PqLayout layout() {
    return layout;
  }

  /** Returns the layout's page count, an upper bound on pqn(G,w). */
  public int pages() {
    return layout.pageCount();
  }

  /** Returns the pages that every layout within the {@link #scope} is proven to need. */
  public int lowerBound() {
    return lowerBound;
  }

  /** Returns edges that alone need {@link #lowerBound} pages within the {@link #scope}. */
  public int[] witness() {
    return witness.clone();
  }

  /** Returns the layout's {@link PqLayout#largestInversion}, which bounds its own order only. */
  public int[] inversion() {
    return layout.largestInversion();
  }

  /** Returns the orders over which the lower bound holds. */
  public Scope scope() {
    return scope;
  }

  /** Tells whether the order was given, so that the lower bound speaks of that order alone. */
  public boolean isOrderFixed() {
    return scope == Scope.FIXED_ORDER;
  }

  /** Tells whether the lower bound speaks of separated orders alone. */
  public boolean isSeparated() {
    return scope == Scope.SEPARATED_ORDERS;
  }

  /** Tells whether it is proven that no layout within the {@link #scope} has fewer pages. */
  public boolean isOptimal() {
    return lowerBound == pages();
  }

  /**
   * Returns "4 pages, proven optimal" or "between 4 and 24 pages", followed by the scope unless
   * that is all orders.
   */
  public String summary() {
    String answer =
        isOptimal()
            ? pagesInWords(pages()) + ", proven optimal"
            : "between " + lowerBound + " and " + pagesInWords(pages());
    if (isOrderFixed()) {
      return answer + " for this order";
    }
    return isSeparated() ? answer + " for separated orders" : answer;
  }

  static String pagesInWords(int count) {
    return count + (count == 1 ? " page" : " pages");
  }

  @Override
  public String toString() {
    return summary();
  }
}
