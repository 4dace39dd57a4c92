package org.pqlayout.core;

import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.order.Constraints;
import org.pqlayout.core.internal.order.OrderSpace;
import org.pqlayout.core.internal.order.SideChoice;
import org.pqlayout.core.internal.spine.Components;
import org.pqlayout.core.internal.spine.Orders;

/** The orders that some options allow for a graph. The weights play no part in them. */
final class AllowedOrders {
  final Scope scope;
  final OrderConstraints constraints;

  /** An allowed order, near the order of the input. */
  final int[] first;

  private final Constraints forSearch;

  /** Throws an {@link IllegalArgumentException} with the reason if no order is allowed. */
  AllowedOrders(WeightedGraph graph, LayoutOptions given) {
    LayoutOptions.Values options = given.values;
    constraints = given.constraintsFor(graph);
    boolean isFree = constraints.isEmpty();
    if (!isFree) {
      Contradictions.refuse(graph, constraints);
    }
    scope = options.scope == Scope.ALL_ORDERS && !isFree ? Scope.CONSTRAINED_ORDERS : options.scope;
    forSearch = isFree ? null : constraints.forSearch(graph.nodeCount());
    if (scope == Scope.FIXED_ORDER) {
      first = fixed(graph, options.fixedOrder);
    } else if (scope == Scope.SEPARATED_ORDERS) {
      first = separated(graph);
    } else {
      first =
          new OrderSpace(graph.ranked(), scope, null, forSearch)
              .repair(Orders.identity(graph.nodeCount()));
    }
  }

  /** Takes the graph, or a copy of it with other weights. */
  OrderSpace of(WeightedGraph graph) {
    return new OrderSpace(graph.ranked(), scope, first, forSearch);
  }

  private int[] fixed(WeightedGraph graph, int[] order) {
    String breach = constraints.breach(graph, order);
    if (breach != null) {
      throw new IllegalArgumentException(
          "The fixed order breaks a constraint: "
              + breach
              + ". Drop the constraint, or let the search choose the order.");
    }
    return order;
  }

  private int[] separated(WeightedGraph graph) {
    Components components = new Components(graph.ranked());
    int edge = components.edgeOnOddCycle(graph.ranked());
    if (edge >= 0) {
      throw new IllegalArgumentException(
          "A separated order needs a bipartite graph, but the edge "
              + graph.describe(edge)
              + " lies on a cycle of odd length. Choose another order.");
    }
    if (forSearch == null) {
      return Orders.sortedBy(graph.nodeCount(), node -> components.isOdd[node] ? 1 : 0);
    }
    int[] order = SideChoice.anyOrder(graph.ranked(), forSearch);
    if (order == null) {
      int[] bySide = Orders.sortedBy(graph.nodeCount(), node -> components.isOdd[node] ? 1 : 0);
      throw new IllegalArgumentException(
          "No separated order keeps these constraints: only one group can hold nodes of both sides,"
              + " the first and the last node need different sides, and a directed order needs all"
              + " sources on one. With the sides in input order, "
              + constraints.breach(graph, bySide)
              + ". Drop a constraint, or choose another order.");
    }
    return order;
  }
}
