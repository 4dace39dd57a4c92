package org.pqlayout.core.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Arcs;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * A layout under repair: valid pages, and loose edges that are on none. Nodes stand at places with
 * room between them, so moving one changes only its own edges.
 */
final class Book {
  static final int LOOSE = -1;

  private static final int WIDEST_SPACING = 256;

  final RankedGraph graph;

  /** The distance between neighbouring places when they are evenly spaced. */
  final int spacing;

  final int length;
  final int[] place;
  final int[] pageOf;
  final Page[] pages;
  int pageCount;

  private final long[] taken;
  private final long[] sortKeys;
  private final IntList loose = new IntList();
  private final int[] indexAmongLoose;
  private int movesSinceRespacing;

  /** No node may move to or from a place up to this node's; -1 where all nodes are free. */
  private final int lastPinnedNode;

  private final int spineBits;

  Book(Problem problem, Placement start) {
    graph = problem.graph;
    spineBits = Integer.SIZE - Integer.numberOfLeadingZeros(graph.nodeCount);
    spacing = Math.min(WIDEST_SPACING, Integer.MAX_VALUE / 2 / (graph.nodeCount + 1));
    length = spacing * (graph.nodeCount + 1);
    place = new int[graph.nodeCount];
    sortKeys = new long[graph.nodeCount];
    taken = new long[length / Long.SIZE + 1];
    for (int position = 0; position < graph.nodeCount; position++) {
      occupy(start.order[position], spacing * (position + 1));
    }
    pageCount = start.pages;
    pages = new Page[pageCount];
    Arrays.setAll(pages, page -> new Page());
    pageOf = new int[graph.edgeCount()];
    indexAmongLoose = new int[pageOf.length];
    Arcs arcs = new Arcs(graph, start.order);
    for (int arc = arcs.count - 1; arc >= 0; arc--) {
      insert(arcs.edge[arc], start.pageOfEdge[arcs.edge[arc]] - 1);
    }
    // In a separated order the first side's nodes have no conflicts of their own to mend.
    int firstFree =
        problem.scope == Scope.FIXED_ORDER || problem.constraints != null
            ? graph.nodeCount
            : arcs.right[arcs.count - 1];
    lastPinnedNode = problem.scope == Scope.ALL_ORDERS ? -1 : start.order[firstFree - 1];
  }

  int left(int edge) {
    return Math.min(place[graph.source[edge]], place[graph.target[edge]]);
  }

  int right(int edge) {
    return Math.max(place[graph.source[edge]], place[graph.target[edge]]);
  }

  int looseCount() {
    return loose.size();
  }

  int looseEdge(int index) {
    return loose.get(index);
  }

  boolean isPinned(int node) {
    return lastPinnedNode >= 0 && place[node] <= place[lastPinnedNode];
  }

  boolean mayMove(int node, int where) {
    return (taken[where / Long.SIZE] >>> where & 1) == 0
        && (lastPinnedNode < 0 || Math.min(where, place[node]) > place[lastPinnedNode]);
  }

  /** Draws a place around a node, at a distance of any scale with equal odds. */
  int placeNear(int node, SplittableRandom random) {
    long reach = (long) spacing << random.nextInt(spineBits + 1);
    return (int)
        random.nextLong(Math.max(0, place[node] - reach), Math.min(length, place[node] + reach));
  }

  /** Returns how much longer the node's arcs would be together, were it at another place. */
  long lengthening(int node, int where) {
    long change = 0;
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      int other = place[graph.neighbourAt[slot]];
      change += Math.abs(other - where) - Math.abs(other - place[node]);
    }
    return change;
  }

  /** Puts a loose edge on a page on which nothing conflicts with it. */
  void bind(int edge, int page) {
    int index = indexAmongLoose[edge];
    loose.take(index);
    if (index < loose.size()) {
      indexAmongLoose[loose.get(index)] = index;
    }
    insert(edge, page);
  }

  private void insert(int edge, int page) {
    pageOf[edge] = page;
    pages[page].add(edge, left(edge), right(edge), graph.rank[edge]);
  }

  void loosen(int edge) {
    if (pageOf[edge] != LOOSE) {
      pages[pageOf[edge]].remove(edge, right(edge));
      pageOf[edge] = LOOSE;
      indexAmongLoose[edge] = loose.size();
      loose.add(edge);
    }
  }

  /** Moves a node to a free place and loosens its edges. May change every node's place. */
  void move(int node, int where) {
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      loosen(graph.edgeAt[slot]);
    }
    taken[place[node] / Long.SIZE] ^= 1L << place[node];
    occupy(node, where);
    if (++movesSinceRespacing > graph.nodeCount) {
      respace();
    }
  }

  /** Loosens the edges of the page that has the fewest, and drops it. */
  void tearOutThinnestPage() {
    int thinnest = 0;
    for (int page = 1; page < pageCount; page++) {
      thinnest = pages[page].size() <= pages[thinnest].size() ? page : thinnest;
    }
    while (pages[thinnest].size() > 0) {
      loosen(pages[thinnest].edgeAt(pages[thinnest].size() - 1));
    }
    pages[thinnest] = pages[--pageCount];
    for (int i = 0; i < pages[thinnest].size(); i++) {
      pageOf[pages[thinnest].edgeAt(i)] = thinnest;
    }
  }

  /** Returns the layout, once no edge is loose. */
  Placement close() {
    return new Placement(order(), Arrays.stream(pageOf).map(page -> page + 1).toArray());
  }

  int[] order() {
    sortByPlace();
    return Arrays.stream(sortKeys).mapToInt(key -> (int) key).toArray();
  }

  private void sortByPlace() {
    for (int node = 0; node < place.length; node++) {
      sortKeys[node] = (long) place[node] << Integer.SIZE | node;
    }
    Arrays.sort(sortKeys);
  }

  private void occupy(int node, int where) {
    place[node] = where;
    taken[where / Long.SIZE] |= 1L << where;
  }

  private void respace() {
    movesSinceRespacing = 0;
    sortByPlace();
    Arrays.fill(taken, 0);
    for (int position = 0; position < place.length; position++) {
      occupy((int) sortKeys[position], spacing * (position + 1));
    }
    for (int page = 0; page < pageCount; page++) {
      pages[page].respace(this);
    }
  }
}
