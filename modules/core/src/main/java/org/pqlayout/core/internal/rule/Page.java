package org.pqlayout.core.internal.rule;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.internal.spine.IntList;
import org.pqlayout.core.internal.spine.Sorted;

/**
 * The arcs of one valid page, sorted by right end and then by key, which finds the arcs in the way
 * of a new one without looking at the rest. Of two arcs, the one with the higher key is called
 * heavier.
 *
 * <p>On a valid page, whatever ends under an arc is no heavier than it. So a search for lighter
 * arcs over a point stops at the first arc beyond it that is heavy enough, and a search for heavier
 * arcs that end in a range skips all that lies under a light enough arc.
 *
 * <p>An arc that is removed leaves a hole: an arc without length that is lighter than all others,
 * and so in nobody's way. A new arc shifts its neighbours only as far as the nearest hole.
 */
public final class Page {
  private static final int HOLE = -1;

  /** A plain scan is faster than galloping over fewer arcs than this. */
  private static final int SHORTEST_LEAP = 8;

  private static final int FIRST_CAPACITY = 8;

  /** With no hole this near, the arcs are spread out, with a hole after every few. */
  private static final int LONGEST_SHIFT = 256;

  private static final int ARCS_PER_HOLE = 12;
  private static final int WORK_PER_LOOK_UP = 50;
  private static final int WORK_PER_STEP = 5;
  private static final int WORK_PER_OVERLAP = 25;

  private int[] right = new int[FIRST_CAPACITY];
  private int[] left = new int[FIRST_CAPACITY];
  private int[] key = new int[FIRST_CAPACITY];
  private int[] edge = new int[FIRST_CAPACITY];

  /** The leftmost left end of the arcs from each index on. */
  private int[] reach = new int[FIRST_CAPACITY];

  /** The entries in use, holes included. */
  private int length;

  private int size;
  private long work;

  private final Rule rule;

  /** Null without a capacity. */
  private final Overflow overflow;

  public Page(Rule rule) {
    this.rule = rule;
    overflow = rule.hasCapacity() ? new Overflow(rule.capacity) : null;
  }

  public int size() {
    return size;
  }

  public int[] edges() {
    return Arrays.stream(edge, 0, length).filter(each -> each != HOLE).toArray();
  }

  /** Returns the work done since the last call. */
  public long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  /**
   * Sums the prices of the arcs that must leave for a new one, for a conflict or for room, and
   * gives up at {@code enough}.
   *
   * @param found if not null, receives those arcs' edges
   */
  public int priceOfConflicts(
      int from, int to, int newKey, int[] price, int enough, IntList found) {
    int beyond = Sorted.firstAtLeast(right, length, to + 1);
    int sum = 0;
    int i = beyond;
    while (i < length && reach[i] < to && sum < enough) {
      // Some arc from here on lies over the place, so this cannot run off the end.
      while (left[i] >= to && key[i] < newKey) {
        i++;
      }
      if (key[i] >= newKey) {
        break;
      }
      sum += priceOf(i++, price, found);
    }
    work += WORK_PER_LOOK_UP + 2L * (i - beyond);
    i = sum < enough ? lastEndingBy(beyond - 1, to - 1) : -1;
    while (i >= 0 && right[i] > from && sum < enough) {
      work += WORK_PER_STEP;
      if (key[i] > newKey) {
        sum += priceOf(i--, price, found);
      } else {
        i = left[i] <= from ? -1 : lastEndingBy(i - 1, left[i]);
      }
    }
    return overflow == null || sum >= enough
        ? sum
        : sum + priceOfRoom(from, to, newKey, price, enough - sum, found);
  }

  private int priceOfRoom(int from, int to, int newKey, int[] price, int enough, IntList found) {
    overflow.clear();
    work += WORK_PER_LOOK_UP;
    for (int i = Sorted.firstAtLeast(right, length, from + 1); i < length && reach[i] < to; i++) {
      work++;
      if (left[i] < to
          && key[i] != HOLE
          && !Rule.blocks(key[i], right[i], newKey, from, to)
          && !Rule.blocks(newKey, to, key[i], left[i], right[i])) {
        overflow.add(edge[i], Math.max(from, left[i]), Math.min(to, right[i]));
        work += WORK_PER_OVERLAP;
      }
    }
    return overflow.price(price, enough, found);
  }

