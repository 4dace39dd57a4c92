package org.pqlayout.core.internal.bound.exact;

import java.util.Arrays;
import org.pqlayout.core.internal.rule.Arcs;
import org.pqlayout.core.internal.spine.Budget;

/**
 * Decides whether the first arcs of a sweep over at most 64 nodes fit some pages, and names the
 * nodes to blame if not. Exponential at worst.
 *
 * <p>Arcs that can be given a page last are set aside, which leaves few. Backtracking then takes
 * the arc with the fewest pages left, and jumps back over arcs that had no part in a dead end.
 */
final class ConflictColouring {
  private static final int NONE = -1;

  private final Arcs arcs;
  private final int pages;
  private final int words;

  /** Sets of arcs are bit sets. This is each arc's set of those that conflict with it. */
  private final long[][] conflicts;

  private final int[] pageOfArc;

  /** For each arc and page, the first arc that closed the page to it. */
  private final int[][] closedBy;

  private final int[] closedPages;
  private final int[] failures;
  private final long[] undecided;

  /** For each depth, the arcs whose pages explain its failure. */
  private long[][] culprits;

  private long blamed;
  private Budget budget;

  /** Takes O(m²) for m arcs. */
  ConflictColouring(Arcs arcs, int count, int pages) {
    this.arcs = arcs;
    this.pages = pages;
    words = count / Long.SIZE + 1;
    conflicts = new long[count][words];
    for (int arc = 0; arc < count; arc++) {
      for (int later = arc + 1; later < count && arcs.right[later] > arcs.left[arc]; later++) {
        if (arcs.conflict(arc, later)) {
          conflicts[arc][later / Long.SIZE] |= 1L << later;
          conflicts[later][arc / Long.SIZE] |= 1L << arc;
        }
      }
    }
    pageOfArc = new int[count];
    closedBy = new int[count][];
    closedPages = new int[count];
    failures = new int[count];
    undecided = new long[words];
  }

  Answer decide(int count, Budget allowed) {
    budget = allowed;
    Arrays.fill(pageOfArc, NONE);
    Arrays.fill(undecided, 0);
    for (int arc = 0; arc < count; arc++) {
      flip(undecided, arc);
    }
    int[] aside = setAside(count);
    for (int arc = next(undecided, 0); arc >= 0; arc = next(undecided, arc + 1)) {
      closedBy[arc] = new int[pages];
      Arrays.fill(closedBy[arc], NONE);
      closedPages[arc] = 0;
    }
    culprits = new long[count - aside.length + 1][words];
    Answer answer = backtrack(0, 0);
    for (int i = aside.length - 1; i >= 0 && answer == Answer.FITS; i--) {
      pageOfArc[aside[i]] = freePage(aside[i]);
    }
    return answer;
  }

  /** After a failure, returns the positions of nodes that cause it among themselves, as bits. */
  long blamed() {
    return blamed;
  }

  int[] pageOfEdge() {
    int[] pageOfEdge = new int[arcs.count];
    for (int arc = 0; arc < arcs.count; arc++) {
      pageOfEdge[arcs.edge[arc]] = pageOfArc[arc] + 1;
    }
    return pageOfEdge;
  }

  private int[] setAside(int count) {
    int[] aside = new int[count];
    int size = 0;
    for (int before = -1; size > before; ) {
      before = size;
      for (int arc = count - 1; arc >= 0; arc--) {
        if (has(undecided, arc) && findsPageLast(arc)) {
          flip(undecided, arc);
          aside[size++] = arc;
        }
      }
    }
    return Arrays.copyOf(aside, size);
  }

