package org.pqlayout.core.onepage;

import org.pqlayout.core.WeightedGraph;

/** The eight graphs of which a graph has one as a minor exactly when pqn(G) exceeds 1. */
public enum ForbiddenMinor {
  /** A 5-cycle with a chord. */
  F1("a 5-cycle with a chord", "ab1 bc2 cd5 de3 ea4 be6"),
  /** Two triangles that share a node. */
  F2("two triangles that share a node", "ab5 bc1 ca2 cd3 de6 ec4"),
  /** The complete graph on four nodes. */
  F3("the complete graph on four nodes", "ab1 ac2 ad3 bc4 bd5 cd6"),
  /** A 4-cycle with a leg at one node and a two-edge path at the next. */
  F4(
      "a 4-cycle with a leg at one node and a two-edge path at the next",
      "ab7 bc2 cd4 da3 ae5 df1 fg6"),
  /** A triangle with two two-edge paths at one node. */
  F5("a triangle with two two-edge paths at one node", "ab1 bc7 ca2 ad3 de5 af4 fg6"),
  /** A triangle with a two-edge path at one node and a leg at each other. */
  F6(
      "a triangle with a two-edge path at one node and a leg at each other",
      "ab1 bc7 ca2 ad3 de4 bf5 cg6"),
  /** A 4-cycle with a chord, and a leg away from the chord. */
  F7("a 4-cycle with a chord, and a leg away from the chord", "ab1 bc4 cd2 da3 ac6 de5"),
  /** A 4-cycle with a chord, and a leg at an end of the chord. */
  F8("a 4-cycle with a chord, and a leg at an end of the chord", "ab1 bc2 cd4 da3 ac6 ae5");

  private final String description;
  private final WeightedGraph graph;

  /** Each word of {@code edges} is two nodes and a weight. */
  ForbiddenMinor(String description, String edges) {
    this.description = description;
    WeightedGraph.Builder builder = WeightedGraph.builder();
    for (char node = 'a'; edges.indexOf(node) >= 0; node++) {
      builder.addNode(String.valueOf(node));
    }
    for (String edge : edges.split(" ")) {
      builder.addEdge(edge.charAt(0) - 'a', edge.charAt(1) - 'a', edge.charAt(2) - '0');
    }
    graph = builder.build();
  }

  /** Describes the shape, for use inside a sentence. */
  public String description() {
    return description;
  }

  /** Returns the minor on nodes "a", "b", …, with weights under which it needs two pages. */
  public WeightedGraph graph() {
    return graph;
  }
}
