package org.pqlayout.bridge.internal;

import java.util.Arrays;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.ResultColumns;

/** The nodes and edges that a result speaks of, in the graph's order. Made under a lock. */
public final class Coverage {
  public final GraphModel model;
  public final Node[] nodes;
  public final Edge[] edges;
  public final int nodesInGraph;
  public final int edgesInGraph;
  private final int[] nodeByStoreId;
  private final int[] edgeByStoreId;

  private Coverage(GraphModel model, Node[] nodes, Edge[] edges) {
    this.model = model;
    this.nodes = nodes;
    this.edges = edges;
    this.nodesInGraph = model.getGraph().getNodeCount();
    this.edgesInGraph = model.getGraph().getEdgeCount();
    this.nodeByStoreId = byStoreId(nodes, model.getMaxNodeStoreId());
    this.edgeByStoreId = byStoreId(edges, model.getMaxEdgeStoreId());
  }

  public static Coverage whole(GraphModel model) {
    return of(model, model.getGraph());
  }

  public static Coverage visible(GraphModel model) {
    return of(model, model.getGraphVisible());
  }

  /** Returns the elements that have a value in the result's columns. */
  public static Coverage marked(GraphModel model) {
    Column order = model.getNodeTable().getColumn(ResultColumns.ORDER);
    Column inversion = model.getEdgeTable().getColumn(ResultColumns.INVERSION);
    Graph graph = model.getGraph();
    return new Coverage(
        model,
        Arrays.stream(graph.getNodes().toArray())
            .filter(node -> isFilled(node, order))
            .toArray(Node[]::new),
        Arrays.stream(graph.getEdges().toArray())
            .filter(edge -> isFilled(edge, inversion))
            .filter(edge -> isFilled(edge.getSource(), order) && isFilled(edge.getTarget(), order))
            .toArray(Edge[]::new));
  }

  public boolean isWhole() {
    return nodes.length == nodesInGraph && edges.length == edgesInGraph;
  }

  public int indexOf(Node node) {
    return indexOf(node, nodes, nodeByStoreId);
  }

  public int indexOf(Edge edge) {
    return indexOf(edge, edges, edgeByStoreId);
  }

  /** Returns whether the graph has its old size and still holds these very objects. */
  public boolean isIntact() {
    return model.getGraph().getNodeCount() == nodesInGraph
        && model.getGraph().getEdgeCount() == edgesInGraph
        && Arrays.stream(nodes).allMatch(node -> indexOf(node) >= 0)
        && Arrays.stream(edges).allMatch(edge -> indexOf(edge) >= 0);
  }

  private static Coverage of(GraphModel model, Graph graph) {
    return new Coverage(model, graph.getNodes().toArray(), graph.getEdges().toArray());
  }

  private static boolean isFilled(Element element, Column column) {
    return column != null && element.getAttribute(column) != null;
  }

  private static int[] byStoreId(Element[] elements, int maxStoreId) {
    int[] indices = new int[maxStoreId + 1];
    Arrays.fill(indices, -1);
    for (int i = 0; i < elements.length; i++) {
      indices[elements[i].getStoreId()] = i;
    }
    return indices;
  }

  /** Gephi reuses the store ids of deleted elements, so identity has the last word. */
  private static int indexOf(Element element, Element[] elements, int[] byStoreId) {
    int storeId = element.getStoreId();
    int index = storeId >= 0 && storeId < byStoreId.length ? byStoreId[storeId] : -1;
    return index >= 0 && elements[index] == element ? index : -1;
  }
}
