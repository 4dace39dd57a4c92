package org.pqlayout.core.internal.bound.exact;

import java.util.HashMap;
import java.util.Map;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.order.SuffixRules;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.NodeSets;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Finds the least loss of a small problem by branch and bound over its orders, built from the
 * right.
 *
 * <p>A suffix fixes the conflicts among the edges that end in it: all for priority queues, and else
 * those of the edges that also begin in it. What those edges must lose, and what the nodes still to
 * come must lose among themselves, add up to a bound on every order with that suffix. The second
 * part is the same problem on fewer nodes, and is solved once for each set of them: Russian doll
 * search. Resumable.
 */
public final class LossEnumeration implements Method.Search {
  /** Larger sets would cost more than they prune. */
  private static final int LARGEST_DOLL = 7;

  private final Problem problem;
  private final RankedGraph graph;
  private final Map<Long, Double> leastLossOf = new HashMap<>();
  private final Orderings whole;

  public LossEnumeration(Problem problem) {
    this.problem = problem;
    graph = problem.graph;
    whole =
        new Orderings(
            (1L << graph.nodeCount) - 1,
            new SuffixRules(problem.orders, problem.rule.followsWeights()));
  }

  public static boolean takes(Problem problem) {
    return problem.isSmall() && problem.graph.arcCount() <= PartialColouring.MOST_ARCS;
  }

  @Override
  public Findings advance(Budget slice, Placement best, int bound) {
    if (problem.cost(best) <= whole.loss) {
      whole.loss = problem.cost(best);
      whole.found = best;
    }
    return whole.advance(slice) ? Findings.ofLeastLoss(whole.found) : Findings.of(whole.found);
  }

  /** Returns a lower bound on the loss among some nodes, in any order. */
  private double lossAmong(long nodes, Budget budget) {
    int count = Long.bitCount(nodes);
    // Stacks and queues show their conflicts later, so their sets cost more.
    int largest = problem.rule.followsWeights() ? LARGEST_DOLL : LARGEST_DOLL - 1;
    if (count < 2 || count > largest || problem.orders.isFixed()) {
      return 0;
    }
    if (!leastLossOf.containsKey(nodes)) {
      Orderings doll = new Orderings(nodes, null);
      leastLossOf.put(nodes, doll.advance(budget.loan(Long.MAX_VALUE)) ? doll.loss : 0);
    }
    return leastLossOf.get(nodes);
  }

  /** A depth-first search over the orders of some nodes. */
  private final class Orderings {
    /** Null if any order will do. */
    private final SuffixRules rules;

    private final int[] order;
    private final long[] untried;
    private final PartialColouring colouring = new PartialColouring(problem.quota, problem.rule);
    private long toCome;
    private int depth;
    double loss = Double.POSITIVE_INFINITY;
    Placement found;

    Orderings(long nodes, SuffixRules rules) {
      this.rules = rules;
      toCome = nodes;
      order = new int[Long.bitCount(nodes)];
      untried = new long[order.length + 1];
      untried[0] = candidates();
    }

    /** Returns true once all orders are through. */
    boolean advance(Budget budget) {
      while (!budget.isUsedUp()) {
        if (untried[depth] != 0 && loss > 0) {
          if (!tryNext(budget.loan(Long.MAX_VALUE))) {
            return false;
          }
        } else if (depth > 0) {
          unplace();
        } else {
          return true;
        }
      }
      return false;
    }

    /** Returns false, with the node still untried, if it was stopped. */
    private boolean tryNext(Budget budget) {
      int node = Long.numberOfTrailingZeros(untried[depth]);
      place(node);
      double allowed = loss - lossAmong(toCome, budget);
      boolean isWhole = depth == order.length;
      boolean mayGain = colouring.losesLessThan(allowed, budget);
      for (; mayGain && isWhole; mayGain = colouring.losesLessThan(loss, budget)) {
        loss = colouring.loss();
        found = rules == null ? null : new Placement(order.clone(), colouring.pageOfEdge());
      }
      boolean isStopped = budget.isUsedUp();
      untried[depth - 1] ^= isStopped ? 0 : 1L << node;
      if (mayGain && !isStopped) {
        untried[depth] = candidates();
      } else {
        unplace();
      }
      return !isStopped;
    }

    private long candidates() {
      int last = depth == 0 ? -1 : order[order.length - depth];
      long allowed = rules == null ? toCome : toCome & rules.mayBeNext(toCome);
      if (depth == 0
          && problem.rule.kind == PageRule.STACK
          && (rules == null || problem.orders.allowsAll())) {
        // The order of stacks is a cycle, which may end anywhere.
        return Long.lowestOneBit(allowed);
      }
      for (int node = 0; rules != null && node < order.length; node++) {
        allowed &=
            NodeSets.has(allowed, node) && rules.breach(node, last, toCome) != 0
                ? ~(1L << node)
                : -1L;
      }
      return allowed;
    }

    private void place(int node) {
      toCome ^= 1L << node;
      order[order.length - ++depth] = node;
      colouring.addArcsEndingAt(graph, node, toCome);
    }

    private void unplace() {
      int node = order[order.length - depth--];
      toCome |= 1L << node;
      colouring.removeArcsEndingAt(node);
    }
  }
}
