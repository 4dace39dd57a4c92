package org.pqlayout.core.internal.spine;

import java.util.Arrays;

/** The validator's sweep. */
public final class PageCheck {
  private PageCheck() {}

  /**
   * Returns two conflicting edges of one page, the heavier first, or an empty array.
   *
   * <p>From right to left, the arcs of a valid page form a stack whose weights never rise. So the
   * top arc that is still open is the lightest, and a new arc need only be checked against it.
   * Linear time.
   */
  public static int[] findConflict(Arcs arcs, int[] pageOfEdge, int pageCount) {
    int[] top = new int[pageCount + 1];
    Arrays.fill(top, -1);
    int[] below = new int[arcs.count];
    for (int arc = 0; arc < arcs.count; arc++) {
      int page = pageOfEdge[arcs.edge[arc]];
      int open = top[page];
      while (open >= 0 && arcs.left[open] >= arcs.right[arc]) {
        open = below[open];
      }
      if (open >= 0 && arcs.rank[open] < arcs.rank[arc]) {
        return new int[] {arcs.edge[arc], arcs.edge[open]};
      }
      below[arc] = open;
      top[page] = arc;
    }
    return new int[0];
  }
}
