package org.pqlayout.core.onepage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;

/**
 * A forbidden minor inside a graph, with weights under which that graph needs two pages. Immutable.
 *
 * <p>Each node of the minor has a branch set: connected nodes of the graph, shared with no other
 * set. Each edge of the minor is an edge of the graph between two branch sets.
 */
public final class MinorWitness {
  /** Not every light weight would do: that of F4 must lie between those of df and cd. */
  private static final double WEIGHT_INSIDE_BRANCH_SET = 2;

  private final WeightedGraph graph;
  private final ForbiddenMinor minor;
  private final int[][] branchSets;
  private final int[] edges;

  private MinorWitness(Builder builder) {
    graph = builder.graph;
    minor = builder.minor;
    branchSets =
        Arrays.stream(builder.branchSets).map(set -> set.build().toArray()).toArray(int[][]::new);
    edges = IntStream.concat(Arrays.stream(builder.minorEdges), builder.inner.build()).toArray();
  }

  /** Returns which minor it is. */
  public ForbiddenMinor minor() {
    return minor;
  }

  /** Returns the graph's nodes that contract to a node of {@link ForbiddenMinor#graph}. */
  public int[] branchSet(int minorNode) {
    return branchSets[minorNode].clone();
  }

  /** Returns the nodes of all branch sets. */
  public int[] nodes() {
    return Arrays.stream(branchSets).flatMapToInt(Arrays::stream).toArray();
  }

  /**
   * Returns the graph's edges that form the minor: first one for each edge of {@link
   * ForbiddenMinor#graph}, in its order, then those that hold each branch set together.
   */
  public int[] edges() {
    return edges.clone();
  }

  /**
   * Returns a weight for each edge of the graph, such that {@link #edges} alone need two pages. The
   * minor's edges have its weights and those inside a branch set weigh 2. The others could weigh
   * anything, and weigh 1.
   */
  public double[] weights() {
    WeightedGraph shape = minor.graph();
    double[] weights = new double[graph.edgeCount()];
    Arrays.fill(weights, 1);
    for (int i = 0; i < edges.length; i++) {
      weights[edges[i]] = i < shape.edgeCount() ? shape.weight(i) : WEIGHT_INSIDE_BRANCH_SET;
    }
    return weights;
  }

  @Override
  public String toString() {
    return minor + " with branch sets " + Arrays.deepToString(branchSets);
  }

  /**
   * Maps paths of the graph onto the minor. The weights need two pages only because the finders
   * choose where each path is contracted; docs/theory.md has the proofs.
   */
  static final class Builder {
    private final WeightedGraph graph;
    private final ForbiddenMinor minor;
    private final IntStream.Builder[] branchSets;
    private final int[] minorEdges;
    private final IntStream.Builder inner = IntStream.builder();
    private final boolean[] assigned;

    Builder(WeightedGraph graph, ForbiddenMinor minor) {
      this.graph = graph;
      this.minor = minor;
      branchSets = new IntStream.Builder[minor.graph().nodeCount()];
      Arrays.setAll(branchSets, i -> IntStream.builder());
      minorEdges = new int[minor.graph().edgeCount()];
      assigned = new boolean[graph.nodeCount()];
    }

    /** Gives the path's nodes to these letters of the minor; the last letter takes all the rest. */
    Builder map(String letters, int... path) {
      for (int i = 0; i < path.length; i++) {
        int minorNode = letters.charAt(Math.min(i, letters.length() - 1)) - 'a';
        if (!assigned[path[i]]) {
          assigned[path[i]] = true;
          branchSets[minorNode].add(path[i]);
        }
        if (i >= letters.length()) {
          inner.add(edgeBetween(graph, path[i - 1], path[i]));
        } else if (i > 0) {
          int minorEdge = edgeBetween(minor.graph(), letters.charAt(i - 1) - 'a', minorNode);
          minorEdges[minorEdge] = edgeBetween(graph, path[i - 1], path[i]);
        }
      }
      return this;
    }

    private static int edgeBetween(WeightedGraph graph, int node, int neighbour) {
      int index = 0;
      while (graph.opposite(graph.incidentEdge(node, index), node) != neighbour) {
        index++;
      }
      return graph.incidentEdge(node, index);
    }

    MinorWitness build() {
      return new MinorWitness(this);
    }
  }
}
