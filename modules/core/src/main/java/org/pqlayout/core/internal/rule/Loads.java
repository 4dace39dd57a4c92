package org.pqlayout.core.internal.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How many arcs lie over each gap of the spine. Gap g lies just left of position g. Linear time.
 */
public final class Loads {
  private Loads() {}

  /** Returns the edges over the first of the busiest gaps. */
  public static int[] busiest(Arcs arcs) {
    int[] load = new int[arcs.spineLength + 1];
    for (int arc = 0; arc < arcs.count; arc++) {
      load[arcs.left[arc] + 1]++;
      load[arcs.right[arc] + 1]--;
    }
    int busiest = 0;
    for (int gap = 1; gap < load.length; gap++) {
      load[gap] += load[gap - 1];
      busiest = load[gap] > load[busiest] ? gap : busiest;
    }
    return over(arcs, busiest).toArray();
  }

  /** Returns the pages that so many edges over one gap need. */
  public static int pagesFor(int edges, int capacity) {
    return edges == 0 ? 0 : (edges - 1) / capacity + 1;
  }

  /** Returns more edges of one page over one gap than the capacity allows, or none. */
  public static int[] findOverload(Arcs arcs, int[] pageOfEdge, int pageCount, int capacity) {
    int[] byLeft = arcs.byLeftEnd();
    int[] load = new int[pageCount + 1];
    int ended = arcs.count - 1;
    for (int arc : byLeft) {
      for (; arcs.right[ended] <= arcs.left[arc]; ended--) {
        load[pageOfEdge[arcs.edge[ended]]]--;
      }
      int page = pageOfEdge[arcs.edge[arc]];
      if (++load[page] > capacity) {
        return over(arcs, arcs.left[arc] + 1).filter(edge -> pageOfEdge[edge] == page).toArray();
      }
    }
    return new int[0];
  }

  /** Lists the sets of edges that lie over one gap and are in no larger such set. */
  static List<int[]> peaks(Arcs arcs) {
    List<int[]> peaks = new ArrayList<>();
    int[] byLeft = arcs.byLeftEnd();
    int ended = arcs.count - 1;
    for (int i = 0; i < byLeft.length; i++) {
      while (arcs.right[ended] <= arcs.left[byLeft[i]]) {
        ended--;
      }
      if (i + 1 == byLeft.length || arcs.right[ended] <= arcs.left[byLeft[i + 1]]) {
        peaks.add(over(arcs, arcs.left[byLeft[i]] + 1).toArray());
      }
    }
    return peaks;
  }

  private static IntStream over(Arcs arcs, int gap) {
    return IntStream.range(0, arcs.count)
        .filter(arc -> arcs.left[arc] < gap && gap <= arcs.right[arc])
        .map(arc -> arcs.edge[arc]);
  }
}
