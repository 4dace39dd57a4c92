package org.pqlayout.weights.shared;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.ValueKind;

/** A weighted graph that is ready to be laid out, with what its file says besides. */
public final class Network {
  private final String name;
  private final RawNetwork raw;
  private final WeightedGraph graph;
  private final int[] rawEdges;
  private final Weights weights;
  private final Column labels;
  private final boolean heaviestFirst;

  /** The edges that take part, by their rising numbers in the file, and what they weigh. */
  public static final class Weights {
    private final Column column;
    private final ValueKind kind;
    private final int[] edges;
    private final double[] values;

    public Weights(Column column, ValueKind kind, int[] edges, double[] values) {
      this.column = column;
      this.kind = kind;
      this.edges = edges;
      this.values = values;
    }

    public Column column() {
      return column;
    }

    public ValueKind kind() {
      return kind;
    }

    public int[] edges() {
      return edges;
    }

    public double[] values() {
      return values;
    }
  }

  public Network(
      String name, RawNetwork raw, Weights weights, Column labels, boolean heaviestFirst) {
    this.name = name;
    this.raw = raw;
    this.weights = weights;
    this.labels = labels;
    this.heaviestFirst = heaviestFirst;
    rawEdges = weights.edges();
    WeightedGraph.Builder builder = WeightedGraph.builder();
    raw.ids().forEach(builder::addNode);
    for (int edge = 0; edge < rawEdges.length; edge++) {
      double weight = weights.values()[edge];
      builder.addEdge(
          raw.source(rawEdges[edge]), raw.target(rawEdges[edge]), heaviestFirst ? -weight : weight);
    }
    graph = builder.build();
  }

  /** Wraps a graph that came from no file. */
  public static Network of(WeightedGraph graph) {
    RawNetwork raw = new RawNetwork("");
    IntStream.range(0, graph.nodeCount()).forEach(node -> raw.node(graph.id(node)));
    int[] edges = IntStream.range(0, graph.edgeCount()).toArray();
    for (int edge : edges) {
      raw.addEdge(graph.source(edge), graph.target(edge), false, 0);
    }
    double[] values = Arrays.stream(edges).mapToDouble(graph::weight).toArray();
    Column column = raw.edgeColumns().named(RawNetwork.WEIGHT);
    return new Network("", raw, new Weights(column, ValueKind.NUMBER, edges, values), null, false);
  }

  /** Returns the same nodes, edges and attributes with other weights, the lightest first. */
  public Network withWeights(double[] values) {
    Column replaced = raw.edgeColumns().named(RawNetwork.WEIGHT);
    Weights others = new Weights(replaced, ValueKind.NUMBER, rawEdges, values.clone());
    return new Network(name, raw, others, labels, false);
  }

  /** Returns the graph, with the weights as the queues compare them. */
  public WeightedGraph graph() {
    return graph;
  }

  /** Returns the name of the file, without its folder. */
  public String name() {
    return name;
  }

  /** Tells whether the weights come from the file; if not, all are 1. */
  public boolean isWeighted() {
    return weights.column() != null;
  }

  /** Returns the name of the weight column, or "" if there is none. */
  public String weightName() {
    return isWeighted() ? weights.column().name() : "";
  }

  /** Tells whether the weights were numbers, dates or times. */
  public ValueKind weightKind() {
    return weights.kind();
  }

  /** Tells whether the graph holds the file's weights negated. */
  public boolean isHeaviestFirst() {
    return heaviestFirst;
  }

  /** Returns an edge's weight with the sign that it has in the file. */
  public double weight(int edge) {
    return weights.values()[edge];
  }

  /** Returns a node's label, or else its id. */
  public String label(int node) {
    String label = labels == null ? "" : labels.get(node);
    return label.isBlank() ? graph.id(node) : label;
  }

  /** Returns each node's label. */
  public List<String> labels() {
    return IntStream.range(0, graph.nodeCount()).mapToObj(this::label).collect(Collectors.toList());
  }

  /** Tells whether the file calls an edge directed. */
  public boolean isDirected(int edge) {
    return raw.isDirected(rawEdges[edge]);
  }

  /** Returns an edge's label, or null. */
  public String edgeLabel(int edge) {
    Column column = raw.edgeColumns().find(RawNetwork.LABEL);
    return column == null || value(column, edge).isEmpty() ? null : value(column, edge);
  }

  /** Returns a node's colour in the file, or null. */
  public Color nodeColor(int node) {
    return raw.looks().nodeColors().get(node);
  }

  /** Returns a node's size in the file, or null. */
  public Float nodeSize(int node) {
    return raw.looks().nodeSizes().get(node);
  }

  /** Returns an edge's colour in the file, or null. */
  public Color edgeColor(int edge) {
    return raw.looks().edgeColors().get(rawEdges[edge]);
  }

  /** Returns what the file states. Its nodes are numbered as the graph's are. */
  public RawNetwork raw() {
    return raw;
  }

  /** Returns the edges' attributes, but for the numbers that became the weights. */
  public List<Column> otherEdgeColumns() {
    return raw.edgeColumns().all().stream()
        .filter(column -> column != weights.column() || weights.kind() != ValueKind.NUMBER)
        .filter(column -> !column.isUnused())
        .collect(Collectors.toList());
  }

  /** Returns the value of an edge attribute for an edge of the graph. */
  public String value(Column edgeColumn, int edge) {
    return edgeColumn.get(rawEdges[edge]);
  }
}
