package org.pqlayout.bridge;

import java.awt.Color;
import java.util.List;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.SearchListener;
import org.pqlayout.core.WeightedGraph;

/**
 * A Gephi graph's nodes, edges and weights at one moment. Indices are those of {@link #graph()}.
 * Only labels and colours follow later edits. Do not implement this interface: it may grow.
 */
public interface GraphSnapshot {
  /**
   * Reads the visible graph and changes nothing. Under one of the plugin's own filters it reads the
   * graph that the filter's result was made for.
   *
   * @throws BadInputException if there is no node, or the weights or the order cannot be read
   */
  static GraphSnapshot read(GraphModel model, LayoutSettings settings) {
    return ResultStore.of(model).read(settings);
  }

  /** Returns the model that was read. */
  GraphModel graphModel();

  /** Returns the settings that it was read with. */
  LayoutSettings settings();

  /** Returns the graph as the queues see it: with heaviest first, its weights are negated. */
  WeightedGraph graph();

  /** Returns the settings in the core's terms, with the fixed order if there is one. */
  LayoutOptions options();

  /** Returns the Gephi node. */
  Node node(int node);

  /** Returns the Gephi edge, or the first of those that were merged. */
  Edge edge(int edge);

  /** Returns the Gephi edges behind this edge: one, unless they were merged. */
  List<Edge> edges(int edge);

  /** Returns the node's index in constant time, or -1 if it was not read or has been deleted. */
  int indexOf(Node node);

  /** Returns the edge's index in constant time, or -1 if it was hidden, left out or deleted. */
  int indexOf(Edge edge);

  /** Returns the node's label, or its id if it has none. */
  String label(int node);

  /** Returns the node's colour. */
  Color color(int node);

  /** Returns whether the edge runs from its source to its target only. */
  boolean isDirected(int edge);

  /** Returns the weight, never negated. Dates and times are seconds. */
  double weight(int edge);

  /** Returns the weight as a number, date or time for people. */
  String weightText(int edge);

  /** Returns the title of the column that gave the weights. */
  String weightColumn();

  /** Returns whether no filter hid a node or an edge. */
  boolean isWholeGraph();

  /** Returns plain sentences on what was done, such as with self-loops and parallel edges. */
  List<String> notes();

  /** Returns plain sentences on what may make the answer useless, such as equal weights. */
  List<String> warnings();

  /** Searches without touching the Gephi graph. */
  default GephiResult search() {
    return search(new SearchListener() {});
  }

  /**
   * Searches without touching the Gephi graph, with progress and cancel.
   *
   * @throws BadInputException if the order is to be separated and the graph is not bipartite
   */
  GephiResult search(SearchListener listener);

  /**
   * Ties a result of the core to the Gephi graph.
   *
   * @throws IllegalArgumentException unless its graph has the ends and ranks of {@link #graph()}
   */
  GephiResult resultOf(LayoutResult result);
}
