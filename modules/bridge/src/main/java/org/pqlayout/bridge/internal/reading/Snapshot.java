package org.pqlayout.bridge.internal.reading;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.GraphSnapshot;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.bridge.internal.Fingerprint;
import org.pqlayout.bridge.internal.Result;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.SearchListener;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.weights.shared.values.ValueKind;

/** The graph that was read, and the problem that the settings make of it. */
public final class Snapshot implements GraphSnapshot {
  private final Data data;
  private final LayoutSettings settings;

  /** Null if the search chooses the order. */
  private final int[] fixedOrder;

  private final Fingerprint fingerprint;

  Snapshot(Data data, LayoutSettings settings, int[] fixedOrder, Fingerprint fingerprint) {
    this.data = data;
    this.settings = settings;
    this.fixedOrder = fixedOrder;
    this.fingerprint = fingerprint;
  }

  public Coverage coverage() {
    return data.coverage;
  }

  public Fingerprint fingerprint() {
    return fingerprint;
  }

  /** For a stored result: the positions that once gave its fixed order may have changed since. */
  public Snapshot withStoredOrder(int[] order) {
    return fixedOrder == null ? this : new Snapshot(data, settings, order, fingerprint);
  }

  /** Once stored, a hand-made order is simply the order of our own column. */
  public Snapshot withHandMadeOrder(int[] order) {
    LayoutSettings byOwnColumn = settings.withOrderColumn(ResultColumns.ORDER);
    return new Snapshot(data, byOwnColumn, order, fingerprint.withoutOrderColumn());
  }

  /** Returns whether a result of one snapshot answers the other as well. */
  public boolean posesSameProblemAs(Snapshot other) {
    return Arrays.equals(coverage().nodes, other.coverage().nodes)
        && Arrays.equals(coverage().edges, other.coverage().edges)
        && data.groups.isSameAs(other.data.groups)
        && Arrays.equals(fixedOrder, other.fixedOrder)
        && isSeparated() == other.isSeparated()
        && IntStream.range(0, graph().edgeCount())
            .allMatch(edge -> graph().weight(edge) == other.graph().weight(edge));
  }

  @Override
  public GraphModel graphModel() {
    return data.coverage.model;
  }

  @Override
  public LayoutSettings settings() {
    return settings;
  }

  @Override
  public WeightedGraph graph() {
    return data.graph;
  }

  @Override
  public LayoutOptions options() {
    LayoutOptions options = LayoutOptions.defaults().withSeed(settings.seed());
    options = settings.time().map(options::withTime).orElse(options);
    options = settings.threads() > 0 ? options.withThreads(settings.threads()) : options;
    if (fixedOrder != null) {
      return options.withFixedOrder(fixedOrder);
    }
    return isSeparated() ? options.withSeparatedSides() : options;
  }

  @Override
  public Node node(int node) {
    return data.coverage.nodes[node];
  }

  @Override
  public Edge edge(int edge) {
    return data.groups.first(edge);
  }

  @Override
  public List<Edge> edges(int edge) {
    return data.groups
        .members(edge)
        .mapToObj(member -> data.coverage.edges[member])
        .collect(Collectors.toUnmodifiableList());
  }

  @Override
  public int indexOf(Node node) {
    return data.coverage.indexOf(node);
  }

  @Override
  public int indexOf(Edge edge) {
    int member = data.coverage.indexOf(edge);
    return member < 0 ? -1 : data.groups.groupOf(member);
  }

  @Override
  public String label(int node) {
    String label = node(node).getLabel();
    // Gephi blanks the id of a deleted node.
    return label == null || label.isBlank() ? graph().id(node) : label;
  }

  @Override
  public Color color(int node) {
    return node(node).getColor();
  }

  @Override
  public boolean isDirected(int edge) {
    Edge first = edge(edge);
    return data.groups.isSingle(edge)
        ? first.isDirected()
        : edges(edge).stream().allMatch(e -> e.isDirected() && e.getSource() == first.getSource());
  }

  @Override
  public double weight(int edge) {
    return settings.heaviestFirst() ? 0.0 - graph().weight(edge) : graph().weight(edge);
  }

  @Override
  public String weightText(int edge) {
    double weight = weight(edge);
    // Gephi's importers parse floats, which turns 0.0028 into 0.00279999990016222.
    boolean widened = data.allFloats && weight != Math.rint(weight);
    return data.kind.format(widened ? Cells.number((float) weight) : weight);
  }

  @Override
  public String weightColumn() {
    return data.weightTitle;
  }

  @Override
  public boolean isWholeGraph() {
    return data.coverage.isWhole();
  }

  @Override
  public List<String> notes() {
    return data.notes;
  }

  @Override
  public List<String> warnings() {
    return data.warnings;
  }

  @Override
  public Result search(SearchListener listener) {
    return new Result(this, search(options(), listener));
  }

  public LayoutResult search(LayoutOptions options, SearchListener listener) {
    try {
      return LayoutSearch.run(graph(), options, listener);
    } catch (IllegalArgumentException refusal) {
      if (!isSeparated() || refusal instanceof BadInputException) {
        throw refusal;
      }
      BadInputException notBipartite =
          new BadInputException(refusal.getMessage(), BadInputException.Setting.ORDER);
      notBipartite.initCause(refusal);
      throw notBipartite;
    }
  }

  @Override
  public Result resultOf(LayoutResult result) {
    return new Result(
        this,
        result.layout().graph() == graph()
            ? result
            : LayoutResult.of(
                own(result.layout()), result.lowerBound(), result.witness(), result.scope()));
  }

  /** Returns the same layout on this snapshot's graph object. */
  public PqLayout own(PqLayout layout) {
    WeightedGraph other = layout.graph();
    if (other == graph()) {
      return layout;
    }
    if (other.nodeCount() != graph().nodeCount()
        || other.edgeCount() != graph().edgeCount()
        || !IntStream.range(0, other.edgeCount()).allMatch(edge -> hasSameEdge(other, edge))) {
      throw new IllegalArgumentException("The layout is one of another graph than the one read.");
    }
    int[] pages = IntStream.range(0, other.edgeCount()).map(layout::page).toArray();
    return PqLayout.of(graph(), layout.order(), pages);
  }

  private boolean hasSameEdge(WeightedGraph other, int edge) {
    int source = graph().source(edge);
    int target = graph().target(edge);
    return other.rank(edge) == graph().rank(edge)
        && Math.min(source, target) == Math.min(other.source(edge), other.target(edge))
        && Math.max(source, target) == Math.max(other.source(edge), other.target(edge));
  }

  private boolean isSeparated() {
    return settings.order() == NodeOrder.SEPARATED;
  }

  /** The part of a snapshot that does not depend on the order. */
  static final class Data {
    private final Coverage coverage;
    private final EdgeGroups groups;
    private final WeightedGraph graph;
    private final ValueKind kind;
    private final boolean allFloats;
    private final String weightTitle;
    private final List<String> notes;
    private final List<String> warnings;

    Data(
        Coverage coverage,
        EdgeGroups groups,
        WeightedGraph graph,
        ValueKind kind,
        String weightTitle,
        Remarks remarks) {
      this.coverage = coverage;
      this.groups = groups;
      this.graph = graph;
      this.kind = kind;
      this.allFloats =
          IntStream.range(0, graph.edgeCount())
              .mapToDouble(graph::weight)
              .allMatch(weight -> weight == (float) weight);
      this.weightTitle = weightTitle;
      this.notes = List.copyOf(remarks.notes);
      this.warnings = List.copyOf(remarks.warnings);
    }
  }
}