  private int priceOf(int index, int[] price, IntList found) {
    if (found != null) {
      found.add(edge[index]);
    }
    return price[edge[index]];
  }

  /**
   * Lists where an arc with one end at a given place may have its other end without a conflict, as
   * pairs of a first and a last place. Arcs without a price count as absent.
   */
  public void addFreeRanges(int end, int rank, int[] price, int lastPlace, IntList ranges) {
    int beyond = Sorted.firstAtLeast(right, length, end + 1);
    int newKey = rule.key(rank, end, lastPlace + 1);
    if (!rule.followsWeights()) {
      addFreeLeftEnds(end, beyond, price, ranges);
    } else if (priceOfConflicts(end - 1, end, newKey, price, 1, null) == 0) {
      int i = lastEndingBy(beyond - 1, end - 1);
      while (i >= 0 && (key[i] <= newKey || price[edge[i]] == 0)) {
        i = key[i] > newKey ? i - 1 : lastEndingBy(i - 1, left[i]);
        work += WORK_PER_STEP;
      }
      addRange(i < 0 ? 0 : right[i], end, ranges);
    }
    int wall = beyond;
    while (wall < length && (key[wall] <= newKey || price[edge[wall]] == 0)) {
      wall++;
    }
    // The first heavier arc ends under no lighter one, so only the arcs before it cover places.
    int last = wall < length ? right[wall] : lastPlace;
    for (int i = wall - 1; i >= beyond && last > end; i--) {
      if (left[i] < last && key[i] < newKey && key[i] != HOLE && price[edge[i]] > 0) {
        addRange(right[i], last, ranges);
        last = left[i];
      }
    }
    addRange(end, last, ranges);
    work += WORK_PER_LOOK_UP + 2L * (wall - beyond);
  }

  /**
   * The key changes with the left end. In a queue the arc begins after all that end before it, and
   * before all that end after it. In a stack it begins under all arcs over its right end, and under
   * no other.
   */
  private void addFreeLeftEnds(int end, int beyond, int[] price, IntList ranges) {
    int over = beyond;
    while (over < length && reach[over] < end && (left[over] >= end || isAbsent(over, price))) {
      over++;
    }
    work += WORK_PER_LOOK_UP + 2L * (over - beyond);
    boolean isCovered = over < length && reach[over] < end;
    int before = lastPresentBy(beyond - 1, end - 1, price);
    if (rule.kind == PageRule.QUEUE) {
      addRange(before < 0 ? 0 : left[before], isCovered ? left[over] : end, ranges);
      return;
    }
    int first = isCovered ? left[over] : 0;
    int last = end;
    for (; before >= 0 && right[before] > first; before = lastPresentBy(before, last, price)) {
      addRange(right[before], last, ranges);
      last = left[before];
    }
    addRange(first, last, ranges);
  }

  private int lastPresentBy(int start, int place, int[] price) {
    int index = lastEndingBy(start, place);
    for (; index >= 0 && isAbsent(index, price); index--) {
      work++;
    }
    work += WORK_PER_STEP;
    return index;
  }

  private boolean isAbsent(int index, int[] price) {
    return edge[index] == HOLE || price[edge[index]] == 0;
  }

  private static void addRange(int first, int last, IntList ranges) {
    if (first < last) {
      ranges.add(first);
      ranges.add(last);
    }
  }

  /** Gallops down from an index to the last arc that ends at or before a place. */
  private int lastEndingBy(int start, int place) {
    int index = start;
    for (int step = SHORTEST_LEAP;
        index >= SHORTEST_LEAP && right[index - SHORTEST_LEAP] > place; ) {
      work += WORK_PER_STEP;
      step = index >= step && right[index - step] > place ? step : SHORTEST_LEAP;
      index -= step;
      step *= 2;
    }
    int near = index;
    while (index >= 0 && right[index] > place) {
      index--;
    }
    work += near - index;
    return index;
  }

