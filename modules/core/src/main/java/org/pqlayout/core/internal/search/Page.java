package org.pqlayout.core.internal.search;

import java.util.Arrays;
import org.pqlayout.core.internal.spine.GreedyPages;

/**
 * The arcs of one valid page, sorted by right end and then by weight, which finds the arcs in the
 * way of a new one without looking at the rest.
 *
 * <p>On a valid page, whatever ends under an arc is no heavier than it. So a search for lighter
 * arcs over a point stops at the first arc beyond it that is heavy enough, and a search for heavier
 * arcs that end in a range skips all that lies under a light enough arc.
 */
final class Page {
  private static final int FIRST_CAPACITY = 8;

  private int[] right = new int[FIRST_CAPACITY];
  private int[] left = new int[FIRST_CAPACITY];
  private int[] rank = new int[FIRST_CAPACITY];
  private int[] edge = new int[FIRST_CAPACITY];

  /** The leftmost left end of the arcs from each index on. */
  private int[] reach = new int[FIRST_CAPACITY];

  private int size;

  int size() {
    return size;
  }

  int edgeAt(int index) {
    return edge[index];
  }

  /**
   * Sums the prices of the arcs that conflict with a new one, and gives up at {@code enough}.
   *
   * @param found if not null, receives those arcs' edges
   */
  int priceOfConflicts(int from, int to, int weight, int[] price, int enough, IntList found) {
    int sum = 0;
    int beyond = GreedyPages.firstAtLeast(right, size, to + 1);
    for (int i = beyond; i < size && rank[i] < weight && reach[i] < to; i++) {
      if (left[i] < to) {
        sum += price[edge[i]];
        if (found != null) {
          found.add(edge[i]);
        } else if (sum >= enough) {
          return sum;
        }
      }
    }
    int i = lastEndingBy(beyond - 1, to - 1);
    while (i >= 0 && right[i] > from) {
      if (rank[i] > weight) {
        sum += price[edge[i]];
        if (found != null) {
          found.add(edge[i]);
        } else if (sum >= enough) {
          return sum;
        }
        i--;
      } else if (left[i] <= from) {
        break;
      } else {
        i = lastEndingBy(i - 1, left[i]);
      }
    }
    return sum;
  }

  /** Gallops down from an index to the last arc that ends at or before a place. */
  private int lastEndingBy(int start, int place) {
    int index = start;
    int step = 1;
    while (index >= 0 && right[index] > place) {
      if (index >= step && right[index - step] > place) {
        index -= step;
        step *= 2;
      } else if (step > 1) {
        step /= 2;
      } else {
        index--;
      }
    }
    return index;
  }

  void add(int newEdge, int from, int to, int weight) {
    if (size == edge.length) {
      right = Arrays.copyOf(right, 2 * size);
      left = Arrays.copyOf(left, 2 * size);
      rank = Arrays.copyOf(rank, 2 * size);
      edge = Arrays.copyOf(edge, 2 * size);
      reach = Arrays.copyOf(reach, 2 * size);
    }
    int index = GreedyPages.firstAtLeast(right, size, to + 1);
    while (index > 0 && right[index - 1] == to && rank[index - 1] > weight) {
      index--;
    }
    shift(index, index + 1);
    size++;
    right[index] = to;
    left[index] = from;
    rank[index] = weight;
    edge[index] = newEdge;
    reach[index] = -1;
    mendReach(index);
  }

  void remove(int oldEdge, int to) {
    int index = GreedyPages.firstAtLeast(right, size, to);
    while (edge[index] != oldEdge) {
      index++;
    }
    shift(index + 1, index);
    size--;
    mendReach(index - 1);
  }

  /** Follows a change of the nodes' places that keeps their order. */
  void respace(Book book) {
    for (int i = size - 1; i >= 0; i--) {
      left[i] = book.left(edge[i]);
      right[i] = book.right(edge[i]);
      reach[i] = i + 1 < size ? Math.min(left[i], reach[i + 1]) : left[i];
    }
  }

  private void shift(int from, int to) {
    int length = size - from;
    System.arraycopy(right, from, right, to, length);
    System.arraycopy(left, from, left, to, length);
    System.arraycopy(rank, from, rank, to, length);
    System.arraycopy(edge, from, edge, to, length);
    System.arraycopy(reach, from, reach, to, length);
  }

  private void mendReach(int last) {
    for (int i = last; i >= 0; i--) {
      int mended = i + 1 < size ? Math.min(left[i], reach[i + 1]) : left[i];
      if (reach[i] == mended) {
        return;
      }
      reach[i] = mended;
    }
  }
}
