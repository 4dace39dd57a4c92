package org.pqlayout.viewer.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pqlayout.drawing.shared.Labels;

/** Finds jobs by name and nodes by label or id, whatever the case and the accents. */
final class NodeSearch {
  /** How a node answers a query, best first. */
  private enum Match {
    LABEL,
    ID,
    PART,
    NONE
  }

  private NodeSearch() {}

  /** Returns the visible matches as the web page does: the jobs, and then the nodes. */
  static List<Target> findAll(Content content, String query) {
    return Stream.concat(
            jobs(content, query).map(Target::ofEdge),
            find(content, query).stream().map(Target::ofNode))
        .collect(Collectors.toList());
  }

  /** A whole name comes first, and then the earlier start. */
  private static Stream<Integer> jobs(Content content, String query) {
    String wanted = Labels.fold(query);
    String[] names = new String[content.isPlan() ? content.graph().edgeCount() : 0];
    Arrays.setAll(names, job -> Labels.fold(content.edgeName(job)));
    return IntStream.range(0, names.length)
        .filter(job -> names[job].contains(wanted) && !content.isEdgeHidden(job))
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(job -> !names[job].equals(wanted))
                .thenComparingInt(content.layout()::left));
  }

  /** Returns the nodes, best match first and then best connected. */
  static List<Integer> find(Content content, String query) {
    String wanted = Labels.fold(query);
    Match[] matches = new Match[content.graph().nodeCount()];
    Arrays.setAll(matches, node -> match(content, node, wanted));
    return Arrays.stream(content.layout().order())
        .filter(node -> matches[node] != Match.NONE && !content.isNodeHidden(node))
        .boxed()
        .sorted(
            Comparator.<Integer, Match>comparing(node -> matches[node])
                .thenComparingInt(node -> -content.graph().degree(node)))
        .collect(Collectors.toList());
  }

  private static Match match(Content content, int node, String wanted) {
    String label = Labels.fold(content.label(node));
    if (label.equals(wanted)) {
      return Match.LABEL;
    }
    if (Labels.fold(content.graph().id(node)).equals(wanted)) {
      return Match.ID;
    }
    return label.contains(wanted) ? Match.PART : Match.NONE;
  }
}
