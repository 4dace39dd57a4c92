package org.pqlayout.weights.shared.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.weights.shared.messages.UserException;
import org.pqlayout.weights.shared.values.CellText;

/** The nodes, edges and columns of a file or a Gephi graph, numbered in its order. */
public final class RawNetwork {
  /** The name of the column that holds a format's own weights. */
  public static final String WEIGHT = "Weight";

  /** The name of the column that holds labels. */
  public static final String LABEL = "Label";

  private static final int SOURCE = 0;
  private static final int TARGET = 1;
  private static final int LINE = 2;
  private static final int FIELDS = 3;

  private final String name;
  private final List<String> ids = new ArrayList<>();
  private final Map<String, Integer> nodeById = new HashMap<>();
  private final Columns nodeColumns;
  private final Columns edgeColumns;
  private final Looks looks = new Looks();
  private final BitSet directed = new BitSet();
  private int[] edges = new int[FIELDS * 64];
  private int edgeCount;

  /** So many nodes were listed before the first edge, and are not merely its two ends. */
  private int listedNodes;

  private Column weights;
  private Span interval = Span.ALWAYS;
  private Estimator estimator;
  private boolean knowsTime;
  private IntToDoubleFunction positions;

  private LayoutSettings settings = LayoutSettings.defaults();
  private Numbers numbers = Numbers.BY_PROGRAM;

  /** Who wrote the numbers, which decides what 1.234 means. */
  public enum Numbers {
    /** The format prescribes a decimal point. */
    BY_PROGRAM,
    /** Any convention may hold, and a point is decimal unless the column shows otherwise. */
    BY_HAND,
    /** The file has the look of a decimal-comma country, so 1.234 alone is ambiguous. */
    BY_HAND_WITH_SEMICOLONS
  }

  /** Starts an empty network, with the name that messages give its file. */
  public RawNetwork(String name) {
    this.name = name;
    nodeColumns = new Columns(this);
    edgeColumns = new Columns(this);
  }

  /** Returns the name that messages give the file. */
  public String name() {
    return name;
  }

  /** Returns the number of the node with this id, which is added if it is new. */
  public int node(String id) {
    return node(id, id);
  }

  /** Returns the node known under a key, which is added with this spelling if it is new. */
  public int node(String key, String id) {
    Integer known = nodeById.get(key);
    if (known != null) {
      return known;
    }
    Limits.check(ids.size() + 1L, Limits.NODES, "node", name);
    nodeById.put(key, ids.size());
    ids.add(id);
    return ids.size() - 1;
  }

  /** Returns the node ids. */
  public List<String> ids() {
    return Collections.unmodifiableList(ids);
  }

  /** Adds the edge that stands on a line of the file (0 if unknown), and returns its number. */
  public int addEdge(int source, int target, boolean isDirected, int line) {
    Limits.check(edgeCount + 1L, Limits.EDGES, "edge", name);
    if (line > 0 && (ids.get(source).isEmpty() || ids.get(target).isEmpty())) {
      throw new UserException(
          name
              + ", line "
              + line
              + ": the edge has an empty end; name the node or remove the edge");
    }
    if (edgeCount == 0 && ids.size() > 2) {
      listedNodes = ids.size();
    }
    if (FIELDS * edgeCount == edges.length) {
      edges = Arrays.copyOf(edges, 2 * edges.length);
    }
    edges[FIELDS * edgeCount + SOURCE] = source;
    edges[FIELDS * edgeCount + TARGET] = target;
    edges[FIELDS * edgeCount + LINE] = line;
    directed.set(edgeCount, isDirected);
    return edgeCount++;
  }

  /**
   * Returns some edges with their ends, attributes and looks. The nodes are numbered as if the file
   * had no others: first those that it lists, and then the rest as these edges name them.
   */
  public RawNetwork part(String partName, int[] chosen) {
    int[] ends =
        IntStream.of(chosen).flatMap(edge -> IntStream.of(source(edge), target(edge))).toArray();
    int[] nodes =
        IntStream.concat(
                IntStream.of(ends).filter(node -> node < listedNodes).sorted(), IntStream.of(ends))
            .distinct()
            .toArray();
    RawNetwork part = new RawNetwork(partName);
    IntStream.of(nodes).forEach(node -> part.node(ids.get(node)));
    for (int edge : chosen) {
      part.addEdge(
          part.node(ids.get(source(edge))),
          part.node(ids.get(target(edge))),
          isDirected(edge),
          edges[FIELDS * edge + LINE]);
    }
    part.nodeColumns.take(nodeColumns, nodes);
    Map<Column, Column> copies = part.edgeColumns.take(edgeColumns, chosen);
    part.looks.take(looks, nodes, chosen);
    part.weights = copies.get(weights);
    part.interval = interval;
    part.estimator = estimator;
    part.knowsTime = knowsTime;
    part.positions = positions == null ? null : node -> positions.applyAsDouble(nodes[node]);
    part.settings = settings;
    part.numbers = numbers;
    return part;
  }

