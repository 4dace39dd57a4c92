package org.pqlayout.core.internal.proof;

import java.util.Arrays;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Constraints;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Branch and bound over orders, built from the right. It lists orders that have no inversion longer
 * than the page count, and if any order fits the pages then one of those does.
 *
 * <p>Placing a node makes it the right end of its edges to the nodes still to come, which fixes all
 * their conflicts with the edges before. So a suffix with too long an inversion rules out every
 * order that ends in it. Each dead end blames a set of nodes that alone cannot go on from the
 * suffix. Only blamed nodes need to be tried next, and a placed node that is not blamed is jumped
 * over. One step costs O(m); there are at most n! of them.
 */
final class SuffixSearch {
  /** Sets of nodes are the bits of a long. */
  static final int MOST_NODES = Long.SIZE;

  private static final int STEPS_WORTH_REMEMBERING = 3;

  private static final long EVERYONE = -1L;

  private final RankedGraph graph;
  private final int pages;
  private final boolean separated;
  private final int[] order;

  /**
   * For each node, those that must stand after it and those of its group; null without constraints.
   */
  private final long[] successors;

  private final long[] group;
  private final int[] busiestFirst;
  private final long[] neighbours;
  private final Level[] levels;

  /**
   * For each length, the lowest rank that tops an inversion of that length among the open edges.
   */
  private final int[] tails;

  /** The ends of the edges of those inversions, one index higher. */
  private final long[] tailEnds;

  private final long[] endsAt;

  /** The slots of each level's open edges in the order of the sweep, level after level. */
  private int[] open;

  private final DeadEnds deadEnds;
  private final int[] position;
  private long steps;
  private int depth;
  private long toCome;
  private boolean exhausted;
  private long work;

  /** The state after some nodes are placed. */
  private static final class Level {
    /** For each node that was tried next, the nodes to blame for its failure. */
    final long[] blameFor = new long[MOST_NODES];

    long tried;
    long stepsBefore;
    long blamed;
    int firstOpen;
    int endOfOpen;

    /** A heavier edge would lengthen an inversion that already fills the pages. */
    int heaviestAllowed = Integer.MAX_VALUE;

    long endsOfThatInversion;
  }

