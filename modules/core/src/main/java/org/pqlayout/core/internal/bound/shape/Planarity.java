package org.pqlayout.core.internal.bound.shape;

import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.SimpleGraph;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * JGraphT's planarity test, for a graph without parallel arcs. A graph is outerplanar if it stays
 * planar with an apex, a new node joined to all others. Linear time.
 */
final class Planarity {
  private final RankedGraph graph;
  private final Graph<Integer, Integer> copy = new SimpleGraph<>(null, null, false);
  private final BoyerMyrvoldPlanarityInspector<Integer, Integer> inspector;

  Planarity(RankedGraph graph, boolean hasApex) {
    this.graph = graph;
    IntStream.rangeClosed(0, graph.nodeCount).forEach(copy::addVertex);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      copy.addEdge(graph.source[edge], graph.target[edge], edge);
    }
    for (int node = 0; hasApex && node < graph.nodeCount; node++) {
      copy.addEdge(node, graph.nodeCount, graph.edgeCount() + node);
    }
    inspector = new BoyerMyrvoldPlanarityInspector<>(copy);
  }

  boolean holds() {
    return inspector.isPlanar();
  }

  /** Returns the nodes as they lie around the apex. No two arcs cross in that order. */
  int[] rim() {
    return inspector.getEmbedding().getEdgesAround(graph.nodeCount).stream()
        .mapToInt(spoke -> Graphs.getOppositeVertex(copy, spoke, graph.nodeCount))
        .toArray();
  }

  /** Returns arcs that alone fail the test: Kuratowski's subgraph, less the apex. */
  int[] obstruction() {
    return inspector.getKuratowskiSubdivision().edgeSet().stream()
        .mapToInt(Integer::intValue)
        .filter(edge -> edge < graph.edgeCount())
        .sorted()
        .toArray();
  }
}
