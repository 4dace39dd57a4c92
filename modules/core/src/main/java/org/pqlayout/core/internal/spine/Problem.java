package org.pqlayout.core.internal.spine;

import java.util.Arrays;
import org.pqlayout.core.LayoutResult.Scope;

/** A graph and the orders that are allowed for it. Searches need one without self-loops. */
public final class Problem {
  public final RankedGraph graph;
  public final Scope scope;

  /** The only order allowed, or null. */
  public final int[] fixedOrder;

  private final int[] fixedPosition;

  public Problem(RankedGraph graph, Scope scope, int[] fixedOrder) {
    this.graph = graph;
    this.scope = scope;
    this.fixedOrder = scope == Scope.FIXED_ORDER ? fixedOrder : null;
    fixedPosition = this.fixedOrder == null ? null : Orders.positions(fixedOrder, graph.nodeCount);
  }

  /** Returns the same problem for a subgraph of this graph. */
  public Problem on(Subgraph part) {
    return new Problem(
        part.graph, scope, fixedOrder == null ? null : part.orderWithin(fixedPosition));
  }

  /** Returns the same problem for some edges, which it numbers as they are given. */
  public Problem on(int[] edges) {
    return on(new Subgraph(graph, edges));
  }

  public boolean allows(int[] order) {
    if (scope != Scope.SEPARATED_ORDERS) {
      return scope == Scope.ALL_ORDERS || Arrays.equals(order, fixedOrder);
    }
    Arcs arcs = new Arcs(graph, order);
    return Arrays.stream(arcs.left).allMatch(left -> left < arcs.right[arcs.count - 1]);
  }

  public boolean isFixedBefore(int node, int other) {
    return fixedPosition[node] < fixedPosition[other];
  }
}
