package org.pqlayout.core.bounds;

import org.pqlayout.core.shared.Question;

/** A number of pages that is needed, with the part of the graph that needs it. */
public final class LowerBound extends Bound {
  private final int[] nodes;

  /** Takes a bound that follows from the whole graph, in every order. */
  LowerBound(Quantity quantity, int pages, String name, String reason, int[] nodes) {
    this(quantity, Question.UNRESTRICTED, pages, name, reason, nodes);
  }

  LowerBound(
      Quantity quantity, Question question, int pages, String name, String reason, int[] nodes) {
    super(quantity, question, pages, name, reason);
    this.nodes = nodes;
  }

  @Override
  public boolean isUpper() {
    return false;
  }

  /**
   * Returns nodes whose edges among themselves already need {@link #pages} pages. Of a biclique,
   * the first half is one side and the second half the other.
   */
  public int[] nodes() {
    return nodes.clone();
  }
}
