package org.pqlayout.viewer.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.pqlayout.drawing.shared.Labels;

/** Finds nodes by label or id, whatever the case and the accents. */
final class NodeSearch {
  /** How a node answers a query, best first. */
  private enum Match {
    LABEL,
    ID,
    PART,
    NONE
  }

  private NodeSearch() {}

  /** Returns the visible matches, best first and then best connected, as the web page does. */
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
