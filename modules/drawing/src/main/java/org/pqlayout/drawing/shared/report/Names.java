package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.shared.Labels;

/** Names the user's nodes and edges, briefly enough for a sentence or a table. */
final class Names {

  private static final int MOST_NODES = 40;
  private static final int FEW_NODES = 10;
  private static final int MOST_HUBS = 3;

  /** A node matters to a set of edges if at least so many of them, and such a share, end there. */
  private static final int LEAST_HUB_EDGES = 3;

  private static final double LEAST_HUB_SHARE = 0.25;

  private final Diagram diagram;
  private final WeightedGraph graph;

  /** All zero between calls, so that counting costs only the edges counted. */
  private int[] degrees;

  Names(Diagram diagram) {
    this.diagram = diagram;
    graph = diagram.layout().graph();
  }

  String node(int node) {
    return Labels.cut(diagram.label(node));
  }

  /** Returns {@code node "3"}, which no reader takes for a number. */
  String inSentence(int node) {
    return TEXTS.get("node", node(node));
  }

  String nodes(int[] nodes) {
    return list(nodes, MOST_NODES);
  }

  String few(int[] nodes) {
    return list(nodes, FEW_NODES);
  }

  private String list(int[] nodes, int most) {
    String first =
        Arrays.stream(nodes).limit(most).mapToObj(this::node).collect(Collectors.joining(", "));
    return nodes.length > most ? TEXTS.get("andMore", first, nodes.length - most) : first;
  }

  String edge(int edge) {
    String ends =
        TEXTS.get(
            diagram.isDirected(edge) ? "edge.directed" : "edge.undirected",
            node(graph.source(edge)),
            node(graph.target(edge)));
    String name = Labels.cut(diagram.edgeLabel(edge));
    return name.isEmpty() ? ends : TEXTS.get("edge.named", name, ends);
  }

  /** Returns the ends of these edges from left to right. */
  int[] endsOf(int[] edges) {
    return ends(edges)
        .map(diagram.layout()::position)
        .distinct()
        .sorted()
        .map(diagram.layout()::nodeAt)
        .toArray();
  }

  /** Returns the few nodes at which many of these edges end, busiest first, with their counts. */
  synchronized Map<Integer, Integer> hubsOf(int[] edges) {
    if (degrees == null) {
      degrees = new int[graph.nodeCount()];
    }
    int least = (int) Math.ceil(Math.max(LEAST_HUB_EDGES, LEAST_HUB_SHARE * edges.length));
    List<Integer> found = new ArrayList<>();
    for (int edge : edges) {
      if (++degrees[graph.source(edge)] == least) {
        found.add(graph.source(edge));
      }
      if (++degrees[graph.target(edge)] == least) {
        found.add(graph.target(edge));
      }
    }
    found.sort(
        Comparator.<Integer>comparingInt(node -> -degrees[node]).thenComparingInt(node -> node));
    Map<Integer, Integer> hubs = new LinkedHashMap<>();
    found.stream().limit(MOST_HUBS).forEach(node -> hubs.put(node, degrees[node]));
    for (int edge : edges) {
      degrees[graph.source(edge)] = 0;
      degrees[graph.target(edge)] = 0;
    }
    return hubs;
  }

  /** Returns {@code node "Atlanta" (40%), node "Denver" (25%)}, or "" if the edges have no hub. */
  String hubs(int[] edges) {
    return hubsOf(edges).entrySet().stream()
        .map(
            hub ->
                TEXTS.get(
                    "hub",
                    inSentence(hub.getKey()),
                    Words.percent((double) hub.getValue() / edges.length)))
        .collect(Collectors.joining(", "));
  }

  private IntStream ends(int[] edges) {
    return IntStream.concat(
        Arrays.stream(edges).map(graph::source), Arrays.stream(edges).map(graph::target));
  }
}
