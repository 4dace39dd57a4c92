package org.pqlayout.bridge.internal.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.Merge;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.bridge.internal.Fingerprint;
import org.pqlayout.bridge.shared.reading.OrderColumns;
import org.pqlayout.bridge.shared.reading.WeightColumns;
import org.pqlayout.core.WeightedGraph;

/** Builds a {@link Snapshot} and says what it did on the way. The caller holds a lock. */
public final class SnapshotReader {
  private final Coverage coverage;
  private final LayoutSettings settings;
  private final Column weightColumn;
  private final Remarks remarks;

  public SnapshotReader(
      Coverage coverage, LayoutSettings settings, Column weightColumn, Remarks remarks) {
    this.coverage = coverage;
    this.settings = settings;
    this.weightColumn = weightColumn;
    this.remarks = remarks;
  }

  public Snapshot read() {
    if (coverage.nodes.length == 0) {
      throw new BadInputException(
          coverage.isWhole()
              ? "The graph has no nodes; open or generate a graph first."
              : "The filter hides every node; widen it or turn it off.");
    }
    Column orderColumn = OrderColumns.choose(coverage.model, settings);
    // Gephi edits cells without a lock. Taken first, the fingerprint errs towards "changed".
    Fingerprint fingerprint = Fingerprint.take(coverage, weightColumn, orderColumn);
    noteSource();
    EdgeWeights weights = EdgeWeights.read(coverage, weightColumn, settings, remarks);
    EdgeGroups groups = new EdgeGroups(coverage, weights, settings.merge() != Merge.NONE);
    WeightedGraph graph = build(weights, groups);
    noteEdges(graph, groups);
    warnOfEqualWeights(graph);
    int[] order = FixedOrders.of(coverage, settings, orderColumn, remarks);
    Snapshot.Data data =
        new Snapshot.Data(
            coverage, groups, graph, weights.kind(), weightColumn.getTitle(), remarks);
    return new Snapshot(data, settings, order, fingerprint);
  }

  private WeightedGraph build(EdgeWeights weights, EdgeGroups groups) {
    WeightedGraph.Builder graph = WeightedGraph.builder();
    for (Node node : coverage.nodes) {
      graph.addNode(node.getId().toString());
    }
    for (int group = 0; group < groups.count(); group++) {
      Edge edge = groups.first(group);
      double weight = groups.weight(group, weights, settings.merge());
      graph.addEdge(
          coverage.indexOf(edge.getSource()),
          coverage.indexOf(edge.getTarget()),
          settings.heaviestFirst() ? 0.0 - weight : weight);
    }
    return graph.build();
  }

  private void noteSource() {
    if (settings.weightColumn().isEmpty() && !WeightColumns.isGephiWeight(weightColumn)) {
      remarks.notes.add(
          "The graph has no weights of its own, so they come from the column "
              + Words.column(weightColumn)
              + ".");
    }
    if (!coverage.isWhole()) {
      remarks.notes.add(
          "A filter was on: the result covers "
              + Words.number(coverage.nodes.length)
              + " of "
              + Words.count(coverage.nodesInGraph, "node", "nodes")
              + " and "
              + Words.number(coverage.edges.length)
              + " of "
              + Words.count(coverage.edgesInGraph, "edge", "edges")
              + ". The others have no place and no page.");
    }
  }

  private void noteEdges(WeightedGraph graph, EdgeGroups groups) {
    if (graph.loopCount() > 0) {
      remarks.notes.add(
          Words.count(graph.loopCount(), "self-loop is", "self-loops are") + " on no page.");
    }
    if (graph.parallelEdgeCount() > 0) {
      remarks.notes.add(
          Words.count(graph.parallelEdgeCount(), "edge joins", "edges join")
              + " two nodes that another edge joins already (parallel edges or mutual pairs)."
              + " Each is laid out by itself, with its own weight.");
    }
    int[] merged = IntStream.range(0, groups.count()).filter(g -> !groups.isSingle(g)).toArray();
    if (merged.length > 0) {
      remarks.notes.add(
          Words.number((int) Arrays.stream(merged).flatMap(groups::members).count())
              + " edges between the same nodes were merged into "
              + Words.number(merged.length)
              + ", by the "
              + settings.merge().name().toLowerCase(Locale.ROOT)
              + " of their weights.");
    }
  }

  private void warnOfEqualWeights(WeightedGraph graph) {
    int arcs = graph.edgeCount() - graph.loopCount();
    if (arcs == 0) {
      remarks.warnings.add("No edge joins two nodes, so no page is needed.");
      return;
    }
    int[] ranks =
        IntStream.range(0, graph.edgeCount())
            .filter(edge -> !graph.isLoop(edge))
            .map(graph::rank)
            .distinct()
            .limit(2)
            .toArray();
    if (arcs > 1 && ranks.length == 1) {
      List<Column> others =
          WeightColumns.candidates(coverage.model).stream()
              .filter(column -> column != weightColumn)
              .collect(Collectors.toList());
      remarks.warnings.add(
          "All weights in "
              + Words.column(weightColumn)
              + " are equal, so any order fits one page, and one page means nothing."
              + (others.isEmpty()
                  ? ""
                  : " Other columns could give the weights: " + Words.columns(others) + "."));
    }
  }
}
