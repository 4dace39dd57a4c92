package org.pqlayout.filter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.GraphSnapshot;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.onepage.MinorWitness;
import org.pqlayout.core.onepage.Recognition;
import org.pqlayout.filter.internal.Evidence;
import org.pqlayout.filter.internal.EvidenceFilter;

/**
 * Keeps edges that form one of the minors F1 to F8, which proves that some weights need two pages.
 * No edge passes if there is none. Weights play no part, so the filter needs no layout; where there
 * is one, it shows the minor that the Statistic reports. Takes linear time.
 */
public final class ForbiddenMinorFilter extends EvidenceFilter {
  /** Creates a filter that also hides the other nodes. */
  public ForbiddenMinorFilter() {}

  @Override
  public String getName() {
    return TEXTS.get("ForbiddenMinorFilter.name");
  }

  @Override
  protected Evidence find(Graph graph, ResultStatus status) {
    if (status.isCurrent()) {
      GraphSnapshot snapshot = status.result().orElseThrow().snapshot();
      MinorWitness reported = Recognition.of(snapshot.graph()).witness().orElse(null);
      // A part of a minor proves nothing, so a subfilter must have left all of it.
      if (reported != null
          && edgesOf(reported, snapshot::edge).stream().allMatch(graph::contains)) {
        return evidence(reported, snapshot::edge);
      }
    }
    Edge[] edges = graph.getEdges().toArray();
    return Recognition.of(withoutWeights(graph.getNodes().toArray(), edges))
        .witness()
        .map(witness -> evidence(witness, e -> edges[e]))
        .orElseGet(() -> Evidence.none(TEXTS.get("minor.none")));
  }

  private static Evidence evidence(MinorWitness witness, IntFunction<Edge> gephiEdge) {
    List<Edge> edges = edgesOf(witness, gephiEdge);
    return new Evidence(
        edges,
        TEXTS.get("minor", edges.size(), witness.minor().name(), witness.minor().description()));
  }

  private static List<Edge> edgesOf(MinorWitness witness, IntFunction<Edge> gephiEdge) {
    List<Edge> edges = new ArrayList<>();
    for (int e : witness.edges()) {
      edges.add(gephiEdge.apply(e));
    }
    return edges;
  }

  private static WeightedGraph withoutWeights(Node[] nodes, Edge[] edges) {
    Map<Node, Integer> index = new HashMap<>();
    for (Node node : nodes) {
      index.put(node, index.size());
    }
    int[] sources = new int[edges.length];
    int[] targets = new int[edges.length];
    for (int e = 0; e < edges.length; e++) {
      sources[e] = index.get(edges[e].getSource());
      targets[e] = index.get(edges[e].getTarget());
    }
    return WeightedGraph.of(nodes.length, sources, targets, new double[edges.length]);
  }
}
