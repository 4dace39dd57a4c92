package org.pqlayout.core.onepage;

/**
 * The connected graphs that fit one page under all weights. A graph that meets two descriptions
 * belongs to the earlier one. A leg is a leaf with its edge, and a caterpillar is a path with legs.
 */
public enum Family {
  /** A node without edges. */
  SINGLE_NODE("single-node", "single node"),
  /** A path, with any legs. */
  CATERPILLAR("caterpillar", "caterpillar"),
  /** Any other tree. */
  TREE("tree", "tree"),
  /** A cycle of any length. */
  CYCLE("cycle", "cycle"),
  /** A cycle with legs. */
  LEGGED_CYCLE("legged-cycle", "legged cycle"),
  /** A cycle, and a caterpillar whose path starts on it. */
  CYCLE_WITH_CATERPILLAR("cycle-caterpillar", "cycle with one caterpillar"),
  /** A triangle, and caterpillars whose paths start at two of its nodes. */
  TRIANGLE_WITH_TWO_CATERPILLARS("triangle-caterpillars", "triangle with two caterpillars"),
  /** A 4-cycle, and caterpillars whose paths start at two opposite nodes. */
  FOUR_CYCLE_WITH_TWO_CATERPILLARS("4-cycle-caterpillars", "4-cycle with two caterpillars"),
  /** Two nodes, each joined to the same three others. */
  K23("k23", "K(2,3)"),
  /** The complete graph on four nodes, less one edge. */
  K4_MINUS_EDGE("k4-e", "K4-e");

  private final String id;
  private final String description;

  Family(String id, String description) {
    this.id = id;
    this.description = description;
  }

  /** Returns the name used in files and on the command line, such as "legged-cycle". */
  public String id() {
    return id;
  }

  /** Returns the name used in sentences, such as "legged cycle". */
  public String description() {
    return description;
  }
}
