package org.pqlayout.bridge.shared;

import java.awt.Color;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.weights.shared.Network;

/** Puts a network into an empty Gephi graph, past the import that would merge and drop edges. */
public final class NewGraph {
  private final GraphModel model;
  private final Node[] nodes;
  private final Edge[] edges;

  /** Adds the nodes and edges with their labels, weights and colours. An edge's may be null. */
  public NewGraph(
      GraphModel model,
      Network network,
      ObjIntConsumer<Node> placing,
      IntPredicate isDirected,
      IntFunction<Color> edgeColors) {
    this.model = model;
    WeightedGraph graph = network.graph();
    nodes = new Node[graph.nodeCount()];
    for (int index = 0; index < nodes.length; index++) {
      nodes[index] = model.factory().newNode(graph.id(index));
      nodes[index].setLabel(network.label(index));
      nodes[index].setColor(Objects.requireNonNullElse(network.nodeColor(index), Color.GRAY));
      placing.accept(nodes[index], index);
    }
    edges = new Edge[graph.edgeCount()];
    for (int index = 0; index < edges.length; index++) {
      Node source = nodes[graph.source(index)];
      Node target = nodes[graph.target(index)];
      edges[index] =
          model
              .factory()
              .newEdge(
                  "" + index, source, target, 0, network.weight(index), isDirected.test(index));
      edges[index].setLabel(network.edgeLabel(index));
      // Gephi marks an edge without a colour of its own as fully transparent.
      edges[index].setColor(
          Objects.requireNonNullElse(edgeColors.apply(index), new Color(0, true)));
    }
    model.getGraph().addAllNodes(Arrays.asList(nodes));
    model.getGraph().addAllEdges(Arrays.asList(edges));
  }

  /** Adds a column of the nodes. An empty cell is null. */
  public void addNodeColumn(String name, Class<?> type, IntFunction<Object> cells) {
    add(model.getNodeTable(), nodes, name, type, cells);
  }

  /** Adds a column of the edges. An empty cell is null. */
  public void addEdgeColumn(String name, Class<?> type, IntFunction<Object> cells) {
    add(model.getEdgeTable(), edges, name, type, cells);
  }

  private static void add(
      Table table, Element[] elements, String name, Class<?> type, IntFunction<Object> cells) {
    Column column = table.addColumn(name.toLowerCase(Locale.ROOT), name, type, null);
    for (int row = 0; row < elements.length; row++) {
      Object cell = cells.apply(row);
      if (cell != null) {
        elements[row].setAttribute(column, cell);
      }
    }
  }
}
