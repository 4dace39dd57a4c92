package org.pqlayout.core.internal.operators.repair;

import java.util.SplittableRandom;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Keeps nodes from straying in a graph whose arcs can be short, such as a road network. Most free
 * places are further from a node's neighbours, so unchecked moves stretch the arcs until the pages
 * are full. An arc counts by the share of edges that are heavier, as only those may not end under
 * it. In stacks and queues all arcs count alike.
 */
final class LengthPenalty {
  /** Where the mean arc spans more than this share of the spine, hubs need the freedom. */
  private static final double LONGEST_MEAN_ARC = 0.05;

  /** A move that adds this many mean arcs passes with odds of 1 to e. */
  private static final double SLACK_IN_ARCS = 2;

  private final RankedGraph graph;
  private final float[] shareHeavier;
  private final double slack;
  private boolean applies;

  LengthPenalty(Book book) {
    graph = book.graph;
    shareHeavier = new float[graph.rankCount];
    int[] upTo = graph.arcsUpToRank();
    for (int rank = 0; rank < upTo.length; rank++) {
      shareHeavier[rank] =
          book.rule.followsWeights() ? 1 - (float) upTo[rank] / graph.arcCount() : 1;
    }
    double length = 0;
    double weighted = 0;
    for (int edge : graph.edgeAt) {
      int span = book.right(edge) - book.left(edge);
      length += span;
      weighted += shareHeavier[graph.rank[edge]] * span;
    }
    applies = length / graph.edgeAt.length <= LONGEST_MEAN_ARC * book.places.count();
    slack = SLACK_IN_ARCS * weighted / graph.edgeAt.length;
  }

  void applyAnyway() {
    applies = true;
  }

  /** Decides by chance whether a node may go to a place. */
  boolean allows(int node, int where, int[] place, SplittableRandom random) {
    if (!applies) {
      return true;
    }
    double stretch = 0;
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      int other = place[graph.neighbourAt[slot]];
      stretch +=
          shareHeavier[graph.rankAt[slot]]
              * (Math.abs(other - where) - Math.abs(other - place[node]));
    }
    return stretch <= 0 || random.nextDouble() < StrictMath.exp(-stretch / slack);
  }
}
