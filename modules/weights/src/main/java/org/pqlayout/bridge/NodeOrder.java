package org.pqlayout.bridge;

/** How the nodes are ordered along the spine. In a fixed order, ties keep the graph's order. */
public enum NodeOrder {
  /** The search chooses the order. */
  OPTIMIZE,
  /** The search chooses an order with one side of a bipartite graph wholly before the other. */
  SEPARATED,
  /** The order in which the graph lists its nodes. */
  INPUT,
  /** The nodes' present positions, from left to right. */
  POSITION,
  /** By label, ignoring case, with numbers by value: "Gate 9" comes before "gate 10". */
  LABEL,
  /** By the numbers, dates, times or text of {@link LayoutSettings#orderColumn()}. */
  COLUMN,
  /** The search chooses an order in which each edge runs from left to right, source first. */
  DIRECTED,
  /** By the ids, which are dates, times or numbers. */
  TIME
}
