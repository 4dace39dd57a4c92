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
  public static final Rule PRIORITY = new Rule(PageRule.PRIORITY);

  public final PageRule kind;

  public Rule(PageRule kind) {
    this.kind = kind;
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
