package org.pqlayout.bridge.internal.reading;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.GraphSnapshot;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.bridge.internal.Fingerprint;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PageBudget;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.SearchListener;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.weights.shared.Network;

/** The graph that was read, tied to Gephi's nodes and edges. */
public final class Snapshot implements GraphSnapshot {
  final Destination destination;
  private final Coverage coverage;
  private final Network network;
  private final Fingerprint fingerprint;

  Snapshot(Coverage coverage, Network network, Fingerprint fingerprint, Destination destination) {
    this.destination = destination;
    this.coverage = coverage;
    this.network = network;
    this.fingerprint = fingerprint;
  }

  public Coverage coverage() {
    return coverage;
  }

  public Network network() {
    return network;
  }

  public Fingerprint fingerprint() {
    return fingerprint;
  }

  /** Once stored, a hand-made order is simply the order of our own column. */
  public Snapshot withHandMadeOrder(PqLayout layout) {
    LayoutSettings free =
        settings()
            .withOrderColumn(ResultColumns.ORDER)
            .withColorBy(settings().colorBy().or(settings()::groupBy).orElse(null))
            .withGroupBy(null)
            .withFirst(null)
            .withLast(null)
            .withShuffles(0)
            .withCompareRules(false)
            .withRule(layout.rule())
            .withCapacity(layout.capacity().orElse(0))
            .withMaxPages(
                layout.leftOutCount() == 0
                    ? 0
                    : Math.max(settings().maxPages(), layout.pageCount()));
    return new Snapshot(
        coverage, network.inOrder(free, layout.order()), fingerprint.ofWeightsAlone(), destination);
  }

  /** Returns whether a result of one snapshot answers the other as well. */
  public boolean posesSameProblemAs(Snapshot other) {
    return Arrays.equals(coverage.nodes, other.coverage.nodes)
        && Arrays.equals(coverage.edges, other.coverage.edges)
        && network.posesSameProblemAs(other.network);
  }

  @Override
  public GraphModel graphModel() {
    return coverage.model;
  }

  @Override
  public LayoutSettings settings() {
    return network.settings();
  }

  @Override
  public WeightedGraph graph() {
    return network.graph();
  }

  @Override
  public LayoutOptions options() {
    return network.options();
  }

  @Override
  public Node node(int node) {
    return coverage.nodes[node];
  }

  @Override
  public Edge edge(int edge) {
    return coverage.edges[network.rawEdge(edge)];
  }

  @Override
  public List<Edge> edges(int edge) {
    return network
        .rawEdges(edge)
        .mapToObj(member -> coverage.edges[member])
        .collect(Collectors.toUnmodifiableList());
  }

  @Override
  public int indexOf(Node node) {
    return coverage.indexOf(node);
  }

  @Override
  public int indexOf(Edge edge) {
    int member = coverage.indexOf(edge);
    return member < 0 ? -1 : network.edgeFor(member);
  }

  @Override
  public String label(int node) {
    return network.label(node);
  }

  @Override
  public Color color(int node) {
    return node(node).getColor();
  }

  @Override
  public boolean isDirected(int edge) {
    return network.isDirected(edge);
  }

  @Override
  public double weight(int edge) {
    return network.weight(edge);
  }

  @Override
  public String weightText(int edge) {
    return network.weightText(edge);
  }

  @Override
  public String weightColumn() {
    return network.weightName();
  }

  @Override
  public boolean isWholeGraph() {
    return coverage.isWhole();
  }

  @Override
  public List<String> notes() {
    return network.sentences(false);
  }

  @Override
  public List<String> warnings() {
    return network.sentences(true);
  }

  @Override
  public Result search(SearchListener listener) {
    return new Result(this, network.search(options(), listener));
  }

  @Override
  public Result resultOf(LayoutResult result) {
    // The settings are what is stored, and what the layout is validated by when it is read back.
    if (result.layout().rule() != settings().rule()
        || result.layout().capacity().orElse(0) != settings().capacity()) {
      throw new IllegalArgumentException(
          "The layout has another rule or capacity than the settings. Read the graph with the same.");
    }
    return new Result(
        this,
        result.layout().graph() == graph() ? result : withLayout(result, own(result.layout())));
  }

  /**
   * Returns the bound and the other findings of a result with another layout of the same problem.
   */
  public LayoutResult withLayout(LayoutResult result, PqLayout layout) {
    LayoutResult moved =
        LayoutResult.of(
            layout, result.lowerBound(), result.witness(), result.scope(), result.constraints());
    moved = result.counting().map(moved::withCounting).orElse(moved);
    moved = result.shuffles().map(moved::withShuffles).orElse(moved);
    moved = moved.withComparedRules(result.comparedRules());
    return withBudget(moved, result.pageBudget().filter(PageBudget::isProvenBest).isPresent());
  }

  /** Adds the settings' limit on the pages, if they have one that the result keeps. */
  public LayoutResult withBudget(LayoutResult result, boolean isProvenBest) {
    return settings().maxPages() < Math.max(1, result.pages())
        ? result
        : result.withPageBudget(
            settings().maxPages(), settings().keep(), network.worth(), isProvenBest);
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
    return PqLayout.ofKept(
        graph(),
        layout.order(),
        IntStream.range(0, other.edgeCount()).map(layout::page).toArray(),
        layout.rule(),
        layout.capacity().orElse(0));
  }

  private boolean hasSameEdge(WeightedGraph other, int edge) {
    int source = graph().source(edge);
    int target = graph().target(edge);
    return other.rank(edge) == graph().rank(edge)
        && Math.min(source, target) == Math.min(other.source(edge), other.target(edge))
        && Math.max(source, target) == Math.max(other.source(edge), other.target(edge));
  }
}
