package org.pqlayout.core.internal.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.spine.Digraph;
import org.pqlayout.core.internal.spine.Orders;

/**
 * An allowed order as places with room between them, so that one node can move while all others
 * stay. Each group owns a stretch of places, and a gap between two stretches is open to nodes that
 * are in no group.
 */
public final class Places {
  public static final int NOWHERE = -1;

  private static final int WIDEST_SPACING = 256;

  /** Each node's place. Only this class writes it. */
  public final int[] of;

  /** The distance between neighbouring places when they are evenly spaced. */
  private final int spacing;

  private final boolean isFixed;
  private final Constraints constraints;
  private final long[] taken;

  /** The nodes of the first side of a separated order; 0 for any other order. */
  private final int earlyCount;

  private final int[] blockAtPosition;
  private final int[] stretchStart;
  private final int[] stretchEnd;
  private int movesSinceSpreading;

  /** The chosen node, and the first and last place that it may take. */
  private int chosen;

  private int low;
  private int high;

  public Places(OrderSpace orders, int[] order) {
    int count = order.length;
    isFixed = orders.isFixed();
    constraints = orders.constraints;
    spacing = Math.min(WIDEST_SPACING, Integer.MAX_VALUE / 2 / (count + 1));
    of = new int[count];
    taken = new long[count() / Long.SIZE + 1];
    earlyCount =
        orders.isSeparated() ? Sides.earlyCount(orders.graph, Orders.positions(order, count)) : 0;
    boolean grouped = constraints != null && constraints.hasGroups();
    blockAtPosition = grouped ? new int[count] : null;
    stretchStart = grouped ? new int[constraints.blockSize.length] : null;
    stretchEnd = grouped ? new int[constraints.blockSize.length] : null;
    spread(order);
  }

  /** Tells whether a node is of the first side of a separated order. */
  public boolean isEarly(int node) {
    return earlyCount > 0 && of[node] <= border();
  }

  /** Returns how many places there are, free or taken. */
  public int count() {
    return spacing * (of.length + 1);
  }

  private int border() {
    return spacing * earlyCount + spacing / 2;
  }

  /** Chooses the node for {@link #drawNear}. Returns false if it has nowhere to go. */
  public boolean choose(int node) {
    if (isFixed) {
      return false;
    }
    chosen = node;
    low = earlyCount == 0 || isEarly(node) ? 0 : border() + 1;
    high = isEarly(node) ? border() : count() - 1;
    if (constraints == null) {
      return true;
    }
    if (node == constraints.first || node == constraints.last) {
      return false;
    }
    Digraph before = constraints.before;
    for (int slot = before.first[node]; slot < before.first[node + 1]; slot++) {
      low = Math.max(low, of[before.head[slot]]);
    }
    Digraph after = constraints.after;
    for (int slot = after.first[node]; slot < after.first[node + 1]; slot++) {
      high = Math.min(high, of[after.head[slot]]);
    }
    int block = constraints.blockOf[node];
    if (constraints.blockSize[block] > 1) {
      low = Math.max(low, stretchStart[block]);
      high = Math.min(high, stretchEnd[block]);
    }
    return true;
  }

  /**
   * Draws a free and allowed place for the chosen node around another node, at a distance of any
   * scale with equal odds. May fail.
   */
  public int drawNear(int anchor, SplittableRandom random) {
    int scales = Integer.SIZE + 1 - Integer.numberOfLeadingZeros((high - low) / spacing);
    long reach = (long) spacing << random.nextInt(scales);
    int centre = Math.max(low, Math.min(high, of[anchor]));
    return drawWithin(
        (int) Math.max(low, centre - reach), (int) Math.min(high, centre + reach), random);
  }

  /** Returns the first place that the chosen node may take. */
  public int low() {
    return low;
  }

  /** Returns the last place that the chosen node may take. */
  public int high() {
    return high;
  }

  /** Draws a free and allowed place for the chosen node from first to last, or near. May fail. */
  public int drawWithin(int first, int last, SplittableRandom random) {
    int where = random.nextInt(first, last + 1);
    if (blockAtPosition != null && constraints.blockSize[constraints.blockOf[chosen]] == 1) {
      where = outsideGroups(where, random);
    }
    return where < low || where > high || (taken[where / Long.SIZE] >>> where & 1) != 0
        ? NOWHERE
        : where;
  }

  /** Moves a place that a group owns into the nearer gap beside that group. */
  private int outsideGroups(int where, SplittableRandom random) {
    int position = Math.max(0, Math.min(of.length - 1, (where - spacing / 2) / spacing));
    int block = blockAtPosition[position];
    int start = stretchStart[block];
    int end = stretchEnd[block];
    if (constraints.blockSize[block] == 1 || where < start || where > end) {
      return where;
    }
    int step = 1 + random.nextInt(Math.max(1, spacing / 4));
    return where - start < end - where ? start - step : end + step;
  }

  /** Moves a node to a place that was drawn for it. Returns true if all places have changed. */
  public boolean move(int node, int where) {
    taken[of[node] / Long.SIZE] ^= 1L << of[node];
    occupy(node, where);
    if (++movesSinceSpreading <= of.length) {
      return false;
    }
    spread(order());
    return true;
  }

  public int[] order() {
    long[] keys = new long[of.length];
    Arrays.setAll(keys, node -> (long) of[node] << Integer.SIZE | node);
    Arrays.sort(keys);
    int[] order = new int[of.length];
    Arrays.setAll(order, position -> (int) keys[position]);
    return order;
  }

  private void occupy(int node, int where) {
    of[node] = where;
    taken[where / Long.SIZE] |= 1L << where;
  }

  private void spread(int[] order) {
    movesSinceSpreading = 0;
    Arrays.fill(taken, 0);
    for (int position = 0; position < order.length; position++) {
      int place = spacing * (position + 1);
      occupy(order[position], place);
      if (blockAtPosition != null) {
        int block = constraints.blockOf[order[position]];
        if (position == 0 || block != blockAtPosition[position - 1]) {
          stretchStart[block] = place - spacing / 4;
        }
        stretchEnd[block] = place + spacing / 4;
        blockAtPosition[position] = block;
      }
    }
  }
}
