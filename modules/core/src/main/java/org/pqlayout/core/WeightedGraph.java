package org.pqlayout.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * An immutable undirected multigraph with a finite weight on each edge. Parallel edges and
 * self-loops are kept. Weights are compared at full double precision, and 0.0 equals -0.0.
 */
public final class WeightedGraph {
  /** Null where each node's id is its number. */
  private final String[] ids;

  private final double[] weights;
  private final RankedGraph ranked;
  private volatile Map<String, Integer> nodeById;

  private WeightedGraph(
      int nodeCount, String[] ids, int[] sources, int[] targets, double[] weights) {
    if (nodeCount < 0 || sources.length != weights.length || targets.length != weights.length) {
      throw new IllegalArgumentException(
          "Give a node count of 0 or more, and one source, target and weight for each edge.");
    }
    for (int edge = 0; edge < weights.length; edge++) {
      Objects.checkIndex(sources[edge], nodeCount);
      Objects.checkIndex(targets[edge], nodeCount);
      if (!Double.isFinite(weights[edge])) {
        throw new IllegalArgumentException(
            "The edge from "
                + idIn(ids, sources[edge])
                + " to "
                + idIn(ids, targets[edge])
                + " weighs "
                + weights[edge]
                + ". Give it a finite weight.");
      }
    }
    this.ids = ids;
    this.weights = weights;
    this.ranked = RankedGraph.ofWeights(nodeCount, sources, targets, weights);
  }

  /** Starts an empty graph. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the graph on nodes "0", "1", … with one edge for each index of the arrays.
   *
   * @throws IllegalArgumentException if a weight is NaN or infinite
   */
  public static WeightedGraph of(int nodeCount, int[] sources, int[] targets, double[] weights) {
    return new WeightedGraph(nodeCount, null, sources.clone(), targets.clone(), weights.clone());
  }

  /** Returns the number of nodes, isolated ones included. */
  public int nodeCount() {
    return ranked.nodeCount;
  }

  /** Returns the number of edges, self-loops included. */
  public int edgeCount() {
    return weights.length;
  }

  /** Returns the node's id, which is unique in this graph. */
  public String id(int node) {
    return idIn(ids, Objects.checkIndex(node, nodeCount()));
  }

  /** Returns the node with this id, or -1 if there is none. */
  public int indexOf(String id) {
    Map<String, Integer> index = nodeById;
    if (index == null) {
      index = new HashMap<>();
      for (int node = 0; node < nodeCount(); node++) {
        index.put(id(node), node);
      }
      nodeById = index;
    }
    return index.getOrDefault(id, -1);
  }

  /** Returns the end that was given first. Direction plays no part in a layout. */
  public int source(int edge) {
    return ranked.source[edge];
  }

  /** Returns the end that was given second. */
  public int target(int edge) {
    return ranked.target[edge];
  }

  /** Returns the other end of an edge of {@code node}. */
  public int opposite(int edge, int node) {
    return source(edge) == node ? target(edge) : source(edge);
  }

  /** Returns the edge's key in its queue: the lightest edge is pulled first. */
  public double weight(int edge) {
    return weights[edge];
  }

  /** Returns how many distinct weights are lighter than this edge's, or -1 for a self-loop. */
  public int rank(int edge) {
    return ranked.rank[edge];
  }

  /** Returns the number of distinct weights, self-loops left out. */
  public int distinctWeights() {
    return ranked.rankCount;
  }

  /** Tells whether both ends are the same node. A self-loop is on no page. */
  public boolean isLoop(int edge) {
    return source(edge) == target(edge);
  }

  /** Returns the number of self-loops. */
  public int loopCount() {
    return edgeCount() - ranked.arcCount();
  }

  /** Counts, in linear time, the edges that repeat a pair of distinct nodes in either direction. */
  public int parallelEdgeCount() {
    int[] lastSeenFrom = new int[nodeCount()];
    Arrays.fill(lastSeenFrom, -1);
    int repeats = 0;
    for (int node = 0; node < nodeCount(); node++) {
      for (int slot = ranked.first[node]; slot < ranked.first[node + 1]; slot++) {
        int other = ranked.neighbourAt[slot];
        if (other > node && lastSeenFrom[other] == node) {
          repeats++;
        }
        lastSeenFrom[other] = node;
      }
    }
    return repeats;
  }

  /** Returns the number of the node's edges, self-loops left out. */
  public int degree(int node) {
    return ranked.degree(node);
  }

  /** Returns one of the node's edges, heaviest first, for an index below its {@link #degree}. */
  public int incidentEdge(int node, int index) {
    return ranked.edgeAt[ranked.first[node] + Objects.checkIndex(index, degree(node))];
  }

  /** Returns the same nodes and edges with other weights, one for each edge. */
  public WeightedGraph withWeights(double[] newWeights) {
    return new WeightedGraph(nodeCount(), ids, ranked.source, ranked.target, newWeights.clone());
  }

  /**
   * Returns the graph of these edges and their ends. Its edge i is {@code edges[i]}. Its nodes keep
   * their ids and stand in the order in which the edges first name them.
   */
  public WeightedGraph subgraph(int[] edges) {
    Builder part = builder();
    for (int edge : edges) {
      part.addEdge(id(source(edge)), id(target(edge)), weight(edge));
    }
    return part.build();
  }

  RankedGraph ranked() {
    return ranked;
  }

  /** Names an edge in a message. */
  String describe(int edge) {
    return id(source(edge)) + " - " + id(target(edge)) + " (weight " + weight(edge) + ")";
  }

  private static String idIn(String[] ids, int node) {
    return ids == null ? Integer.toString(node) : ids[node];
  }

  @Override
  public String toString() {
    return nodeCount() + " nodes, " + edgeCount() + " edges";
  }

  /** Collects nodes and edges, and numbers each from 0 as they come. */
  public static final class Builder {
    private static final int FIRST_CAPACITY = 16;

    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> nodeById = new HashMap<>();
    private int[] sources = new int[FIRST_CAPACITY];
    private int[] targets = new int[FIRST_CAPACITY];
    private double[] weights = new double[FIRST_CAPACITY];
    private int edgeCount;

    private Builder() {}

    /** Returns the number of the node with this id, after adding it if it is new. */
    public int addNode(String id) {
      Integer known = nodeById.putIfAbsent(Objects.requireNonNull(id, "id"), ids.size());
      if (known != null) {
        return known;
      }
      ids.add(id);
      return ids.size() - 1;
    }

    /** Adds an edge, and its ends if they are new. Returns the edge's number. */
    public int addEdge(String source, String target, double weight) {
      return addEdge(addNode(source), addNode(target), weight);
    }

    /** Adds an edge between two nodes that were added before. Returns the edge's number. */
    public int addEdge(int source, int target, double weight) {
      if (edgeCount == weights.length) {
        sources = Arrays.copyOf(sources, 2 * edgeCount);
        targets = Arrays.copyOf(targets, 2 * edgeCount);
        weights = Arrays.copyOf(weights, 2 * edgeCount);
      }
      sources[edgeCount] = Objects.checkIndex(source, ids.size());
      targets[edgeCount] = Objects.checkIndex(target, ids.size());
      weights[edgeCount] = weight;
      return edgeCount++;
    }

    /**
     * Returns the graph so far.
     *
     * @throws IllegalArgumentException if a weight is NaN or infinite
     */
    public WeightedGraph build() {
      return new WeightedGraph(
          ids.size(),
          ids.toArray(new String[0]),
          Arrays.copyOf(sources, edgeCount),
          Arrays.copyOf(targets, edgeCount),
          Arrays.copyOf(weights, edgeCount));
    }
  }
}
