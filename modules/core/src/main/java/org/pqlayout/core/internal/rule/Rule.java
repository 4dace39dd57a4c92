package org.pqlayout.core.internal.rule;

import org.pqlayout.core.PageRule;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * What a page may hold, as the searches ask it. Each arc has a key, and arcs e and f conflict when
 * key(e) &gt; key(f) and l(f) &lt; r(e) &lt; r(f). The other classes of this package answer
 * questions about many arcs at once, and all of them know arcs only by their ends and keys.
 */
public final class Rule {
  public static final Rule PRIORITY = new Rule(PageRule.PRIORITY, 0);

  public final PageRule kind;

  /**
   * The most arcs of a page over any one gap of the spine, or 0 for no limit. It needs a fixed
   * order.
   */
  public final int capacity;

  public Rule(PageRule kind, int capacity) {
    this.kind = kind;
    this.capacity = capacity;
  }

  public boolean hasCapacity() {
    return capacity > 0;
  }

  /** Returns the rule with the same capacity for a graph whose weights are this rule's keys. */
  public Rule byWeights() {
    return new Rule(PageRule.PRIORITY, capacity);
  }

  /** Returns a valid page, from 1, for each edge in one sweep; 0 for self-loops. */
  public int[] greedyPages(Arcs arcs, int edgeCount) {
    return hasCapacity()
        ? FirstFitPages.assign(arcs, capacity, edgeCount)
        : GreedyPages.assign(arcs, edgeCount);
  }

  /** Tells whether an arc's key is the rank of its weight, and so the same in every order. */
  public boolean followsWeights() {
    return kind == PageRule.PRIORITY;
  }

  /** Returns the key, from 0, of an arc that begins at one of {@code length} places. */
  public int key(int rank, int left, int length) {
    if (followsWeights()) {
      return rank;
    }
    return kind == PageRule.QUEUE ? left : length - 1 - left;
  }

  /** Tells whether an arc ends while another one with a lower key waits. */
  public static boolean blocks(int key, int right, int otherKey, int otherLeft, int otherRight) {
    return key > otherKey && otherLeft < right && right < otherRight;
  }

  /** Returns the graph with its keys in one order for weights. */
  public RankedGraph keyed(RankedGraph graph, int[] order) {
    if (followsWeights()) {
      return graph;
    }
    int[] position = Orders.positions(order, graph.nodeCount);
    return graph.weighed(
        edge ->
            key(
                graph.rank[edge],
                Math.min(position[graph.source[edge]], position[graph.target[edge]]),
                order.length));
  }
}
