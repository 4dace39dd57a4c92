package org.pqlayout.viewer.internal.model;

/** A node, an edge or nothing: what the user points at or has selected. */
public final class Target {
  /** Neither a node nor an edge. */
  public static final Target NONE = new Target(-1, -1);

  private final int node;
  private final int edge;

  private Target(int node, int edge) {
    this.node = node;
    this.edge = edge;
  }

  public static Target ofNode(int node) {
    return new Target(node, -1);
  }

  public static Target ofEdge(int edge) {
    return new Target(-1, edge);
  }

  public boolean isNode() {
    return node >= 0;
  }

  public boolean isEdge() {
    return edge >= 0;
  }

  /** Returns the node, or -1. */
  public int node() {
    return node;
  }

  /** Returns the edge, or -1. */
  public int edge() {
    return edge;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Target
        && node == ((Target) other).node
        && edge == ((Target) other).edge;
  }

  @Override
  public int hashCode() {
    return 31 * node + edge;
  }

  @Override
  public String toString() {
    return isNode() ? "node " + node : isEdge() ? "edge " + edge : "nothing";
  }
}
