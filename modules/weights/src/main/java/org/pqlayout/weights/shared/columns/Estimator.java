package org.pqlayout.weights.shared.columns;

/** How the values that a cell takes over time become one. Gephi's default is the first. */
public enum Estimator {
  FIRST,
  LAST,
  MIN,
  MAX,
  MEAN
}
