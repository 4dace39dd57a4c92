package org.pqlayout.core.onepage;

import java.util.Arrays;
import java.util.BitSet;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Budget;

/**
 * The right end of a one-page order of an induced subgraph, whose nodes are numbered from 0 here.
 *
 * <p>An unplaced node has a limit, its lightest edge into the suffix, and a load, its heaviest edge
 * to another unplaced node. A node may be put in front of the suffix exactly when its load exceeds
 * no other node's limit. Both depend on the set of placed nodes alone.
 */
final class Suffix {
  static final int NONE = -1;
  private static final int NO_LIMIT = Integer.MAX_VALUE;

  private final int size;
  private final int[] first;
  private final int[] neighbourAt;
  private final int[] rankAt;
  private final BitSet placed;
  private final int[] limit;

  /** The slot of each node's load; slots run from the heaviest edge down. */
  private final int[] loadSlot;

  private final int[] limitBefore;
  private final int[] loadSlotBefore;
  private final Budget budget;

  // What survey() found.
  private int lowestLimit;
  private int secondLimit;
  private int nodeOfLowestLimit;
  private int highestLoad;

  /** {@code indexOf} gives each node of the graph its place in {@code nodes}, or {@link #NONE}. */
  Suffix(WeightedGraph graph, int[] nodes, int[] indexOf, Budget budget) {
    this.budget = budget;
    size = nodes.length;
    int degreeSum = 0;
    for (int node : nodes) {
      degreeSum += graph.degree(node);
    }
    budget.spend(4L * degreeSum);
    first = new int[size + 1];
    neighbourAt = new int[degreeSum];
    rankAt = new int[degreeSum];
    int slot = 0;
    for (int node = 0; node < size; node++) {
      for (int i = 0; i < graph.degree(nodes[node]); i++) {
        int edge = graph.incidentEdge(nodes[node], i);
        int other = indexOf[graph.opposite(edge, nodes[node])];
        if (other != NONE) {
          neighbourAt[slot] = other;
          rankAt[slot++] = graph.rank(edge);
        }
      }
      first[node + 1] = slot;
    }
    placed = new BitSet(size);
    limit = new int[size];
    Arrays.fill(limit, NO_LIMIT);
    loadSlot = Arrays.copyOf(first, size);
    limitBefore = new int[slot];
    loadSlotBefore = new int[slot];
  }

  /** Returns the placed nodes, not a copy. */
  BitSet placed() {
    return placed;
  }

  void place(int node) {
    placed.set(node);
    long steps = first[node + 1] - first[node];
    for (int slot = first[node]; slot < first[node + 1]; slot++) {
      int other = neighbourAt[slot];
      limitBefore[slot] = limit[other];
      loadSlotBefore[slot] = loadSlot[other];
      limit[other] = Math.min(limit[other], rankAt[slot]);
      while (loadSlot[other] < first[other + 1] && placed.get(neighbourAt[loadSlot[other]])) {
        loadSlot[other]++;
        steps++;
      }
    }
    budget.spend(2 * steps);
  }

  /** Takes back the last {@link #place}. */
  void remove(int node) {
    placed.clear(node);
    for (int slot = first[node + 1] - 1; slot >= first[node]; slot--) {
      limit[neighbourAt[slot]] = limitBefore[slot];
      loadSlot[neighbourAt[slot]] = loadSlotBefore[slot];
    }
  }

  private int load(int node) {
    return loadSlot[node] < first[node + 1] ? rankAt[loadSlot[node]] : NONE;
  }

  private int nextUnplaced(int from) {
    return placed.nextClearBit(from);
  }

  /**
   * Prepares the two questions below. Returns false if it sees two nodes of which each must stand
   * left of the other, because each one's load exceeds the other's limit.
   */
  boolean survey() {
    budget.spend(4L * size);
    lowestLimit = NO_LIMIT;
    secondLimit = NO_LIMIT;
    nodeOfLowestLimit = NONE;
    highestLoad = NONE;
    int overloaded = NONE;
    for (int node = nextUnplaced(0); node < size; node = nextUnplaced(node + 1)) {
      secondLimit = Math.min(secondLimit, Math.max(lowestLimit, limit[node]));
      if (limit[node] < lowestLimit) {
        lowestLimit = limit[node];
        nodeOfLowestLimit = node;
      }
      highestLoad = Math.max(highestLoad, load(node));
      if (load(node) > limit[node]) {
        if (overloaded != NONE
            && load(node) > limit[overloaded]
            && load(overloaded) > limit[node]) {
          return false;
        }
        overloaded = overloaded == NONE || limit[node] < limit[overloaded] ? node : overloaded;
      }
    }
    return true;
  }

  private boolean mayBeNext(int node) {
    return load(node) <= (node == nodeOfLowestLimit ? secondLimit : lowestLimit);
  }

  /** Returns a node that may be next and tightens no limit that matters, so loses nothing. */
  int harmlessNode() {
    for (int node = nextUnplaced(0); node < size; node = nextUnplaced(node + 1)) {
      if (mayBeNext(node) && tightensNothing(node)) {
        return node;
      }
    }
    return NONE;
  }

  private boolean tightensNothing(int node) {
    int slot = first[node + 1] - 1;
    while (slot >= loadSlot[node]
        && (placed.get(neighbourAt[slot])
            || rankAt[slot] >= Math.min(limit[neighbourAt[slot]], highestLoad))) {
      slot--;
    }
    budget.spend(first[node + 1] - slot);
    return slot < loadSlot[node];
  }

  /** Returns the most promising node that may be next, of those after {@code tried} if given. */
  int candidateAfter(int tried) {
    int best = NONE;
    for (int node = nextUnplaced(0); node < size; node = nextUnplaced(node + 1)) {
      if (mayBeNext(node)
          && (tried == NONE || promisesMore(tried, node))
          && (best == NONE || promisesMore(node, best))) {
        best = node;
      }
    }
    return best;
  }

  /** Returns the lightest edge to an unplaced node: the lowest limit that placing would set. */
  private int floor(int node) {
    int slot = first[node + 1] - 1;
    while (slot >= first[node] && placed.get(neighbourAt[slot])) {
      slot--;
    }
    budget.spend(first[node + 1] - slot);
    return slot >= first[node] ? rankAt[slot] : NO_LIMIT;
  }

  /** Heavy edges should end far right, new limits should be high, and low ones should go soon. */
  private boolean promisesMore(int node, int other) {
    if (load(node) != load(other)) {
      return load(node) > load(other);
    }
    int floors = Integer.compare(floor(node), floor(other));
    if (floors != 0) {
      return floors > 0;
    }
    return limit[node] != limit[other] ? limit[node] < limit[other] : node > other;
  }
}
