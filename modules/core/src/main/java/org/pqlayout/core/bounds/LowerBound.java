package org.pqlayout.core.bounds;

/** A number of pages that is needed, with the part of the graph that needs it. */
public final class LowerBound extends Bound {
  private final int[] nodes;

  LowerBound(Quantity quantity, int pages, String name, String reason, int[] nodes) {
    super(quantity, pages, name, reason);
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