  SuffixSearch(Problem problem, int pages) {
    graph = problem.graph;
    this.pages = pages;
    separated = problem.scope == Scope.SEPARATED_ORDERS;
    order = new int[graph.nodeCount];
    busiestFirst = Orders.sortedBy(graph.nodeCount, node -> -graph.distinctWeightsAt(node));
    neighbours = new long[graph.nodeCount];
    endsAt = new long[graph.edgeAt.length];
    for (int node = 0; node < graph.nodeCount; node++) {
      toCome |= 1L << node;
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        neighbours[node] |= 1L << graph.neighbourAt[slot];
        endsAt[slot] = 1L << node | 1L << graph.neighbourAt[slot];
      }
    }
    Constraints constraints = problem.constraints;
    successors = constraints == null ? null : new long[graph.nodeCount];
    group = constraints == null ? null : new long[graph.nodeCount];
    for (int node = 0; constraints != null && node < graph.nodeCount; node++) {
      for (int slot = constraints.after.first[node];
          slot < constraints.after.first[node + 1];
          slot++) {
        successors[node] |= 1L << constraints.after.head[slot];
      }
      for (int other = 0; other < graph.nodeCount; other++) {
        group[node] |= constraints.blockOf[other] == constraints.blockOf[node] ? 1L << other : 0;
      }
    }
    levels = new Level[graph.nodeCount + 1];
    Arrays.setAll(levels, level -> new Level());
    open = new int[2 * graph.edgeCount()];
    deadEnds = new DeadEnds(graph.nodeCount);
    position = new int[graph.nodeCount];
    tails = new int[pages + 1];
    tailEnds = new long[pages + 2];
  }

  /** Goes on to the next order without a long inversion: FITS means that {@link #order} is one. */
  Answer next(Budget budget) {
    if (depth == graph.nodeCount) {
      skipSuffix(depth);
    }
    while (!exhausted && !budget.isUsedUp()) {
      int node = nextCandidate();
      if (node < 0) {
        retreat(separated ? EVERYONE : levels[depth].blamed);
      } else {
        long blame = tryPlacing(node);
        if (blame != 0) {
          record(node, blame);
        } else if (depth == graph.nodeCount) {
          return Answer.FITS;
        }
      }
      budget.spend(40 + 2 * work);
      work = 0;
    }
    return exhausted ? Answer.NEEDS_MORE : Answer.OPEN;
  }

  int[] order() {
    return order.clone();
  }

  /** Rules out the orders that share the last {@code length} nodes with the current one. */
  void skipSuffix(int length) {
    long blame = 0;
    while (depth > length) {
      unplace();
    }
    for (int position = graph.nodeCount - length; position < graph.nodeCount; position++) {
      blame |= 1L << order[position] | neighbours[order[position]];
    }
    retreat(separated ? EVERYONE : blame);
  }

  private int nextCandidate() {
    Level level = levels[depth];
    long candidates = toCome & ~level.tried;
    if (separated) {
      candidates &= mayBeNextIfSeparated();
    } else if (level.tried != 0) {
      candidates &= level.blamed;
    }
    for (int i = 0; candidates != 0; i++) {
      if ((candidates >>> busiestFirst[i] & 1) == 1) {
        return busiestFirst[i];
      }
    }
    return -1;
  }

  /**
   * The second side is an independent set that covers all edges; the first may stand in any order.
   */
  private long mayBeNextIfSeparated() {
    long untouched = 0;
    boolean covered = true;
    for (int node = 0; node < graph.nodeCount; node++) {
      untouched |= (neighbours[node] & ~toCome) == 0 ? 1L << node : 0;
      covered &= (toCome >>> node & 1) == 0 || (neighbours[node] & toCome) == 0;
    }
    work += graph.nodeCount;
    if (!covered) {
      return untouched;
    }
    return successors == null ? Long.lowestOneBit(toCome) : toCome;
  }

  /** Returns the nodes of a constraint that keeps a node from being next, or 0. */
  private long breach(int node) {
    long waitsFor = Long.lowestOneBit(successors[node] & toCome);
    if (waitsFor != 0 || depth == 0) {
      return waitsFor == 0 ? 0 : waitsFor | 1L << node;
    }
    int last = order[graph.nodeCount - depth];
    long unfinished = Long.lowestOneBit(group[last] & toCome);
    return unfinished == 0 || group[last] == group[node] ? 0 : unfinished | 1L << last | 1L << node;
  }

  /** Places a node and returns 0, or returns the nodes to blame for its not going there. */
  private long tryPlacing(int node) {
    Level level = levels[depth];
    long breach = successors == null ? 0 : breach(node);
    if (breach != 0) {
      return breach;
    }
    int heaviest = graph.first[node];
    while (heaviest < graph.first[node + 1] && !isToCome(graph.neighbourAt[heaviest])) {
      heaviest++;
    }
    if (heaviest < graph.first[node + 1]
        && graph.rankAt[heaviest] > level.heaviestAllowed
        && (level.endsOfThatInversion >>> node & 1) == 0) {
      return level.endsOfThatInversion | endsAt[heaviest];
    }
    if (depth > 0 && !separated && successors == null) {
      Level before = levels[depth - 1];
      if ((before.tried >>> node & 1) == 1
          && !conflictsIfFirst(node, order[graph.nodeCount - depth])) {
        // The two have already failed the other way round, with no more conflicts.
        return before.blameFor[node];
      }
    }
    int end = level.endOfOpen;
    if (end + graph.edgeCount() > open.length) {
      open = Arrays.copyOf(open, 2 * open.length);
    }
    work += 2L * (level.endOfOpen - level.firstOpen + graph.degree(node));
    int longest = 0;
    for (int i = level.firstOpen; i < level.endOfOpen; i++) {
      if (graph.neighbourAt[open[i]] != node) {
        open[end++] = open[i];
        longest = extend(longest, open[i]);
      }
    }
    for (int slot = heaviest; slot < graph.first[node + 1]; slot++) {
      if (isToCome(graph.neighbourAt[slot])) {
        open[end++] = slot;
        longest = extend(longest, slot);
        if (longest > pages) {
          return tailEnds[longest];
        }
      }
    }
    long known = deadEnds.find(node, toCome, position);
    work += deadEnds.work;
    if (known != 0) {
      return known;
    }
    toCome ^= 1L << node;
    order[graph.nodeCount - ++depth] = node;
    position[node] = graph.nodeCount - depth;
    levels[depth].stepsBefore = steps++;
    Level next = levels[depth];
    next.firstOpen = level.endOfOpen;
    next.endOfOpen = end;
    next.tried = 0;
    next.blamed = 0;
    next.heaviestAllowed = longest == pages ? tails[pages - 1] : Integer.MAX_VALUE;
    next.endsOfThatInversion = tailEnds[pages];
    return 0;
  }

  private boolean isToCome(int node) {
    return (toCome >>> node & 1) == 1;
  }

  /** Tells whether placing one node just before another makes a conflict that a swap would not. */
  private boolean conflictsIfFirst(int first, int second) {
    int heaviest = -1;
    int lightest = Integer.MAX_VALUE;
    for (int slot = graph.first[first]; slot < graph.first[first + 1]; slot++) {
      int other = graph.neighbourAt[slot];
      if (other == second || isToCome(other)) {
        heaviest = Math.max(heaviest, graph.rankAt[slot]);
        lightest = other == second ? lightest : graph.rankAt[slot];
      }
    }
    work += graph.degree(first) + graph.degree(second) / 2;
    for (int slot = graph.first[second]; slot < graph.first[second + 1]; slot++) {
      int other = graph.neighbourAt[slot];
      int rank = graph.rankAt[slot];
      if (other != first && (isToCome(other) ? rank > lightest : rank < heaviest)) {
        return true;
      }
    }
    return false;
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

  /** Takes back nodes up to and including the latest one that is to blame. */
  private void retreat(long blame) {
    while (depth > 0) {
      int node = unplace();
      if ((blame >>> node & 1) == 1) {
        if (!separated && steps - levels[depth + 1].stepsBefore > STEPS_WORTH_REMEMBERING) {
          deadEnds.add(blame, order, graph.nodeCount - depth - 1);
        }
        record(node, blame);
        return;
      }
    }
    exhausted = true;
  }

  private int unplace() {
    int node = order[graph.nodeCount - depth--];
    toCome |= 1L << node;
    return node;
  }

  private void record(int node, long blame) {
    Level level = levels[depth];
    level.tried |= 1L << node;
    level.blamed |= blame;
    level.blameFor[node] = blame;
  }
}
