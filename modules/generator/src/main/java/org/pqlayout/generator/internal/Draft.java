package org.pqlayout.generator.internal;

import java.awt.Color;
import java.util.function.ObjIntConsumer;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.NodeDraft;
import org.pqlayout.core.WeightedGraph;

/** A generated graph, and how it should look when Gephi opens it. */
final class Draft {
  private static final double NODE_SPACING = 60;
  private static final float NODE_SIZE = 20;
  private static final double SMALLEST_RADIUS = 800;

  /** The Overview overwrites coordinates not far beyond this. */
  private static final double LARGEST_RADIUS = 20_000;

  private final WeightedGraph graph;
  private final double angle;
  private final boolean directed;
  private final ObjIntConsumer<NodeDraft> decoration;

  private Draft(
      WeightedGraph graph, double angle, boolean directed, ObjIntConsumer<NodeDraft> decoration) {
    this.graph = graph;
    this.angle = angle;
    this.directed = directed;
    this.decoration = decoration;
  }

  /** Puts the nodes on a circle. */
  static Draft of(WeightedGraph graph) {
    return new Draft(graph, 2 * Math.PI, false, (draft, node) -> {});
  }

  /** Puts the nodes on a half circle, where they run from left to right and no edge is hidden. */
  static Draft inOrder(WeightedGraph graph) {
    return inOrder(graph, false, (draft, node) -> {});
  }

  static Draft inOrder(
      WeightedGraph graph, boolean directed, ObjIntConsumer<NodeDraft> decoration) {
    return new Draft(graph, Math.PI, directed, decoration);
  }

  void loadInto(ContainerLoader container) {
    container.setEdgeDefault(
        directed ? EdgeDirectionDefault.DIRECTED : EdgeDirectionDefault.UNDIRECTED);
    // By default Gephi sums parallel edges.
    container.setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
    container.setAutoScale(false);
    NodeDraft[] nodes = new NodeDraft[graph.nodeCount()];
    double radius =
        Math.min(Math.max(NODE_SPACING * nodes.length / angle, SMALLEST_RADIUS), LARGEST_RADIUS);
    for (int node = 0; node < nodes.length; node++) {
      double turn = angle * (node + 0.5) / nodes.length;
      nodes[node] = container.factory().newNodeDraft(graph.id(node));
      nodes[node].setX((float) (-radius * Math.cos(turn)));
      nodes[node].setY((float) (radius * Math.sin(turn)));
      nodes[node].setSize(NODE_SIZE);
      nodes[node].setColor(Color.GRAY);
      decoration.accept(nodes[node], node);
      container.addNode(nodes[node]);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      EdgeDraft draft = container.factory().newEdgeDraft(Integer.toString(edge));
      draft.setSource(nodes[graph.source(edge)]);
      draft.setTarget(nodes[graph.target(edge)]);
      draft.setWeight(graph.weight(edge));
      container.addEdge(draft);
    }
  }
}
