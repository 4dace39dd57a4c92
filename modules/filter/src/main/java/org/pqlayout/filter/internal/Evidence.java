package org.pqlayout.filter.internal;

import java.util.List;
import org.gephi.graph.api.Edge;

/** Edges that prove something, and what they prove; or no edges, and why there are none. */
public final class Evidence {
  private final List<Edge> edges;
  private final String explanation;

  public Evidence(List<Edge> edges, String explanation) {
    this.edges = List.copyOf(edges);
    this.explanation = explanation;
  }

  /** Returns evidence without edges. */
  public static Evidence none(String reason) {
    return new Evidence(List.of(), reason);
  }

  List<Edge> edges() {
    return edges;
  }

  String explanation() {
    return explanation;
  }
}
