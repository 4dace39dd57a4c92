package org.pqlayout.core;

/**
 * What a search with {@link LayoutOptions#withMaxPages too few pages} keeps as much of as it can.
 */
public enum Keep {
  /** The number of edges. */
  EDGES,
  /** The edges' total weight. */
  WEIGHT
}
