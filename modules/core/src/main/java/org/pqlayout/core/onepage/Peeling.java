package org.pqlayout.core.onepage;

import java.util.Arrays;
import java.util.BitSet;
import org.pqlayout.core.WeightedGraph;

/**
 * Removes leaves from the simple graph underneath until none is left. What stays is the core: a
 * centre of each tree, and the cycles of every other component with the paths between them. Each
 * removed node hangs below a parent.
 *
 * <p>Linear time, without adjacency lists: a node keeps the XOR of its remaining neighbours and of
 * its remaining edges, which name the last one when only one is left.
 */
final class Peeling {
  /** What hangs below a node, in rising order: nothing. */
  static final int BARE = 0;

  /** Legs only. */
  static final int STAR = 1;

  /** A caterpillar whose path starts at the node. */
  static final int CATERPILLAR = 2;

  /** A caterpillar whose path runs through the node. */
  static final int TWO_ARMS = 3;

  /** Any other tree. */
  static final int FORKED = 4;

  // A node's four numbers lie side by side, so that a visit costs one cache miss.
  private static final int DEGREE = 0;
  private static final int NEIGHBOURS = 1;
  private static final int EDGES = 2;
  private static final int SHAPE = 3;
  private static final int STRIDE = 4;
  private static final int REMOVED = -1;

  final WeightedGraph graph;
  private final BitSet repeats;
  private final int[] cells;
  private final int[] leavesFirst;
  private int removedCount;

  Peeling(WeightedGraph graph, int parallelEdgeCount) {
    this.graph = graph;
    repeats = parallelEdgeCount == 0 ? new BitSet() : findRepeats(graph);
    cells = new int[Math.multiplyExact(STRIDE, graph.nodeCount())];
    leavesFirst = new int[graph.nodeCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (!graph.isLoop(edge) && !repeats.get(edge)) {
        toggle(graph.source(edge), graph.target(edge), edge, 1);
        toggle(graph.target(edge), graph.source(edge), edge, 1);
      }
    }
    removeLeaves();
  }

  /** Marks all but the heaviest edge of each pair of nodes. */
  private static BitSet findRepeats(WeightedGraph graph) {
    BitSet repeats = new BitSet(graph.edgeCount());
    int[] lastSeenFrom = new int[graph.nodeCount()];
    Arrays.fill(lastSeenFrom, -1);
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int i = 0; i < graph.degree(node); i++) {
        int edge = graph.incidentEdge(node, i);
        int other = graph.opposite(edge, node);
        if (other > node && lastSeenFrom[other] == node) {
          repeats.set(edge);
        }
        lastSeenFrom[other] = node;
      }
    }
    return repeats;
  }

  private void toggle(int node, int neighbour, int edge, int degreeChange) {
    cells[STRIDE * node + DEGREE] += degreeChange;
    cells[STRIDE * node + NEIGHBOURS] ^= neighbour;
    cells[STRIDE * node + EDGES] ^= edge;
  }

  /** First in, first out, so that the node that stays of a tree is a centre. */
  private void removeLeaves() {
    int queued = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (coreDegree(node) == 1) {
        leavesFirst[queued++] = node;
      }
    }
    for (int head = 0; head < queued; head++) {
      int leaf = leavesFirst[head];
      if (coreDegree(leaf) == 1) {
        int parent = parent(leaf);
        leavesFirst[removedCount++] = leaf;
        cells[STRIDE * leaf + DEGREE] = REMOVED;
        toggle(parent, leaf, parentEdge(leaf), -1);
        cells[STRIDE * parent + SHAPE] = withChild(shape(parent), shape(leaf));
        if (coreDegree(parent) == 1) {
          leavesFirst[queued++] = parent;
        }
      }
    }
  }

  private static int withChild(int shape, int childShape) {
    if (childShape == BARE) {
      return Math.max(shape, STAR);
    }
    return childShape >= TWO_ARMS ? FORKED : Math.min(Math.max(shape + 1, CATERPILLAR), FORKED);
  }

  boolean inCore(int node) {
    return coreDegree(node) != REMOVED;
  }

  /** Returns the number of a core node's neighbours in the core. */
  int coreDegree(int node) {
    return cells[STRIDE * node + DEGREE];
  }

  /** Tells whether an edge joins two core nodes and is the one that stands for that pair. */
  boolean isCoreEdge(int edge) {
    return inCore(graph.source(edge)) && inCore(graph.target(edge)) && !repeats.get(edge);
  }

  /** Returns the other core neighbour of a node that has two. */
  int otherNeighbour(int node, int neighbour) {
    return cells[STRIDE * node + NEIGHBOURS] ^ neighbour;
  }

  /** Returns the other core edge of a node that has two. */
  int otherEdge(int node, int edge) {
    return cells[STRIDE * node + EDGES] ^ edge;
  }

  int parent(int removedNode) {
    return cells[STRIDE * removedNode + NEIGHBOURS];
  }

  int parentEdge(int removedNode) {
    return cells[STRIDE * removedNode + EDGES];
  }

  /** Returns what hangs below the node, from {@link #BARE} to {@link #FORKED}. */
  int shape(int node) {
    return cells[STRIDE * node + SHAPE];
  }

  int removedCount() {
    return removedCount;
  }

  /** Lists the removed nodes, each before its parent. */
  int removed(int index) {
    return leavesFirst[index];
  }
}
