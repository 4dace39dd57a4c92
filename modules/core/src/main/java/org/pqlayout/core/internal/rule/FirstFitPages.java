package org.pqlayout.core.internal.rule;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.TreeSet;

/**
 * Pages with a capacity, by first fit from the left. With a capacity of 1 that gives the fewest: a
 * page is opened only when all others are busy at that very gap.
 */
final class FirstFitPages {
  /** Trying all of very many pages would take quadratic time. */
  private static final int MOST_PAGES_TRIED = 256;

  private FirstFitPages() {}

  static int[] assign(Arcs arcs, int capacity, int edgeCount) {
    int[] pageOfEdge = new int[edgeCount];
    // Each page's open arcs. In the sweep's numbering they run by falling right end and key.
    List<TreeSet<Integer>> open = new ArrayList<>();
    TreeSet<Integer> withRoom = new TreeSet<>();
    int ended = arcs.count - 1;
    for (int arc : arcs.byLeftEnd()) {
      for (; arcs.right[ended] <= arcs.left[arc]; ended--) {
        int page = pageOfEdge[arcs.edge[ended]] - 1;
        open.get(page).remove(ended);
        withRoom.add(page);
      }
      int page = open.size();
      Iterator<Integer> candidates = withRoom.iterator();
      for (int tried = 0;
          tried < MOST_PAGES_TRIED && candidates.hasNext() && page == open.size();
          tried++) {
        int candidate = candidates.next();
        page = takes(open.get(candidate), arcs, arc) ? candidate : page;
      }
      if (page == open.size()) {
        open.add(new TreeSet<>());
        withRoom.add(page);
      }
      pageOfEdge[arcs.edge[arc]] = page + 1;
      open.get(page).add(arc);
      if (open.get(page).size() == capacity) {
        withRoom.remove(page);
      }
    }
    return pageOfEdge;
  }

  /**
   * The open arcs of a page all overlap, so their keys fall with their ends, and two comparisons
   * do.
   */
  private static boolean takes(TreeSet<Integer> open, Arcs arcs, int arc) {
    Integer later = open.lower(arc);
    Integer earlier = open.higher(arc);
    return (later == null || !arcs.conflict(arc, later))
        && (earlier == null || !arcs.conflict(arc, earlier));
  }
}
