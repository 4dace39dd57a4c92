package org.pqlayout.core.internal.spine;

/** Sets of nodes as the bits of a long. */
public final class NodeSets {
  public static final int MOST_NODES = Long.SIZE;

  private NodeSets() {}

  public static boolean has(long set, int node) {
    return (set >>> node & 1) == 1;
  }

  /** Returns the set that adds fewer nodes to a third one. An empty set is never preferred. */
  public static long addingLess(long one, long other, long base) {
    return one == 0 || other != 0 && Long.bitCount(other & ~base) < Long.bitCount(one & ~base)
        ? other
        : one;
  }

  /** Numbers the nodes from this one on one higher. */
  public static long withRoomFor(long set, int node) {
    long lower = (1L << node) - 1;
    return set & lower | (set & ~lower) << 1;
  }
}
