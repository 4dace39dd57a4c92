package org.pqlayout.core.internal.rule;

import java.util.Arrays;
import org.pqlayout.core.internal.spine.NodeSets;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * For each depth of a search that builds an order from the right, the edges from the placed nodes
 * to those still to come, and the inversions among them. An inversion is given as the set of its
 * edges' ends.
 */
public final class OpenEdges {
  private final RankedGraph graph;
  private final int pages;
  private final long[] endsAt;

  /** The slots of each depth's open edges in the order of the sweep, depth after depth. */
  private int[] open;

  private final int[] firstOpen;

  /** For each depth, an inversion that fills the pages, or 0, and the rank of its heaviest edge. */
  private final long[] fullInversion;

  private final int[] heaviestAllowed;

  /** For each length, the lowest rank that tops an inversion of that length. */
  private final int[] tails;

  /** Those inversions, one index higher. */
  private final long[] tailEnds;

  private long work;

  public OpenEdges(RankedGraph graph, int pages) {
    this.graph = graph;
    this.pages = pages;
    endsAt = new long[graph.edgeAt.length];
    for (int node = 0; node < graph.nodeCount; node++) {
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        endsAt[slot] = 1L << node | 1L << graph.neighbourAt[slot];
      }
    }
    open = new int[2 * graph.edgeCount()];
    firstOpen = new int[graph.nodeCount + 2];
    fullInversion = new long[graph.nodeCount + 1];
    heaviestAllowed = new int[graph.nodeCount + 1];
    Arrays.fill(heaviestAllowed, Integer.MAX_VALUE);
    tails = new int[pages + 1];
    tailEnds = new long[pages + 2];
  }

  /** Returns an inversion that the node would make too long, if one is known at once, or 0. */
  public long obviousInversion(int depth, int node, long toCome) {
    if (NodeSets.has(fullInversion[depth], node)) {
      return 0;
    }
    for (int slot = graph.first[node];
        slot < graph.first[node + 1] && graph.rankAt[slot] > heaviestAllowed[depth];
        slot++) {
      work += 2;
      if (NodeSets.has(toCome, graph.neighbourAt[slot])) {
        return fullInversion[depth] | endsAt[slot];
      }
    }
    return 0;
  }

  /**
   * Lists the edges of the next depth for a node that is placed at this one, as far as they lead to
   * some of the nodes to come. Returns an inversion among them that is too long, or 0.
   */
  public long place(int depth, int node, long leftEnds) {
    int end = firstOpen[depth + 1];
    if (end + graph.edgeCount() > open.length) {
      open = Arrays.copyOf(open, 2 * open.length);
    }
    work += 4L * (end - firstOpen[depth] + graph.degree(node));
    int longest = 0;
    for (int i = firstOpen[depth]; i < firstOpen[depth + 1]; i++) {
      if (NodeSets.has(leftEnds, graph.neighbourAt[open[i]])) {
        open[end++] = open[i];
        longest = extend(longest, open[i]);
      }
    }
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      if (NodeSets.has(leftEnds, graph.neighbourAt[slot])) {
        open[end++] = slot;
        longest = extend(longest, slot);
        if (longest > pages) {
          return tailEnds[longest];
        }
      }
    }
    firstOpen[depth + 2] = end;
    fullInversion[depth + 1] = longest == pages ? tailEnds[pages] : 0;
    heaviestAllowed[depth + 1] = longest == pages ? tails[pages - 1] : Integer.MAX_VALUE;
    return 0;
  }

  private int extend(int longest, int slot) {
    int rank = graph.rankAt[slot];
    int length = 0;
    for (int i = 0; i < longest; i++) {
      length += (tails[i] - rank) >>> 31;
    }
    // On a tie the older inversion stays: it blames nodes placed earlier, so jumps go further.
    if (length == longest || tails[length] > rank) {
      tails[length] = rank;
      tailEnds[length + 1] = tailEnds[length] | endsAt[slot];
    }
    return Math.max(longest, length + 1);
  }

  /** Returns the work done since the last call. */
  public long takeWork() {
    long done = work;
    work = 0;
    return done;
  }
}
