package org.pqlayout.core.internal.bound.shape;

import java.util.stream.IntStream;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.method.Witness;
import org.pqlayout.core.internal.spine.Degeneracy;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * How many pairs of nodes some stacks or queues can join. The limits are those of Bernhart and
 * Kainen for stacks, and of Dujmović and Wood for queues and for separated orders.
 */
public final class EdgeCount {
  private EdgeCount() {}

  /** Returns a number that no layout of so many nodes on so many pages exceeds. */
  public static long most(Problem problem, long nodes, long pages) {
    long useful = Math.min(pages, nodes / 2);
    if (problem.orders.isSeparated()) {
      return useful * (nodes - useful);
    }
    if (problem.rule.kind == PageRule.QUEUE || nodes < 3 || pages == 0) {
      return 2 * useful * nodes - useful * (2 * useful + 1);
    }
    return (pages + 1) * nodes - 3 * pages;
  }

  /**
   * Drops a node of the least degree again and again, and returns the subgraph on the way whose
   * count proves the most pages, the smallest on a tie. Linear time.
   *
   * @param graph some arcs of the problem, none of them parallel, and at least one
   */
  public static Witness ofDensestCore(Problem problem, RankedGraph graph) {
    int[] densestFirst = Orders.reversed(Degeneracy.order(graph));
    int[] turn = Orders.positions(densestFirst, graph.nodeCount);
    IntStream.Builder edges = IntStream.builder();
    int count = 0;
    int pages = 0;
    int needed = 0;
    for (int i = 0; i < turn.length; i++) {
      int node = densestFirst[i];
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        if (turn[graph.neighbourAt[slot]] < i) {
          edges.add(graph.edgeAt[slot]);
          count++;
        }
      }
      for (; count > most(problem, i + 1L, pages); pages++) {
        needed = count;
      }
    }
    return new Witness(pages, edges.build().limit(needed).toArray(), 0);
  }
}
