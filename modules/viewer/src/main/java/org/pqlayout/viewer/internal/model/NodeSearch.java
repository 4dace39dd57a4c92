package org.pqlayout.viewer.internal.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Finds nodes by label or id, whatever the case and the accents. */
final class NodeSearch {
  private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}");

  private NodeSearch() {}

  /**
   * Returns the visible matches: exact ones first, and then the best connected, as the web page
   * does.
   */
  static List<Integer> find(Content content, String query) {
    String wanted = fold(query.strip());
    List<Integer> exact = new ArrayList<>();
    List<Integer> partial = new ArrayList<>();
    for (int node : content.layout().order()) {
      if (content.isNodeHidden(node)) {
        continue;
      }
      String label = fold(content.label(node));
      if (label.equals(wanted) || fold(content.graph().id(node)).equals(wanted)) {
        exact.add(node);
      } else if (label.contains(wanted)) {
        partial.add(node);
      }
    }
    Comparator<Integer> byDegree = Comparator.comparingInt(node -> -content.graph().degree(node));
    exact.sort(byDegree);
    partial.sort(byDegree);
    exact.addAll(partial);
    return exact;
  }

  private static String fold(String text) {
    String decomposed = Normalizer.normalize(text, Normalizer.Form.NFD);
    return ACCENTS.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
