package org.pqlayout.drawing.shared.geometry;

import java.util.function.IntPredicate;

/** The nodes and edges that a filter leaves in the picture. Hidden nodes keep their places. */
public final class Visibility {
  /** Hides nothing. */
  public static final Visibility ALL = new Visibility(node -> true, edge -> true);

  private final IntPredicate nodes;
  private final IntPredicate edges;

  /** Takes tests on node and edge indexes, whose answers must not change. */
  public Visibility(IntPredicate nodes, IntPredicate edges) {
    this.nodes = nodes;
    this.edges = edges;
  }

  public boolean showsNode(int node) {
    return nodes.test(node);
  }

  public boolean showsEdge(int edge) {
    return edges.test(edge);
  }
}
