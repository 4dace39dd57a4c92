package org.pqlayout.core.internal.bound.exact;

import java.util.Arrays;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.order.SuffixRules;
import org.pqlayout.core.internal.rule.OpenEdges;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.NodeSets;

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
  private static final long EVERYONE = -1L;
  private static final int WORK_PER_TRY = 150;

  /** Each blame counts this much more than the one before. */
  private static final double RECENCY = 1.02;

  private static final double LARGEST_INCREMENT = 1e100;

  private final int nodeCount;
  private final SuffixRules rules;
  private final OpenEdges open;
  private final Nogoods nogoods;
  private final int[] order;
  private final long[] rightOf;

  /** For each depth, the nodes that were tried next, and those to blame for their failure. */
  private final long[] tried;

  private final long[] blamed;

  /** For each depth, the nodes that obviously cannot be next. */
  private final long[] blocked;

  /** How much each node was blamed of late. The most blamed is tried first. */
  private final double[] activity;

  private double increment = 1;
  private int depth;
  private long toCome;
  private boolean exhausted;

  /** Takes the nogoods that are known for these pages, and adds to them. */
  SuffixSearch(Problem problem, int pages, Nogoods nogoods) {
    this.nogoods = nogoods;
    nodeCount = problem.graph.nodeCount;
    rules = new SuffixRules(problem.orders, true);
    open = new OpenEdges(problem.graph, pages);
    order = new int[nodeCount];
    rightOf = new long[nodeCount];
    tried = new long[nodeCount + 1];
    blamed = new long[nodeCount + 1];
    blocked = new long[nodeCount + 1];
    activity = new double[nodeCount];
    Arrays.setAll(activity, problem.graph::distinctWeightsAt);
    toCome = EVERYONE >>> NodeSets.MOST_NODES - nodeCount;
  }

  /**
   * Goes on until an order is whole or some more nodes were placed. FITS then means that the suffix
   * has no long inversion. A whole order must be ruled out before the next call.
   */
  Answer next(int steps, Budget budget) {
    int stepsLeft = steps;
    while (!exhausted && !budget.isUsedUp()) {
      int node = nextCandidate();
      long blame = node < 0 ? 0 : objection(node);
      if (node < 0) {
        retreat(blamed[depth]);
      } else if (blame != 0) {
        record(node, blame);
      } else {
        place(node);
        if (depth == nodeCount || --stepsLeft == 0) {
          return Answer.FITS;
        }
      }
      budget.spend(WORK_PER_TRY + open.takeWork() + nogoods.takeWork());
    }
    return exhausted ? Answer.NEEDS_MORE : Answer.OPEN;
  }

  int suffixLength() {
    return depth;
  }

  /** Returns an order that ends in the suffix. */
  int[] order() {
    int at = 0;
    for (long nodes = toCome; nodes != 0; nodes &= nodes - 1) {
      order[at++] = Long.numberOfTrailingZeros(nodes);
    }
    return order.clone();
  }

  /**
   * Rules out the orders that share the last {@code length} nodes with {@link #order}.
   *
   * @param positions where the nodes stand that alone cannot go on from that suffix
   */
  void ruleOut(int length, long positions) {
    long blame = 0;
    for (int at = 0; at < nodeCount; at++) {
      blame |= NodeSets.has(positions, at) ? 1L << order[at] : 0;
    }
    while (depth > length) {
      unplace();
    }
    retreat(blame);
  }

  /** Blocked nodes come last, when most can be explained by the nodes that are blamed anyway. */
  private int nextCandidate() {
    long candidates = toCome & ~tried[depth];
    if (rules.isGlobal) {
      candidates &= rules.mayBeNext(toCome);
    } else if (tried[depth] != 0) {
      candidates &= blamed[depth];
      candidates &= (candidates & ~blocked[depth]) == 0 ? EVERYONE : ~blocked[depth];
    }
    int best = -1;
    for (; candidates != 0; candidates &= candidates - 1) {
      int node = Long.numberOfTrailingZeros(candidates);
      best = best < 0 || activity[node] > activity[best] ? node : best;
    }
    return best;
  }

  /**
   * Returns the nodes to blame if a node cannot be next, or 0. Each node that is newly blamed must
   * be tried too, so it looks on until it finds a reason that needs none.
   */
  private long objection(int node) {
    long breach = rules.breach(node, depth == 0 ? -1 : order[nodeCount - depth], toCome);
    if (breach != 0) {
      return breach;
    }
    long anyway = blamed[depth] | 1L << node;
    long others = toCome & ~(1L << node);
    long blame = open.obviousInversion(depth, node, others);
    blame = blame != 0 ? blame : open.place(depth, node, others);
    if (blame != 0 && ((blame & ~anyway) == 0 || tried[depth] == 0)) {
      return blame;
    } else if (blame != 0) {
      blame = NodeSets.addingLess(blame, open.place(depth, node, others & anyway), anyway);
    }
    rightOf[node] = ~toCome;
    return blame != 0 && (blame & ~anyway) == 0
        ? blame
        : NodeSets.addingLess(blame, nogoods.find(node, others, rightOf, anyway), anyway);
  }

  private void place(int node) {
    toCome ^= 1L << node;
    order[nodeCount - ++depth] = node;
    tried[depth] = 0;
    blamed[depth] = 0;
    blocked[depth] = 0;
    for (long nodes = toCome; nodes != 0; nodes &= nodes - 1) {
      int other = Long.numberOfTrailingZeros(nodes);
      blocked[depth] |= open.obviousInversion(depth, other, toCome) == 0 ? 0 : 1L << other;
    }
  }

  /** Takes back nodes up to and including the latest one that is to blame. */
  private void retreat(long blame) {
    while (depth > 0) {
      int node = unplace();
      if (rules.isGlobal) {
        record(node, EVERYONE);
        return;
      } else if (NodeSets.has(blame, node)) {
        nogoods.add(blame, order, nodeCount - depth - 1);
        bumpActivity(blame);
        record(node, blame);
        return;
      }
    }
    exhausted = true;
  }

  private void bumpActivity(long blame) {
    for (long nodes = blame; nodes != 0; nodes &= nodes - 1) {
      activity[Long.numberOfTrailingZeros(nodes)] += increment;
    }
    increment *= RECENCY;
    if (increment > LARGEST_INCREMENT) {
      Arrays.setAll(activity, node -> activity[node] / increment);
      increment = 1;
    }
  }

  private int unplace() {
    int node = order[nodeCount - depth--];
    toCome |= 1L << node;
    return node;
  }

  private void record(int node, long blame) {
    tried[depth] |= 1L << node;
    blamed[depth] |= blame;
  }
}
