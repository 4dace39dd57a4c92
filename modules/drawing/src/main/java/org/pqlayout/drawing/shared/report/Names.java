package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;

/** Names the user's nodes and edges, briefly enough for a sentence or a table. */
final class Names {
  private static final int LONGEST_LABEL = 32;
  private static final int MOST_NODES = 40;
  private static final int FEW_NODES = 10;
  private static final int MOST_HUBS = 3;

  private final Diagram diagram;
  private final WeightedGraph graph;

  Names(Diagram diagram) {
    this.diagram = diagram;
    graph = diagram.layout().graph();
  }

  String node(int node) {
    return Words.shorten(diagram.label(node), LONGEST_LABEL);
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
    String name = Words.shorten(diagram.edgeLabel(edge), LONGEST_LABEL);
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

  /** Returns the few nodes at which most of these edges end, busiest first, with their counts. */
  Map<Integer, Integer> hubsOf(int[] edges) {
    Map<Integer, Integer> degrees = new HashMap<>();
    ends(edges).forEach(node -> degrees.merge(node, 1, Integer::sum));
    return degrees.entrySet().stream()
        .filter(hub -> hub.getValue() > 1)
        .sorted(
            Map.Entry.<Integer, Integer>comparingByValue(Comparator.reverseOrder())
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(MOST_HUBS)
        .collect(
            Collectors.toMap(
                Map.Entry::getKey, Map.Entry::getValue, Integer::sum, LinkedHashMap::new));
  }

  /** Returns "Atlanta (40), Denver (12)", or "" if no two of the edges share an end. */
  String hubs(int[] edges) {
    return hubsOf(edges).entrySet().stream()
        .map(hub -> TEXTS.get("hub", node(hub.getKey()), hub.getValue()))
        .collect(Collectors.joining(", "));
  }

  private IntStream ends(int[] edges) {
    return IntStream.concat(
        Arrays.stream(edges).map(graph::source), Arrays.stream(edges).map(graph::target));
  }
}
