package org.pqlayout.core.internal.rule;

import java.util.Arrays;
import org.pqlayout.core.WeightedGraph;

/**
 * The validator's sweep. From right to left, the arcs of a valid page form a stack whose keys never
 * rise. So the top arc that is still open has the lowest key, and a new arc need only be checked
 * against it. Linear time.
 */
public final class PageCheck {
  private static final int NONE = -1;

  private final int[] top;
  private final int[] below;
  private final int[] left;
  private final int[] key;
  private int count;

  /** Prepares for so many arcs in all, on pages up to this one. */
  public PageCheck(int arcCount, int lastPage) {
    top = new int[lastPage + 1];
    Arrays.fill(top, NONE);
    below = new int[arcCount];
    left = new int[arcCount];
    key = new int[arcCount];
  }

  /** Returns two conflicting edges of one page, first the one that ends first, or none. */
  public static int[] findConflict(Arcs arcs, int[] pageOfEdge, int pageCount) {
    PageCheck check = new PageCheck(arcs.count, pageCount);
    for (int arc = 0; arc < arcs.count; arc++) {
      int waiting =
          check.add(pageOfEdge[arcs.edge[arc]], arcs.left[arc], arcs.right[arc], arcs.key[arc]);
      if (waiting != NONE) {
        return new int[] {arcs.edge[arc], arcs.edge[waiting]};
      }
    }
    return new int[0];
  }

  /**
   * Tells whether the positions from start up to end, which hold whole components, fit one page.
   */
  public boolean fitsOnePage(WeightedGraph graph, int[] order, int[] position, int start, int end) {
    top[0] = NONE;
    for (int here = end - 1; here > start; here--) {
      int node = order[here];
      for (int i = 0; i < graph.degree(node); i++) {
        int edge = graph.incidentEdge(node, i);
        int there = position[graph.opposite(edge, node)];
        if (there < here && add(0, there, here, graph.rank(edge)) != NONE) {
          return false;
        }
      }
    }
    return true;
  }

  /** Takes the sweep's next arc, and returns an earlier one that is in its way, if any is. */
  private int add(int page, int from, int to, int arcKey) {
    int open = top[page];
    while (open != NONE && left[open] >= to) {
      open = below[open];
    }
    below[count] = open;
    left[count] = from;
    key[count] = arcKey;
    top[page] = count++;
    return open != NONE && key[open] < arcKey ? open : NONE;
  }
}
