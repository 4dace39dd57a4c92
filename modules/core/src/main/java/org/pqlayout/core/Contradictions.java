package org.pqlayout.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pqlayout.core.internal.spine.Digraph;

/**
 * Finds the reason why no order keeps some constraints, whose pairs are the graph's edges.
 *
 * <p>An order exists exactly if the edges have no cycle, have none once each group is one node, and
 * nothing must stand outside a pin or its group. Near-linear time.
 */
final class Contradictions {
  private static final int MOST_STEPS_NAMED = 12;

  private final WeightedGraph graph;
  private final OrderConstraints constraints;

  private Contradictions(WeightedGraph graph, OrderConstraints constraints) {
    this.graph = graph;
    this.constraints = constraints;
  }

  /** Throws an {@link IllegalArgumentException} with the reason, if there is one. */
  static void refuse(WeightedGraph graph, OrderConstraints constraints) {
    constraints.requireNodesOf(graph);
    Contradictions search = new Contradictions(graph, constraints);
    int[] block = IntStream.range(0, graph.nodeCount()).toArray();
    for (int[] group : constraints.groups()) {
      Arrays.stream(group).forEach(node -> block[node] = group[0]);
    }
    search.refuseCycles(block);
    search.refusePins(block);
  }

  private void refuseCycles(int[] block) {
    List<Integer> cycle = cycleOfPairs(node -> node);
    if (!cycle.isEmpty()) {
      throw new IllegalArgumentException(
          "A directed order needs a graph without cycles, but this one has "
              + named(cycle.stream().map(pair -> graph.id(constraints.earlier(pair))), " -> ")
              + " -> "
              + graph.id(constraints.earlier(cycle.get(0)))
              + ". Remove or reverse one of these edges, or choose another order.");
    }
    cycle = cycleOfPairs(node -> block[node]);
    if (!cycle.isEmpty()) {
      throw new IllegalArgumentException(
          "The groups cannot stand together in a directed order, because the edges "
              + named(cycle.stream().map(this::edge), ", ")
              + " lead out of a group and back into it. Change the groups, or choose another"
              + " order.");
    }
  }

  private static String named(Stream<String> steps, String separator) {
    List<String> all = steps.collect(Collectors.toList());
    if (all.size() > MOST_STEPS_NAMED) {
      int more = all.size() - MOST_STEPS_NAMED + 1;
      all.subList(MOST_STEPS_NAMED - 2, all.size() - 1).clear();
      all.add(MOST_STEPS_NAMED - 2, "(" + more + " more)");
    }
    return String.join(separator, all);
  }

  private String edge(int pair) {
    return graph.id(constraints.earlier(pair)) + " -> " + graph.id(constraints.later(pair));
  }

  /** Returns the pairs along a cycle, after each node has become the given one. */
  private List<Integer> cycleOfPairs(IntUnaryOperator merged) {
    int[] pairs = IntStream.range(0, constraints.beforeCount()).toArray();
    int[] from = Arrays.stream(pairs).map(constraints::earlier).map(merged).toArray();
    int[] to = Arrays.stream(pairs).map(constraints::later).map(merged).toArray();
    boolean[] sorted = new boolean[graph.nodeCount()];
    for (int node : new Digraph(sorted.length, from, to).sorted(new double[sorted.length])) {
      sorted[node] = true;
    }
    // Every node that could not be sorted waits for another such node.
    int[] waitsFor = new int[sorted.length];
    int node = -1;
    for (int pair = pairs.length - 1; pair >= 0; pair--) {
      if (!sorted[from[pair]] && from[pair] != to[pair]) {
        waitsFor[to[pair]] = pair;
        node = from[pair];
      }
    }
    List<Integer> cycle = new ArrayList<>();
    if (node >= 0) {
      for (boolean[] seen = new boolean[sorted.length]; !seen[node]; node = from[waitsFor[node]]) {
        seen[node] = true;
      }
      for (int at = node; cycle.isEmpty() || at != node; at = from[waitsFor[at]]) {
        cycle.add(waitsFor[at]);
      }
      Collections.reverse(cycle);
    }
    return cycle;
  }

  private void refusePins(int[] block) {
    int first = constraints.first().orElse(-1);
    int last = constraints.last().orElse(-1);
    if (first >= 0 && first == last && block.length > 1) {
      throw new IllegalArgumentException(
          graph.id(first) + " cannot be both first and last. Pin two different nodes.");
    }
    for (int node = 0; node < block.length && first >= 0 && last >= 0; node++) {
      if (block[first] == block[last] && block[node] != block[first]) {
        throw new IllegalArgumentException(
            graph.id(first)
                + " and "
                + graph.id(last)
                + " cannot be first and last, because they are of one group and "
                + graph.id(node)
                + " is not. Pin nodes of different groups.");
      }
    }
    for (int pair = 0; pair < constraints.beforeCount(); pair++) {
      int from = constraints.earlier(pair);
      int to = constraints.later(pair);
      boolean betweenBlocks = block[from] != block[to];
      if (to == first || first >= 0 && betweenBlocks && block[to] == block[first]) {
        throw pinAgainstEdge(first, "first", pair, to == first ? "into it" : "into its group");
      }
      if (from == last || last >= 0 && betweenBlocks && block[from] == block[last]) {
        throw pinAgainstEdge(last, "last", pair, from == last ? "out of it" : "out of its group");
      }
    }
  }

  private IllegalArgumentException pinAgainstEdge(int node, String end, int pair, String way) {
    return new IllegalArgumentException(
        graph.id(node)
            + " cannot be "
            + end
            + " in a directed order, because the edge "
            + edge(pair)
            + " leads "
            + way
            + ". Pin another node, or choose another order.");
  }
}
