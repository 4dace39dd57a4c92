package org.pqlayout.core.internal.rule;

import java.util.Arrays;
import org.pqlayout.core.internal.spine.IntList;

/** Chooses the arcs that must leave a page so that one more keeps within its capacity. */
final class Overflow {
  private final int capacity;
  private final IntList edges = new IntList();
  private final IntList lefts = new IntList();
  private final IntList rights = new IntList();
  private final IntList open = new IntList();
  private long[] byLeft = new long[0];

  Overflow(int capacity) {
    this.capacity = capacity;
  }

  void clear() {
    edges.clear();
    lefts.clear();
    rights.clear();
  }

  /** Takes an arc that overlaps the new one, cut to that one's length. */
  void add(int edge, int left, int right) {
    edges.add(edge);
    lefts.add(left);
    rights.add(right);
  }

  /**
   * Sweeps from the left, and wherever the page is full takes off the arc that frees the longest
   * stretch for its price. Returns their price, and gives up at {@code enough}.
   *
   * @param found if not null, receives those arcs' edges
   */
  int price(int[] price, int enough, IntList found) {
    int count = edges.size();
    if (count < capacity) {
      return 0;
    }
    byLeft = byLeft.length < count ? new long[2 * count] : byLeft;
    for (int i = 0; i < count; i++) {
      byLeft[i] = (long) lefts.get(i) << Integer.SIZE | i;
    }
    Arrays.sort(byLeft, 0, count);
    open.clear();
    int sum = 0;
    for (int i = 0; i < count && sum < enough; i++) {
      int here = lefts.get((int) byLeft[i]);
      open.add((int) byLeft[i]);
      if (open.size() >= capacity) {
        closeArcsBy(here);
      }
      if (open.size() >= capacity) {
        int edge = edges.get(open.take(bestToLeave(here, price)));
        sum += price[edge];
        if (found != null) {
          found.add(edge);
        }
      }
    }
    return sum;
  }

  private void closeArcsBy(int here) {
    for (int i = open.size() - 1; i >= 0; i--) {
      if (rights.get(open.get(i)) <= here) {
        open.take(i);
      }
    }
  }

  private int bestToLeave(int here, int[] price) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < open.size(); i++) {
      double rate = (double) price[edges.get(open.get(i))] / (rights.get(open.get(i)) - here);
      if (rate < least) {
        least = rate;
        best = i;
      }
    }
    return best;
  }
}
