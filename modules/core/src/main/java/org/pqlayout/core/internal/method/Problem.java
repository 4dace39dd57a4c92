package org.pqlayout.core.internal.method;

import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.order.OrderSpace;
import org.pqlayout.core.internal.rule.Arcs;
import org.pqlayout.core.internal.rule.Rule;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.Subgraph;

/**
 * What is to be laid out: a graph, the rule of its pages, its allowed orders, and perhaps a limit
 * on the pages. Methods need a graph without self-loops and lone nodes.
 */
public final class Problem {
  private static final int SMALL_NODE_COUNT = 10;

  public final RankedGraph graph;
  public final Rule rule;
  public final OrderSpace orders;

  /** Null if all edges are to be kept, on as few pages as possible. */
  public final Quota quota;

  private Problem(RankedGraph graph, Rule rule, OrderSpace orders, Quota quota) {
    this.graph = graph;
    this.rule = rule;
    this.orders = orders;
    this.quota = quota;
  }

  /**
   * In a fixed order the keys are constants, so they become the weights, whatever the rule. Stacks
   * and queues in any other order get equal weights, so that no method is misled by them.
   */
  public static Problem of(RankedGraph graph, Rule rule, OrderSpace orders) {
    if (orders.isFixed()) {
      return new Problem(rule.keyed(graph, orders.fixedOrder()), rule.byWeights(), orders, null);
    }
    return new Problem(rule.followsWeights() ? graph : graph.unweighted(), rule, orders, null);
  }

  /** Returns the problem of priority queues in any order. */
  public static Problem of(RankedGraph graph) {
    return of(graph, Rule.PRIORITY, new OrderSpace(graph, Scope.ALL_ORDERS, null, null));
  }

  /** Returns the problem of keeping as much as possible within a quota. */
  public Problem within(Quota limit) {
    return new Problem(graph, rule, orders, limit);
  }

  /** Returns the problem of all edges in one order. */
  public Problem inOrder(int[] order) {
    return of(graph, rule, new OrderSpace(graph, Scope.FIXED_ORDER, order, null));
  }

  /** Returns the problem of all edges of a subgraph. Its lower bounds hold for the whole. */
  public Problem on(Subgraph part) {
    return new Problem(part.graph, rule, orders.on(part), null);
  }

  /** Does the same for some edges, which it numbers as they are given. */
  public Problem on(int[] edges) {
    return on(new Subgraph(graph, edges));
  }

  /** Tells whether the problem has so few nodes that it is solved whole, and to the end. */
  public boolean isSmall() {
    return graph.nodeCount <= SMALL_NODE_COUNT;
  }

  public Arcs arcs(int[] order) {
    return new Arcs(graph, rule, order, null);
  }

  /** Returns the arcs that a layout keeps. */
  public Arcs arcs(Placement layout) {
    return new Arcs(graph, rule, layout.order, layout.pageOfEdge);
  }

  /** Returns an order with greedy pages. */
  public Placement greedy(int[] order) {
    return new Placement(order, rule.greedyPages(arcs(order), graph.edgeCount()));
  }

  /** Returns what a search lowers: the pages, or within a quota the worth that is left out. */
  public double cost(Placement layout) {
    return quota == null ? layout.pages : quota.loss(layout);
  }
}
