package org.pqlayout.core.internal.order;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.pqlayout.core.internal.spine.Formula;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * The allowed orders as clauses, over a variable for each pair of nodes. A fixed order needs none.
 */
public final class OrderClauses {
  private final OrderSpace orders;
  private final RankedGraph graph;
  private final Formula formula;
  private final int firstVariable;

  /** Writes the clauses. */
  public OrderClauses(OrderSpace orders, Formula formula) {
    this.orders = orders;
    this.formula = formula;
    graph = orders.graph;
    firstVariable =
        formula.newVariables(orders.isFixed() ? 0 : graph.nodeCount * (graph.nodeCount - 1) / 2);
    if (!orders.isFixed()) {
      forbidCyclicOrders();
    }
    if (orders.isSeparated()) {
      separateSides();
    }
    if (orders.constraints != null) {
      keep(orders.constraints);
    }
  }

  /** Returns about how many clauses these orders take. */
  public static double size(OrderSpace orders) {
    return orders.isFixed() ? 0 : Math.pow(orders.graph.nodeCount, 3) / 3;
  }

  /** Returns the literal that says that a node stands before another. */
  public int before(int node, int other) {
    if (orders.isFixed()) {
      return orders.isFixedBefore(node, other) ? Formula.TRUE : -Formula.TRUE;
    }
    return node > other ? -before(other, node) : firstVariable + other * (other - 1) / 2 + node;
  }

  /** Reads the order out of a satisfying assignment. */
  public int[] read(IntPredicate isTrue) {
    if (orders.isFixed()) {
      return orders.fixedOrder();
    }
    int[] order = new int[graph.nodeCount];
    for (int node = 0; node < graph.nodeCount; node++) {
      int position = 0;
      for (int other = 0; other < graph.nodeCount; other++) {
        if (other != node && isTrue.test(Math.abs(before(other, node))) == other < node) {
          position++;
        }
      }
      order[position] = node;
    }
    return order;
  }

  /**
   * Keeps one of the orders that stacks and queues cannot tell apart. Twins, which have the same
   * neighbours, may trade places, an order may be mirrored, and one for stacks may begin anywhere.
   */
  public void breakSymmetries(boolean isCyclic) {
    int[] byDegree = Orders.sortedBy(graph.nodeCount, node -> -graph.degree(node));
    boolean[] hasTwin = new boolean[graph.nodeCount];
    for (int i = 0; i < byDegree.length; i++) {
      int node = byDegree[i];
      for (int j = i - 1; j >= 0 && graph.degree(byDegree[j]) == graph.degree(node); j--) {
        if (Arrays.equals(neighboursBut(node, byDegree[j]), neighboursBut(byDegree[j], node))) {
          formula.add(before(byDegree[j], node));
          hasTwin[node] = true;
          hasTwin[byDegree[j]] = true;
        }
      }
      if (isCyclic && i > 0) {
        formula.add(before(byDegree[0], node));
      }
    }
    int[] single =
        Arrays.stream(byDegree).skip(isCyclic ? 1 : 0).filter(node -> !hasTwin[node]).toArray();
    if (single.length > 1) {
      formula.add(before(single[0], single[1]));
    }
  }

  private int[] neighboursBut(int node, int other) {
    return Arrays.stream(graph.neighbourAt, graph.first[node], graph.first[node + 1])
        .filter(neighbour -> neighbour != other)
        .sorted()
        .toArray();
  }

  private void forbidCyclicOrders() {
    for (int a = 0; a < graph.nodeCount; a++) {
      for (int b = 0; b < a; b++) {
        for (int c = 0; c < b; c++) {
          formula.add(before(a, b), before(b, c), before(c, a));
          formula.add(-before(a, b), -before(b, c), -before(c, a));
        }
      }
    }
  }

  /** A node outside a group is on the same side of all its members. */
  private void keep(Constraints constraints) {
    int[] lastOfBlock = new int[constraints.blockSize.length];
    Arrays.fill(lastOfBlock, -1);
    for (int node = 0; node < graph.nodeCount; node++) {
      for (int slot = constraints.after.first[node];
          slot < constraints.after.first[node + 1];
          slot++) {
        formula.add(before(node, constraints.after.head[slot]));
      }
      int block = constraints.blockOf[node];
      for (int other = 0; other < graph.nodeCount && lastOfBlock[block] >= 0; other++) {
        if (constraints.blockOf[other] != block) {
          formula.add(before(node, other), -before(lastOfBlock[block], other));
          formula.add(-before(node, other), before(lastOfBlock[block], other));
        }
      }
      lastOfBlock[block] = node;
    }
  }

  private void separateSides() {
    int onRightSide = formula.newVariables(graph.nodeCount);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.rank[edge] >= 0) {
        formula.add(onRightSide + graph.source[edge], onRightSide + graph.target[edge]);
        formula.add(-onRightSide - graph.source[edge], -onRightSide - graph.target[edge]);
      }
    }
    for (int a = 0; a < graph.nodeCount; a++) {
      for (int b = 0; b < graph.nodeCount; b++) {
        if (a != b) {
          formula.add(onRightSide + a, -onRightSide - b, before(a, b));
        }
      }
    }
  }
}
