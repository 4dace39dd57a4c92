package org.pqlayout.core.bounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.onepage.internal.SimpleGraph;

/**
 * A row of bags of nodes, in which each node fills a run of bags and the ends of each edge share
 * one. Immutable, and always valid. {@link UpperBounds#of(PathDecomposition)} makes it a layout.
 */
public final class PathDecomposition {
  private final WeightedGraph graph;
  private final int[] firstBag;
  private final int[] lastBag;
  private final int bagCount;
  private final int width;

  private PathDecomposition(WeightedGraph graph, int[] firstBag, int[] lastBag, int bagCount) {
    this.graph = graph;
    this.firstBag = firstBag;
    this.lastBag = lastBag;
    this.bagCount = bagCount;
    int[] growth = new int[bagCount + 1];
    for (int node = 0; node < firstBag.length; node++) {
      growth[firstBag[node]]++;
      growth[lastBag[node] + 1]--;
    }
    int size = 0;
    int largest = 1;
    for (int change : growth) {
      size += change;
      largest = Math.max(largest, size);
    }
    width = largest - 1;
  }

  /**
   * Validates the caller's bags.
   *
   * @throws IllegalArgumentException naming the node or edge that breaks the definition
   */
  public static PathDecomposition of(WeightedGraph graph, List<int[]> bags) {
    int[] first = new int[graph.nodeCount()];
    int[] last = new int[graph.nodeCount()];
    Arrays.fill(first, -1);
    int index = 0;
    for (int[] bag : bags) {
      for (int node : bag) {
        if (node < 0 || node >= first.length) {
          throw invalid("Bag " + index + " holds node " + node + ", which the graph lacks");
        } else if (first[node] < 0) {
          first[node] = index;
        } else if (last[node] < index - 1) {
          throw invalid("Node " + graph.id(node) + " is missing from bag " + (index - 1));
        }
        last[node] = index;
      }
      index++;
    }
    for (int node = 0; node < first.length; node++) {
      if (first[node] < 0) {
        throw invalid("Node " + graph.id(node) + " is in no bag");
      }
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int source = graph.source(edge);
      int target = graph.target(edge);
      if (last[source] < first[target] || last[target] < first[source]) {
        throw invalid("No bag holds both " + graph.id(source) + " and " + graph.id(target));
      }
    }
    return new PathDecomposition(graph, first, last, index);
  }

  private static IllegalArgumentException invalid(String fault) {
    return new IllegalArgumentException(
        fault + ". Each node must fill a run of bags, and the ends of each edge must share a bag.");
  }

  /**
   * Returns the decomposition with one bag for each position of an order: the node there, and the
   * right ends still awaited after it. Linear time.
   */
  public static PathDecomposition forOrder(WeightedGraph graph, int[] order) {
    int[] position = Orders.positions(order, graph.nodeCount());
    int[] first = position.clone();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int source = graph.source(edge);
      int target = graph.target(edge);
      first[source] = Math.min(first[source], position[target]);
      first[target] = Math.min(first[target], position[source]);
    }
    return new PathDecomposition(graph, first, position, order.length);
  }

  /**
   * Finds a decomposition in linear time: the narrowest for a greedy order, the input order and its
   * reverse. Its width may exceed the pathwidth, which is NP-hard to find.
   */
  public static PathDecomposition find(WeightedGraph graph) {
    SimpleGraph simple = new SimpleGraph(graph);
    return find(graph, simple, new Components(simple));
  }

  static PathDecomposition find(WeightedGraph graph, SimpleGraph simple, Components components) {
    PathDecomposition best = forOrder(graph, NarrowOrder.of(simple, components));
    int[] input = Orders.identity(graph.nodeCount());
    for (int[] order : List.of(input, Orders.reversed(input))) {
      PathDecomposition other = forOrder(graph, order);
      best = other.width < best.width ? other : best;
    }
    return best;
  }

  /** Returns the size of the largest bag, less one. */
  public int width() {
    return width;
  }

  /** Returns the number of bags. */
  public int bagCount() {
    return bagCount;
  }

  /** Lists the nodes of a bag, in time linear in the graph's nodes. */
  public int[] bag(int index) {
    Objects.checkIndex(index, bagCount);
    return IntStream.range(0, firstBag.length)
        .filter(node -> firstBag[node] <= index && index <= lastBag[node])
        .toArray();
  }

  /** Returns the decomposition {@link #forOrder} of the nodes by their last bags. Never wider. */
  PathDecomposition withOneBagPerNode() {
    int[] order =
        IntStream.range(0, lastBag.length)
            .boxed()
            .sorted(Comparator.comparingInt(node -> lastBag[node]))
            .mapToInt(Integer::intValue)
            .toArray();
    return forOrder(graph, order);
  }

  /**
   * Lays out a decomposition that came from {@link #forOrder} on {@link #width} pages, in linear
   * time. Each right end holds a page of its own for as long as it is awaited. Edges with the same
   * right end never conflict, so the weights do not matter.
   */
  PqLayout layout() {
    int[] order = Orders.positions(lastBag, lastBag.length);
    int[] pageOfNode = new int[order.length];
    int[] pageOfEdge = new int[graph.edgeCount()];
    int[] freePages = new int[width];
    int freeCount = 0;
    int pageCount = 0;
    for (int node : order) {
      if (pageOfNode[node] > 0) {
        freePages[freeCount++] = pageOfNode[node];
      }
      for (int i = 0; i < graph.degree(node); i++) {
        int edge = graph.incidentEdge(node, i);
        int other = graph.opposite(edge, node);
        if (lastBag[other] > lastBag[node]) {
          if (pageOfNode[other] == 0) {
            pageOfNode[other] = freeCount > 0 ? freePages[--freeCount] : ++pageCount;
          }
          pageOfEdge[edge] = pageOfNode[other];
        }
      }
    }
    return PqLayout.of(graph, order, pageOfEdge);
  }
}
