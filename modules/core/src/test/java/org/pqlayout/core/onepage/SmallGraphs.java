package org.pqlayout.core.onepage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Orders;

/** Enumerates connected graphs up to isomorphism, and writes others down in few letters. */
public final class SmallGraphs {
  private static final List<List<WeightedGraph>> BY_SIZE = new ArrayList<>();

  private SmallGraphs() {}

  /** Returns every connected graph on so many nodes, once. */
  public static synchronized List<WeightedGraph> connected(int nodes) {
    while (BY_SIZE.size() < nodes) {
      BY_SIZE.add(
          BY_SIZE.isEmpty() ? List.of(decode(1, 0)) : extend(BY_SIZE.get(BY_SIZE.size() - 1)));
    }
    return BY_SIZE.get(nodes - 1);
  }

  /** Returns every graph that has one node more, with at least one edge, than one of these. */
  static List<WeightedGraph> extend(List<WeightedGraph> graphs) {
    int added = graphs.get(0).nodeCount();
    TreeSet<Long> codes = new TreeSet<>();
    for (WeightedGraph graph : graphs) {
      for (int neighbours = 1; neighbours < 1 << added; neighbours++) {
        int[] rows = new int[added + 1];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
          rows[graph.source(edge)] |= 1 << graph.target(edge);
          rows[graph.target(edge)] |= 1 << graph.source(edge);
        }
        rows[added] = neighbours;
        for (int node = 0; node < added; node++) {
          rows[node] |= (neighbours >> node & 1) << added;
        }
        codes.add(canonicalCode(rows));
      }
    }
    return codes.stream().map(code -> decode(added + 1, code)).toList();
  }

  /** The least adjacency code over the orders that sort the nodes by an invariant colour. */
  private static long canonicalCode(int[] rows) {
    long[] colour = new long[rows.length];
    for (int round = 0; round < 3; round++) {
      long[] before = colour.clone();
      for (int node = 0; node < rows.length; node++) {
        for (int rest = rows[node]; rest != 0; rest &= rest - 1) {
          colour[node] +=
              new SplittableRandom(before[Integer.numberOfTrailingZeros(rest)]).nextLong();
        }
      }
    }
    long[] sorted = colour.clone();
    Arrays.sort(sorted);
    return leastCode(rows, colour, sorted, new int[rows.length], 0, 0);
  }

  private static long leastCode(
      int[] rows, long[] colour, long[] sorted, int[] order, int used, long code) {
    int position = Integer.bitCount(used);
    long least = position == rows.length ? code : Long.MAX_VALUE;
    for (int node = 0; node < rows.length; node++) {
      if ((used >> node & 1) == 0 && colour[node] == sorted[position]) {
        order[position] = node;
        long longer = code;
        for (int earlier = 0; earlier < position; earlier++) {
          longer = longer << 1 | rows[node] >> order[earlier] & 1;
        }
        least = Math.min(least, leastCode(rows, colour, sorted, order, used | 1 << node, longer));
      }
    }
    return least;
  }

  private static WeightedGraph decode(int nodes, long code) {
    WeightedGraph.Builder graph = WeightedGraph.builder();
    int bit = nodes * (nodes - 1) / 2;
    for (int node = 0; node < nodes; node++) {
      graph.addNode("n" + node);
      for (int earlier = 0; earlier < node; earlier++) {
        if ((code >> --bit & 1) == 1) {
          graph.addEdge(earlier, node, 1);
        }
      }
    }
    return graph.build();
  }

  /** Reads edges such as "ab=3 bc", where a missing weight is 1 and a lone letter is a node. */
  public static WeightedGraph parse(String edges) {
    WeightedGraph.Builder graph = WeightedGraph.builder();
    for (String word : edges.split(" ")) {
      if (word.length() == 1) {
        graph.addNode(word);
      } else {
        double weight = word.length() > 2 ? Double.parseDouble(word.substring(3)) : 1;
        graph.addEdge(word.substring(0, 1), word.substring(1, 2), weight);
      }
    }
    return graph.build();
  }

  /** Returns the same weighted graph with its nodes and edges renumbered. */
  public static WeightedGraph shuffled(WeightedGraph graph, SplittableRandom random) {
    int[] name = Orders.shuffled(graph.nodeCount(), random);
    int[] edges = Orders.shuffled(graph.edgeCount(), random);
    return WeightedGraph.of(
        graph.nodeCount(),
        Arrays.stream(edges).map(edge -> name[graph.source(edge)]).toArray(),
        Arrays.stream(edges).map(edge -> name[graph.target(edge)]).toArray(),
        Arrays.stream(edges).mapToDouble(graph::weight).toArray());
  }

  /** Returns the graph with weights drawn from so many values around zero. */
  static WeightedGraph withTies(WeightedGraph graph, int values, SplittableRandom random) {
    return graph.withWeights(
        random.ints(graph.edgeCount(), -1, values - 1).asDoubleStream().toArray());
  }

  /** Returns the graphs side by side. */
  static WeightedGraph union(List<WeightedGraph> parts) {
    WeightedGraph.Builder union = WeightedGraph.builder();
    int offset = 0;
    for (WeightedGraph part : parts) {
      IntStream.range(offset, offset + part.nodeCount()).forEach(node -> union.addNode("n" + node));
      for (int edge = 0; edge < part.edgeCount(); edge++) {
        union.addEdge(offset + part.source(edge), offset + part.target(edge), part.weight(edge));
      }
      offset += part.nodeCount();
    }
    return union.build();
  }
}
