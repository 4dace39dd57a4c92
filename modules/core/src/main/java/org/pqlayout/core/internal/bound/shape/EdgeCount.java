package org.pqlayout.core.internal.bound.shape;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.method.Witness;
import org.pqlayout.core.internal.spine.Components;
import org.pqlayout.core.internal.spine.Degeneracy;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.Subgraph;

/**
 * How many pairs of nodes some stacks or queues can join. The limits are those of Bernhart and
 * Kainen for stacks, and of Dujmović and Wood for queues and for separated orders.
 */
public final class EdgeCount {
  private EdgeCount() {}

  /** Returns a number that no layout of so many nodes on so many pages exceeds. */
  static long most(Problem problem, long nodes, long pages) {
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
   * Returns the core whose count proves the most pages, the smallest on a tie. Linear time.
   *
   * @param graph some arcs of the problem, none of them parallel, and at least one
   * @param peeling their {@link Degeneracy} order
   */
  static Witness ofDensestCore(Problem problem, RankedGraph graph, int[] peeling) {
    Cores cores = new Cores(graph, peeling);
    int pages = 0;
    int needed = 0;
    for (int nodes = 1; nodes <= graph.nodeCount; nodes++) {
      for (; cores.edgesAmong[nodes] > most(problem, nodes, pages); pages++) {
        needed = cores.edgesAmong[nodes];
      }
    }
    return new Witness(pages, Arrays.copyOf(cores.edges, needed), 0);
  }

  /** Returns a number of edges that some pages must leave out of a problem, by the best core. */
  public static int excess(Problem problem, int pages) {
    RankedGraph graph = new Subgraph(problem.graph, problem.graph.simpleArcs()).graph;
    Cores cores = new Cores(graph, Degeneracy.order(graph));
    boolean[] isOdd = new Components(graph).isOdd;
    boolean keepsPlanarBipartite =
        problem.rule.kind == PageRule.STACK
            && pages <= 2
            && IntStream.range(0, graph.edgeCount())
                .allMatch(edge -> isOdd[graph.source[edge]] != isOdd[graph.target[edge]]);
    long excess = 0;
    for (int nodes = 3; nodes <= graph.nodeCount; nodes++) {
      // By Euler's formula, where each face has four sides or more.
      long inThePlane = keepsPlanarBipartite ? 2L * nodes - 4 : Long.MAX_VALUE;
      long most = Math.min(inThePlane, most(problem, nodes, pages));
      excess = Math.max(excess, cores.edgesAmong[nodes] - most);
    }
    return (int) excess;
  }

  /** The subgraphs that remain as a node of the least degree is dropped again and again. */
  private static final class Cores {
    /** Each core's edges come before those of the next larger one. */
    final int[] edges;

    /** The number of edges in the core of each number of nodes. */
    final int[] edgesAmong;

    Cores(RankedGraph graph, int[] peeling) {
      int[] densestFirst = Orders.reversed(peeling);
      int[] turn = Orders.positions(densestFirst, graph.nodeCount);
      edges = new int[graph.edgeCount()];
      edgesAmong = new int[graph.nodeCount + 1];
      int count = 0;
      for (int i = 0; i < turn.length; i++) {
        int node = densestFirst[i];
        for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
          if (turn[graph.neighbourAt[slot]] < i) {
            edges[count++] = graph.edgeAt[slot];
          }
        }
        edgesAmong[i + 1] = count;
      }
    }
  }
}
