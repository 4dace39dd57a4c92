package org.pqlayout.statistics.internal.report;

import static org.pqlayout.statistics.internal.report.Report.TEXTS;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.pqlayout.bridge.GraphSnapshot;

/** Names the user's nodes and edges, briefly enough for a sentence or a table. */
final class Names {
  private static final int LONGEST_LABEL = 32;
  private static final int MOST_NODES = 40;

  private final GraphSnapshot snapshot;

  Names(GraphSnapshot snapshot) {
    this.snapshot = snapshot;
  }

  String node(int node) {
    String label = snapshot.label(node);
    if (label.codePointCount(0, label.length()) <= LONGEST_LABEL) {
      return label;
    }
    return TEXTS.get(
        "shortened", label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)));
  }

  String nodes(int[] nodes) {
    String first =
        Arrays.stream(nodes)
            .limit(MOST_NODES)
            .mapToObj(this::node)
            .collect(Collectors.joining(", "));
    return nodes.length > MOST_NODES
        ? TEXTS.get("andMore", first, nodes.length - MOST_NODES)
        : first;
  }

  String edge(int edge) {
    return TEXTS.get(
        snapshot.isDirected(edge) ? "edge.directed" : "edge.undirected",
        node(snapshot.graph().source(edge)),
        node(snapshot.graph().target(edge)));
  }
}
