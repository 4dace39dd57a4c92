package org.pqlayout.bridge;

/**
 * Whether all edges between the same two nodes, in either direction, are laid out as one, and with
 * which weight. The Gephi graph keeps every edge; merged edges share a page.
 */
public enum Merge {
  /** Every edge is laid out by itself. */
  NONE,
  /** One edge with the sum of the weights. */
  SUM,
  /** One edge with the smallest weight. */
  MIN,
  /** One edge with the largest weight. */
  MAX,
  /** One edge with the mean of the weights. */
  MEAN
}
