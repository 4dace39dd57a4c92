package org.pqlayout.core.internal.proof;

import java.util.Arrays;
import org.pqlayout.core.internal.spine.Arcs;
import org.pqlayout.core.internal.spine.Budget;

/**
 * Decides whether one order of a small graph fits some pages, by backtracking along the sweep from
 * the right. A dead end jumps back to the latest arc that had a part in it, and pages with nothing
 * on them count as one. Exponential at worst.
 */
final class SweepColouring {
  private final Arcs arcs;
  private final int pages;
  private final int[] pageOfArc;
  private final int words;

  /** For each arc, as a bit set, the earlier arcs whose pages explain its failures so far. */
  private final long[] culprits;

  private final int[] blockerOn;
  private int deepest;

  SweepColouring(Arcs arcs, int pages) {
    this.arcs = arcs;
    this.pages = pages;
    pageOfArc = new int[arcs.count + 1];
    words = arcs.count / Long.SIZE + 1;
    culprits = new long[words * (arcs.count + 1)];
    blockerOn = new int[pages + 1];
  }

  Answer decide(Budget budget) {
    int arc = 0;
    while (arc < arcs.count) {
      budget.spend(20 + 2L * arc);
      if (budget.isUsedUp()) {
        return Answer.OPEN;
      }
      deepest = Math.max(deepest, arc);
      if (takeNextPage(arc)) {
        pageOfArc[++arc] = 0;
        Arrays.fill(culprits, arc * words, (arc + 1) * words, 0);
      } else {
        arc = jumpBackFrom(arc);
        if (arc < 0) {
          return Answer.NEEDS_MORE;
        }
      }
    }
    return Answer.FITS;
  }

  private boolean takeNextPage(int arc) {
    Arrays.fill(blockerOn, -1);
    int used = 0;
    for (int earlier = arc - 1; earlier >= 0; earlier--) {
      used = Math.max(used, pageOfArc[earlier]);
      if (arcs.conflict(earlier, arc)) {
        blockerOn[pageOfArc[earlier]] = earlier;
      }
    }
    for (int page = pageOfArc[arc] + 1; page <= Math.min(pages, used + 1); page++) {
      int blocker = blockerOn[page];
      if (blocker < 0) {
        pageOfArc[arc] = page;
        return true;
      }
      culprits[arc * words + blocker / Long.SIZE] |= 1L << blocker;
    }
    return false;
  }

  private int jumpBackFrom(int arc) {
    for (int word = words - 1; word >= 0; word--) {
      long bits = culprits[arc * words + word];
      if (bits != 0) {
        int latest = (word + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
        for (int i = 0; i <= word; i++) {
          culprits[latest * words + i] |= culprits[arc * words + i];
        }
        culprits[latest * words + word] &= ~(1L << latest);
        return latest;
      }
    }
    return -1;
  }

  int[] pageOfEdge() {
    int[] pageOfEdge = new int[arcs.count];
    for (int arc = 0; arc < arcs.count; arc++) {
      pageOfEdge[arcs.edge[arc]] = pageOfArc[arc];
    }
    return pageOfEdge;
  }

  /** Returns how many nodes from the right hold the right ends of all arcs that were tried. */
  int suffixReached() {
    return arcs.spineLength - arcs.right[deepest];
  }
}
