package org.pqlayout.core.generate;

import static org.pqlayout.core.shared.Words.number;

import java.math.BigInteger;

/** Refuses what cannot be generated, before any memory is spent on it. */
final class Requests {
  static final int MOST_EDGES = 2_000_000;

  private Requests() {}

  static void requireAtLeast(int least, int value, String what) {
    if (value < least) {
      throw new IllegalArgumentException(
          what + " must be " + least + " or more, not " + value + ".");
    }
  }

  static void requireSize(String graph, long nodes, long edges) {
    requireSize(graph, BigInteger.valueOf(nodes), BigInteger.valueOf(edges));
  }

  static void requireSize(String graph, BigInteger nodes, BigInteger edges) {
    if (edges.compareTo(BigInteger.valueOf(MOST_EDGES)) > 0) {
      throw tooLarge(graph, number(nodes) + " nodes and " + number(edges) + " edges");
    }
  }

  static IllegalArgumentException tooLarge(String graph, String size) {
    return new IllegalArgumentException(
        graph
            + " would have "
            + size
            + ". The limit is "
            + number(MOST_EDGES)
            + " edges: ask for a smaller one.");
  }
}
