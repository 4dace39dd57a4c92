package org.pqlayout.core.internal.rule;

import java.util.Arrays;
import org.pqlayout.core.internal.spine.Sorted;

/** Pages for a given order, in one sweep. */
public final class GreedyPages {
  /** A page that passes more others than this is moved by a block copy. */
  private static final int LONG_MOVE = 12;

  private GreedyPages() {}

  /**
   * Returns a valid page, from 1, for each edge; 0 for self-loops. Not always the fewest.
   *
   * <p>From right to left, each arc goes on the page whose lightest open arc is the lightest that
   * is still at least as heavy. The pages are kept sorted by that weight: placing an arc keeps
   * their order, and closing one moves its page up. O(log k) to place, O(k) at worst to close.
   */
  public static int[] assign(Arcs arcs, int edgeCount) {
    int[] pageOfArc = new int[arcs.count];
    int most = arcs.count + 1;
    int[] topRank = new int[most];
    int[] pageAt = new int[most];
    int[] top = new int[most];
    int[] below = new int[arcs.count];
    int[] firstClosing = new int[arcs.spineLength];
    int[] nextClosing = new int[arcs.count];
    Arrays.fill(firstClosing, -1);
    int pages = 0;
    int arc = 0;
    for (int here = arcs.spineLength - 1; here > 0; here--) {
      for (int closed = firstClosing[here]; closed >= 0; closed = nextClosing[closed]) {
        int page = pageOfArc[closed];
        if (top[page] != closed) {
          continue;
        }
        int open = closed;
        while (open >= 0 && arcs.left[open] >= here) {
          open = below[open];
        }
        top[page] = open;
        int rank = open < 0 ? Integer.MAX_VALUE : arcs.key[open];
        moveUp(page, arcs.key[closed], rank, topRank, pageAt, pages);
      }
      for (; arc < arcs.count && arcs.right[arc] == here; arc++) {
        int slot = Sorted.firstAtLeast(topRank, pages, arcs.key[arc]);
        if (slot == pages) {
          pageAt[slot] = ++pages;
          top[pages] = -1;
        }
        int page = pageAt[slot];
        topRank[slot] = arcs.key[arc];
        below[arc] = top[page];
        top[page] = arc;
        pageOfArc[arc] = page;
        nextClosing[arc] = firstClosing[arcs.left[arc]];
        firstClosing[arcs.left[arc]] = arc;
      }
    }
    int[] pageOfEdge = new int[edgeCount];
    for (arc = 0; arc < arcs.count; arc++) {
      pageOfEdge[arcs.edge[arc]] = pageOfArc[arc];
    }
    return pageOfEdge;
  }

  /** Keeps the pages sorted when the weight of one's lightest open arc rises. */
  private static void moveUp(int page, int was, int rank, int[] topRank, int[] pageAt, int pages) {
    int slot = Sorted.firstAtLeast(topRank, pages, was);
    while (pageAt[slot] != page) {
      slot++;
    }
    if (slot + LONG_MOVE < pages && topRank[slot + LONG_MOVE] < rank) {
      int passed = Sorted.firstAtLeast(topRank, pages, rank) - 1 - slot;
      System.arraycopy(topRank, slot + 1, topRank, slot, passed);
      System.arraycopy(pageAt, slot + 1, pageAt, slot, passed);
      slot += passed;
    }
    for (; slot + 1 < pages && topRank[slot + 1] < rank; slot++) {
      topRank[slot] = topRank[slot + 1];
      pageAt[slot] = pageAt[slot + 1];
    }
    topRank[slot] = rank;
    pageAt[slot] = page;
  }
}