  /** Returns the ids of the nodes at which no edge ends. */
  public List<String> loneNodes() {
    BitSet lone = new BitSet();
    lone.set(0, ids.size());
    for (int edge = 0; edge < edgeCount; edge++) {
      lone.clear(source(edge));
      lone.clear(target(edge));
    }
    return lone.stream().mapToObj(ids::get).collect(Collectors.toList());
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return edgeCount;
  }

  /** Returns an edge's first end. */
  public int source(int edge) {
    return edges[FIELDS * edge + SOURCE];
  }

  /** Returns an edge's second end. */
  public int target(int edge) {
    return edges[FIELDS * edge + TARGET];
  }

  /** Tells whether the file calls this edge directed. */
  public boolean isDirected(int edge) {
    return directed.get(edge);
  }

  /** Sets an edge's direction, for formats that state it late. */
  public void setDirected(int edge, boolean isDirected) {
    directed.set(edge, isDirected);
  }

  /** Returns "line 7 (a - b)", for a message. */
  public String describe(int edge) {
    int line = edges[FIELDS * edge + LINE];
    if (line > 0) {
      return "line " + line + " (" + ids.get(source(edge)) + " - " + ids.get(target(edge)) + ")";
    }
    return "edge " + describeNode(source(edge)) + " - " + describeNode(target(edge));
  }

  /** Returns a node's label or id, for a message. */
  public String describeNode(int node) {
    Column labels = nodeColumns.find(LABEL);
    return CellText.shorten(
        labels == null || labels.get(node).isBlank() ? ids.get(node) : labels.get(node));
  }

  /** Returns the nodes' attributes. */
  public Columns nodeColumns() {
    return nodeColumns;
  }

  /** Returns the edges' attributes. */
  public Columns edgeColumns() {
    return edgeColumns;
  }

  /** Returns the colours and sizes. */
  public Looks looks() {
    return looks;
  }

  /** Returns the column that the file's shape marks as the weights, or null. */
  public Column impliedWeights() {
    return weights;
  }

  /** Marks a column as the weights, whatever its name. */
  public void implyWeights(Column column) {
    weights = column;
  }

  /** Returns the time in which dynamic values are read. */
  public Span interval() {
    return interval;
  }

  /** Sets that time. A reader leaves out the nodes and edges that do not exist in it. */
  public void setInterval(Span span) {
    interval = span;
  }

  /** Returns the estimator that the user chose for all columns. */
  public Optional<Estimator> estimator() {
    return Optional.ofNullable(estimator);
  }

  /** Chooses one estimator for all columns or, with null, each column's own. */
  public void setEstimator(Estimator chosen) {
    estimator = chosen;
  }

  /** Tells whether nodes and edges can come and go, so that an interval has a use. */
  public boolean knowsTime() {
    return knowsTime;
  }

  /** States that they can. */
  public void markAsKnowingTime() {
    knowsTime = true;
  }

  /** Returns where each node now stands from left to right, if it stands anywhere. */
  public Optional<IntToDoubleFunction> positions() {
    return Optional.ofNullable(positions);
  }

  /** States where the nodes stand. */
  public void setPositions(IntToDoubleFunction x) {
    positions = x;
  }

  /** Returns the weight column of a format that defines an absent weight as 1. */
  public Column weightsDefaultingToOne() {
    Column column = edgeColumns.named(WEIGHT);
    column.setDefault("1");
    return column;
  }

  /** Returns the settings by whose decimal mark and date order a reader makes instants. */
  public LayoutSettings settings() {
    return settings;
  }

  /** Sets them, before the file is read. */
  public void setSettings(LayoutSettings chosen) {
    settings = chosen;
  }

  /** Returns who wrote the numbers. */
  public Numbers numbers() {
    return numbers;
  }

  /** States who wrote the numbers. */
  public void setNumbers(Numbers writer) {
    numbers = writer;
  }
}