  public void add(int newEdge, int from, int to, int newKey) {
    int index = Sorted.firstAtLeast(right, length, to + 1);
    while (index > 0
        && right[index - 1] == to
        && (key[index - 1] > newKey || key[index - 1] == HOLE)) {
      index--;
      work++;
    }
    int hole = holeNear(index);
    if (hole < 0) {
      spread();
      add(newEdge, from, to, newKey);
      return;
    }
    if (hole == length) {
      ensureCapacity(++length);
    }
    if (hole < index) {
      copy(hole + 1, hole, --index - hole);
    } else {
      copy(index, index + 1, hole - index);
    }
    set(index, newEdge, from, to, newKey);
    size++;
    mendReach(Math.min(index, hole), Math.max(index, hole));
  }

  /** Returns the nearest hole or the end of the entries, or -1 if both are far. */
  private int holeNear(int index) {
    for (int distance = 0; distance < LONGEST_SHIFT; distance++) {
      if (index + distance == length || key[index + distance] == HOLE) {
        return index + distance;
      }
      if (distance < index && key[index - distance - 1] == HOLE) {
        return index - distance - 1;
      }
    }
    return -1;
  }

  public void remove(int oldEdge, int to) {
    int index = Sorted.firstAtLeast(right, length, to);
    for (; edge[index] != oldEdge; index++) {
      work++;
    }
    set(index, HOLE, to, to, HOLE);
    size--;
    mendReach(index, index);
  }

  /** Follows a change of the nodes' places that keeps their order. */
  public void respace(IntUnaryOperator leftOf, IntUnaryOperator rightOf, IntUnaryOperator keyOf) {
    for (int i = 0; i < length; i++) {
      if (edge[i] != HOLE) {
        set(
            i,
            edge[i],
            leftOf.applyAsInt(edge[i]),
            rightOf.applyAsInt(edge[i]),
            keyOf.applyAsInt(edge[i]));
      }
    }
    spread();
  }

  private void spread() {
    int kept = 0;
    for (int i = 0; i < length; i++) {
      if (edge[i] != HOLE) {
        set(kept++, edge[i], left[i], right[i], key[i]);
      }
    }
    length = size + size / ARCS_PER_HOLE;
    ensureCapacity(length);
    for (int i = size - 1; i >= 0; i--) {
      int index = i + i / ARCS_PER_HOLE;
      set(index, edge[i], left[i], right[i], key[i]);
      if (i % ARCS_PER_HOLE == ARCS_PER_HOLE - 1) {
        set(index + 1, HOLE, right[index], right[index], HOLE);
      }
    }
    work += WORK_PER_STEP * length;
    mendReach(0, length - 1);
  }

  private void set(int index, int newEdge, int from, int to, int newKey) {
    edge[index] = newEdge;
    left[index] = from;
    right[index] = to;
    key[index] = newKey;
  }

  private void copy(int from, int to, int count) {
    System.arraycopy(right, from, right, to, count);
    System.arraycopy(left, from, left, to, count);
    System.arraycopy(key, from, key, to, count);
    System.arraycopy(edge, from, edge, to, count);
  }

  private void ensureCapacity(int needed) {
    if (needed > edge.length) {
      right = Arrays.copyOf(right, 2 * needed);
      left = Arrays.copyOf(left, 2 * needed);
      key = Arrays.copyOf(key, 2 * needed);
      edge = Arrays.copyOf(edge, 2 * needed);
      reach = Arrays.copyOf(reach, 2 * needed);
    }
  }

  /** Computes the reach anew between two indexes, and further down for as long as it changes. */
  private void mendReach(int first, int last) {
    int i = last;
    for (int next = last + 1 < length ? reach[last + 1] : Integer.MAX_VALUE; i >= 0; i--) {
      next = Math.min(left[i], next);
      if (i < first && reach[i] == next) {
        break;
      }
      reach[i] = next;
    }
    work += WORK_PER_LOOK_UP + 2L * (last - i);
  }
}
