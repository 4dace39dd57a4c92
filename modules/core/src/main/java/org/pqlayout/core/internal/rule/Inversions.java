package org.pqlayout.core.internal.rule;

import java.util.Arrays;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Sorted;

/**
 * The exact largest inversion of an order.
 *
 * <p>An inversion is a chain of arcs over one cut whose weights fall as their right ends rise. The
 * longest chain among all arcs over a range of cuts bounds each cut of that range, and is exact for
 * a single cut. So ranges are halved, the more promising half first, and each keeps only the arcs
 * that lie on a chain longer than the best so far. O(n m log k) at worst; a few dozen O(m log k)
 * passes on real networks.
 */
public final class Inversions {
  private final Arcs arcs;
  private final int ceiling;
  private final int[] tails;
  private int[] best = new int[0];

  private Inversions(Arcs arcs, int ceiling) {
    this.arcs = arcs;
    this.ceiling = ceiling;
    tails = new int[Math.min(arcs.count, arcs.spineLength) + 1];
  }

  /**
   * Returns the edges from the heaviest, which ends first, to the lightest.
   *
   * @param ceiling the page count of any layout with this order; reaching it ends the search
   */
  public static int[] largest(Arcs arcs, int ceiling) {
    Inversions search = new Inversions(arcs, ceiling);
    if (arcs.count > 0) {
      search.explore(search.new Range(Orders.identity(arcs.count), 1, arcs.spineLength - 1));
    }
    return Arrays.stream(search.best).map(arc -> arcs.edge[arc]).toArray();
  }

  private void explore(Range range) {
    if (range.longest <= best.length || best.length >= ceiling) {
      return;
    }
    int[] chain = range.longestChain();
    if (Arrays.stream(chain).allMatch(arc -> arcs.left[arc] < arcs.right[chain[0]])) {
      best = chain;
      return;
    }
    int[] candidates = range.onChainsLongerThan(best.length);
    int middle = (range.firstCut + range.lastCut) >>> 1;
    Range low = new Range(candidates, range.firstCut, middle);
    Range high = new Range(candidates, middle + 1, range.lastCut);
    explore(low.longest >= high.longest ? low : high);
    explore(low.longest >= high.longest ? high : low);
  }

  /** The arcs over any of some cuts, where cut c lies just left of position c. */
  private final class Range {
    final int firstCut;
    final int lastCut;
    final int[] members;
    final int size;

    /** The longest chain that has each member as its heaviest arc. */
    final int[] lighterRun;

    int longest;

    Range(int[] candidates, int firstCut, int lastCut) {
      this.firstCut = firstCut;
      this.lastCut = lastCut;
      members = new int[candidates.length];
      int kept = 0;
      for (int arc : candidates) {
        if (arcs.right[arc] < firstCut) {
          break;
        }
        members[kept] = arc;
        kept += (arcs.left[arc] - lastCut) >>> 31;
      }
      size = kept;
      lighterRun = new int[size];
      // Arcs of one right end come heaviest first, so a strictly rising run takes one at most.
      for (int i = 0; i < size; i++) {
        int rank = arcs.key[members[i]];
        int slot = Sorted.firstAtLeast(tails, longest, rank);
        tails[slot] = rank;
        lighterRun[i] = slot + 1;
        longest = Math.max(longest, slot + 1);
      }
    }

    int[] longestChain() {
      int[] chain = new int[longest];
      int found = 0;
      for (int i = size - 1; found < longest; i--) {
        if (lighterRun[i] == longest - found) {
          chain[found++] = members[i];
        }
      }
      return chain;
    }

    int[] onChainsLongerThan(int length) {
      int[] kept = new int[size];
      int start = size;
      int piles = 0;
      for (int i = size - 1; i >= 0; i--) {
        // An arc that cannot reach the length even on the highest pile is on no such chain.
        if (lighterRun[i] + piles > length) {
          int key = -arcs.key[members[i]];
          int heavierRun = Sorted.firstAtLeast(tails, piles, key);
          if (lighterRun[i] + heavierRun > length) {
            tails[heavierRun] = key;
            piles = Math.max(piles, heavierRun + 1);
            kept[--start] = members[i];
          }
        }
      }
      return Arrays.copyOfRange(kept, start, size);
    }
  }
}