  /** It does if it has fewer conflicts than pages, or if another arc has all of them too. */
  private boolean findsPageLast(int arc) {
    long[] own = conflicts[arc];
    int degree = 0;
    for (int word = 0; word < words; word++) {
      degree += Long.bitCount(own[word] & undecided[word]);
    }
    budget.spend(10 + (degree < pages ? 0 : 3L * degree * words));
    for (int word = 0; word < words && degree >= pages; word++) {
      long standIns = undecided[word] & ~(word == arc / Long.SIZE ? 1L << arc : 0);
      for (int at = 0; at < words; at++) {
        for (long bits = own[at] & undecided[at]; bits != 0 && standIns != 0; bits &= bits - 1) {
          standIns &= conflicts[at * Long.SIZE + Long.numberOfTrailingZeros(bits)][word];
        }
      }
      if (standIns != 0) {
        return true;
      }
    }
    return degree < pages;
  }

  private int freePage(int arc) {
    boolean[] isTaken = new boolean[pages + 1];
    for (int other = next(conflicts[arc], 0); other >= 0; other = next(conflicts[arc], other + 1)) {
      isTaken[pageOfArc[other] + 1] = true;
    }
    int page = 0;
    while (isTaken[page + 1]) {
      page++;
    }
    return page;
  }

  /** Pages with nothing on them count as one. */
  private Answer backtrack(int depth, int pagesInUse) {
    int arc = tightestArc();
    if (arc < 0 || budget.isUsedUp()) {
      return arc < 0 ? Answer.FITS : Answer.OPEN;
    }
    long[] own = culprits[depth];
    Arrays.fill(own, 0);
    long involved = 1L << arcs.left[arc] | 1L << arcs.right[arc];
    flip(undecided, arc);
    for (int page = 0; page < Math.min(pages, pagesInUse + 1); page++) {
      int closer = closedBy[arc][page];
      if (closer != NONE) {
        own[closer / Long.SIZE] |= 1L << closer;
        continue;
      }
      pageOfArc[arc] = page;
      tellOthers(arc, page, NONE, arc);
      Answer answer = backtrack(depth + 1, Math.max(pagesInUse, page + 1));
      if (answer != Answer.NEEDS_MORE) {
        return answer;
      }
      tellOthers(arc, page, arc, NONE);
      long[] deeper = culprits[depth + 1];
      if (!has(deeper, arc)) {
        System.arraycopy(deeper, 0, own, 0, words);
        flip(undecided, arc);
        return answer;
      }
      flip(deeper, arc);
      for (int word = 0; word < words; word++) {
        own[word] |= deeper[word];
      }
      involved |= blamed;
    }
    flip(undecided, arc);
    failures[arc]++;
    blamed = involved;
    return Answer.NEEDS_MORE;
  }

  /** Of the arcs with the fewest pages left, returns the one that has failed most often. */
  private int tightestArc() {
    int best = NONE;
    int seen = 0;
    for (int arc = next(undecided, 0); arc >= 0; arc = next(undecided, arc + 1), seen++) {
      if (best == NONE
          || closedPages[arc] > closedPages[best]
          || closedPages[arc] == closedPages[best] && failures[arc] > failures[best]) {
        best = arc;
      }
    }
    budget.spend(60 + 6L * seen);
    return best;
  }

  /** Closes a page to the arcs that conflict with one, or opens it again. */
  private void tellOthers(int arc, int page, int oldCloser, int newCloser) {
    for (int word = 0; word < words; word++) {
      for (long bits = conflicts[arc][word] & undecided[word]; bits != 0; bits &= bits - 1) {
        int other = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        if (closedBy[other][page] == oldCloser) {
          closedBy[other][page] = newCloser;
          closedPages[other] += newCloser == NONE ? -1 : 1;
        }
      }
    }
  }

  private static boolean has(long[] set, int arc) {
    return (set[arc / Long.SIZE] >>> arc & 1) == 1;
  }

  private static void flip(long[] set, int arc) {
    set[arc / Long.SIZE] ^= 1L << arc;
  }

  private static int next(long[] set, int from) {
    for (int word = from / Long.SIZE; word < set.length; word++) {
      long bits = word == from / Long.SIZE ? set[word] & -1L << from : set[word];
      if (bits != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return NONE;
  }
}
