package org.pqlayout.core.onepage;

import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.onepage.OnePageFit.Answer;

/**
 * Writes one-page orders, component after component, in O(n log n) in all.
 *
 * <p>An order fits one page if no edge that ends at a node is heavier than an edge that passes over
 * it. Each method says why that holds. Of parallel edges only the heaviest is looked at, so with
 * them the caller must check the order.
 */
final class Constructions {
  private static final int ANY_RANK = Integer.MAX_VALUE;

  private final WeightedGraph graph;
  private final Cores cores;
  private final Children children;
  private final int[] order;

  /** Children whose parent is placed, to be placed by {@link #grow}. */
  private final LongHeap awaited = new LongHeap();

  private OnePageSearch search;
  private int size;

  Constructions(Cores cores) {
    this.cores = cores;
    graph = cores.peeling.graph;
    children = new Children(cores.peeling);
    order = new int[graph.nodeCount()];
  }

  /** Returns the order so far, not a copy. */
  int[] order() {
    return order;
  }

  void append(int[] nodes) {
    System.arraycopy(nodes, 0, order, size, nodes.length);
    size += nodes.length;
  }

  /** Appends a component that is in a family. */
  void appendComponent(int component) {
    int[] core = cores.nodes(component);
    switch (cores.family(component)) {
      case SINGLE_NODE:
      case CATERPILLAR:
        caterpillar(core[0]);
        break;
      case TREE:
        placeAndAwaitChildren(core[0]);
        break;
      case CYCLE:
      case LEGGED_CYCLE:
        leggedCycle(core, cores.cycleEdges(component));
        break;
      case CYCLE_WITH_CATERPILLAR:
        cycleWithCaterpillar(core, cores.cycleEdges(component));
        break;
      case TRIANGLE_WITH_TWO_CATERPILLARS:
      case FOUR_CYCLE_WITH_TWO_CATERPILLARS:
        twoCaterpillars(core, cores.cycleEdges(component));
        break;
      default:
        smallGraph(core);
    }
    grow();
  }

  /** Always places the awaited node with the lightest edge, so nothing lighter passes over it. */
  private void grow() {
    while (!awaited.isEmpty()) {
      long child = awaited.removeSmallest();
      if (Children.isLeaf(child)) {
        order[size++] = Children.node(child);
      } else {
        placeAndAwaitChildren(Children.node(child));
      }
    }
  }

  private void placeAndAwaitChildren(int node) {
    order[size++] = node;
    for (int slot = children.firstSlot(node); slot < children.endSlot(node); slot++) {
      awaited.add(children.at(slot));
    }
  }

  /** Places the node's legs up to a rank, then the node. Heavier legs are left to grow. */
  private void placeAfterLegs(int node, int heaviestRank) {
    for (int slot = children.firstSlot(node); slot < children.endSlot(node); slot++) {
      long child = children.at(slot);
      if (Children.isLeaf(child) && Children.rank(child) <= heaviestRank) {
        order[size++] = Children.node(child);
      } else if (Children.isLeaf(child)) {
        awaited.add(child);
      }
    }
    order[size++] = node;
  }

  /** With each leg just before its node on the path, no edge passes over a right end. */
  private void caterpillar(int centre) {
    caterpillarEndingAt(centre);
    long arm = children.arm(centre, 1);
    for (; arm != Children.NONE; arm = children.arm(Children.node(arm), 0)) {
      placeAfterLegs(Children.node(arm), ANY_RANK);
    }
  }

  private void caterpillarEndingAt(int root) {
    int node = root;
    for (long arm = children.arm(node, 0); arm != Children.NONE; arm = children.arm(node, 0)) {
      node = Children.node(arm);
    }
    for (; node != root; node = cores.peeling.parent(node)) {
      placeAfterLegs(node, ANY_RANK);
    }
    placeAfterLegs(root, ANY_RANK);
  }

  /** A caterpillar under the cycle's heaviest edge; legs heavier still end after it. */
  private void leggedCycle(int[] cycle, int[] edges) {
    int heaviest = heaviestOf(edges);
    int heaviestRank = graph.rank(edges[heaviest]);
    for (int step = 1; step <= cycle.length; step++) {
      placeAfterLegs(cycle[(heaviest + step) % cycle.length], heaviestRank);
    }
  }

  /** After the caterpillar two edges of the cycle wait at any time, and the lighter ends first. */
  private void cycleWithCaterpillar(int[] cycle, int[] edges) {
    int length = cycle.length;
    int root = 0;
    while (isBare(cycle[root])) {
      root++;
    }
    caterpillarEndingAt(cycle[root]);
    int forward = root;
    int backward = root + length - 1;
    while (forward < backward) {
      boolean forwardIsLighter =
          graph.rank(edges[forward % length]) <= graph.rank(edges[backward % length]);
      order[size++] = cycle[(forwardIsLighter ? ++forward : backward--) % length];
    }
  }

  /**
   * The caterpillars hang at a and c. The cycle's heaviest edge spans the rest of it. One
   * caterpillar ends before the cycle and the other grows after it, whichever way keeps the edge
   * that crosses the heaviest one on the right side of it.
   */
  private void twoCaterpillars(int[] cycle, int[] edges) {
    int length = cycle.length;
    int heaviest = heaviestOf(edges);
    int heaviestRank = graph.rank(edges[heaviest]);
    boolean backwards = isBare(cycle[heaviest]);
    int[] fromA = new int[length];
    for (int i = 0; i < length; i++) {
      fromA[i] = cycle[(backwards ? heaviest + 1 + length - i : heaviest + i) % length];
    }
    int a = fromA[0];
    int b = fromA[1];
    int c = fromA[2];
    if (!isBare(b)) {
      // The heaviest edge of a triangle joins the two caterpillars.
      caterpillarEndingAt(a);
      order[size++] = c;
      placeAndAwaitChildren(b);
      return;
    }
    long arm = children.arm(c, 0);
    if (arm != Children.NONE && Children.rank(arm) > heaviestRank) {
      caterpillarEndingAt(a);
      placeFourthIfAny(fromA);
      placeAfterLegs(c, heaviestRank);
      order[size++] = b;
      awaited.add(arm);
    } else {
      if (arm != Children.NONE) {
        caterpillarEndingAt(Children.node(arm));
      }
      order[size++] = b;
      placeAfterLegs(c, heaviestRank);
      placeFourthIfAny(fromA);
      placeAndAwaitChildren(a);
    }
  }

  private void placeFourthIfAny(int[] cycle) {
    if (cycle.length == 4) {
      order[size++] = cycle[3];
    }
  }

  /** K(2,3) and K4-e have at most 32 sets of nodes, so the exact search takes constant time. */
  private void smallGraph(int[] nodes) {
    if (search == null) {
      search = new OnePageSearch(graph, Budget.of(Long.MAX_VALUE));
    }
    append(search.run(nodes, Long.MAX_VALUE) == Answer.YES ? search.order() : nodes);
  }

  private int heaviestOf(int[] edges) {
    int heaviest = 0;
    for (int i = 1; i < edges.length; i++) {
      if (graph.rank(edges[i]) > graph.rank(edges[heaviest])) {
        heaviest = i;
      }
    }
    return heaviest;
  }

  private boolean isBare(int node) {
    return cores.peeling.shape(node) == Peeling.BARE;
  }
}
