package org.pqlayout.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.WeightedPseudograph;

/**
 * A snapshot of a JGraphT graph that translates layouts to and from its own vertices and edges.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class JGraphTAdapter<V, E> {
  private final List<V> vertices;
  private final List<E> edges;
  private final Map<V, Integer> nodeOf = new HashMap<>();
  private final WeightedGraph graph;

  private JGraphTAdapter(Graph<V, E> source) {
    vertices = new ArrayList<>(source.vertexSet());
    edges = new ArrayList<>(source.edgeSet());
    WeightedGraph.Builder builder = WeightedGraph.builder();
    for (V vertex : vertices) {
      int node = nodeOf.size();
      // Different vertices may print alike, and must not become one node.
      String id = String.valueOf(vertex);
      while (builder.addNode(id) != node) {
        id += "#" + node;
      }
      nodeOf.put(vertex, node);
    }
    for (E edge : edges) {
      builder.addEdge(
          nodeOf.get(source.getEdgeSource(edge)),
          nodeOf.get(source.getEdgeTarget(edge)),
          source.getEdgeWeight(edge));
    }
    graph = builder.build();
  }

  /**
   * Copies every vertex and edge, directed or not, in the order of the graph's own sets.
   *
   * @throws IllegalArgumentException if a weight is NaN or infinite
   */
  public static <V, E> JGraphTAdapter<V, E> of(Graph<V, E> source) {
    return new JGraphTAdapter<>(source);
  }

  /** Returns a JGraphT copy whose vertices are the ids and whose edges are the edge numbers. */
  public static Graph<String, Integer> toJGraphT(WeightedGraph source) {
    Graph<String, Integer> copy = new WeightedPseudograph<>(null, null);
    IntStream.range(0, source.nodeCount()).forEach(node -> copy.addVertex(source.id(node)));
    for (int edge = 0; edge < source.edgeCount(); edge++) {
      copy.addEdge(source.id(source.source(edge)), source.id(source.target(edge)), edge);
      copy.setEdgeWeight(edge, source.weight(edge));
    }
    return copy;
  }

  /** Returns the graph to lay out. */
  public WeightedGraph graph() {
    return graph;
  }

  /** Returns the vertices from left to right. */
  public List<V> order(PqLayout layout) {
    return pick(vertices, ofThisGraph(layout).order());
  }

  /** Returns each edge's page, counted from 1; 0 for a self-loop. */
  public Map<E, Integer> pages(PqLayout layout) {
    ofThisGraph(layout);
    Map<E, Integer> pages = new LinkedHashMap<>();
    edges.forEach(edge -> pages.put(edge, layout.page(pages.size())));
    return pages;
  }

  /** Translates edge numbers, such as those of an inversion or a witness. */
  public List<E> edges(int[] numbers) {
    return pick(edges, numbers);
  }

  /** Translates vertices to node numbers, as {@link LayoutOptions#withFixedOrder} takes them. */
  public int[] nodes(List<V> order) {
    return order.stream().mapToInt(vertex -> nodeOf.getOrDefault(vertex, -1)).toArray();
  }

  /** Validates an order and pages from elsewhere, as {@link PqLayout#of} does. */
  public PqLayout layout(List<V> order, Map<E, Integer> pages) {
    return PqLayout.of(
        graph,
        nodes(order),
        edges.stream().mapToInt(edge -> pages.getOrDefault(edge, 0)).toArray());
  }

  private PqLayout ofThisGraph(PqLayout layout) {
    if (layout.graph() != graph) {
      throw new IllegalArgumentException("The layout is of another graph. Lay out graph() first.");
    }
    return layout;
  }

  private static <T> List<T> pick(List<T> all, int[] numbers) {
    List<T> picked = new ArrayList<>();
    IntStream.of(numbers).forEach(number -> picked.add(all.get(number)));
    return picked;
  }
}
