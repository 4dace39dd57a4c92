package org.pqlayout.core.internal.bound;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.bound.exact.Answer;
import org.pqlayout.core.internal.bound.exact.ExactSolver;
import org.pqlayout.core.internal.bound.exact.Nogoods;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.method.Promise;
import org.pqlayout.core.internal.method.Witness;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Subgraph;

/**
 * Raises a lower bound one page at a time. It shares its work between finding candidates and
 * proving the best of them. A small problem is solved whole instead, which also finds its best
 * layout.
 */
final class WitnessSearch implements Method.Search {

  private static final long TURN = 5_000_000;

  /**
   * While there is a candidate, its trial gets this many times the work of the search for
   * candidates.
   */
  private static final int TRIAL_FAVOUR = 6;

  private final Problem problem;
  private final SplittableRandom random;
  private final boolean isFirst;
  private Witness witness = new Witness(1, new int[] {0}, 0);
  private Placement found;
  private int pagesOnTrial;
  private Candidates candidates;
  private Subgraph candidate;

  /** What the trials so far have learned, about the nodes that were tried last. */
  private Nogoods nogoods;

  private int[] learnedAbout;
  private ExactSolver trial;
  private long trialWork;
  private long trialLead;
  private boolean isStuck;
  private long workSinceGain;

  /** Of several searches only the first starts at the richest node, so that they differ. */
  WitnessSearch(Problem problem, boolean isFirst, SplittableRandom random) {
    this.problem = problem;
    this.isFirst = isFirst;
    this.random = random;
  }

  @Override
  public Findings advance(Budget slice, Placement best, int bound) {
    raise(slice, bound, best.pages);
    workSinceGain = witness.pages > bound ? 0 : workSinceGain + slice.spent();
    return new Findings(found, witness);
  }

  @Override
  public double promise(Placement best) {
    // A small problem leaves nothing to chance, so a second search would repeat the first.
    return isStuck || !isFirst && problem.isSmall() ? 0 : Promise.afterStall(workSinceGain);
  }

  private void raise(Budget budget, int boundElsewhere, int pages) {
    while (!budget.isUsedUp()) {
      int bound = Math.max(witness.pages, boundElsewhere);
      int fewest = found == null ? pages : Math.min(pages, found.pages);
      if (bound >= fewest) {
        return;
      }
      if (problem.isSmall()) {
        if (pagesOnTrial != fewest - 1) {
          turnTo(fewest - 1);
          tryOut(Orders.identity(problem.graph.edgeCount()));
        }
        isStuck = !trial.canAdvance();
        if (isStuck) {
          return;
        }
        continueTrial(budget);
      } else {
        takeTurn(budget.part(TURN), bound);
      }
    }
  }

  private void takeTurn(Budget turn, int bound) {
    if (pagesOnTrial != bound) {
      turnTo(bound);
      candidates =
          problem.orders.isFixed()
              ? new ContestedEdges(problem, bound, witness.edges, random)
              : new GrowingCore(problem, bound, isFirst, random);
    }
    if (candidates.candidate() != (candidate == null ? null : candidate.edges)) {
      tryOut(candidates.candidate());
    }
    if (candidate != null && trial.canAdvance() && trialLead <= 0) {
      if (continueTrial(turn) == Answer.FITS) {
        candidates.fits(trial.found());
      }
      trialLead += turn.spent();
    } else {
      candidates.advance(turn);
      trialLead = candidate == null ? 0 : trialLead - TRIAL_FAVOUR * turn.spent();
    }
  }

  private void turnTo(int pages) {
    pagesOnTrial = pages;
    candidate = null;
    learnedAbout = null;
    trialLead = 0;
  }

  private void tryOut(int[] edges) {
    candidate = edges == null ? null : new Subgraph(problem.graph, edges);
    trialLead = 0;
    if (candidate != null) {
      carryNogoodsOver();
      trial = new ExactSolver(isWhole() ? problem : problem.on(candidate), pagesOnTrial, nogoods);
    }
  }

  /** They stay true while the candidate only grows. Constraints are restricted anew each time. */
  private void carryNogoodsOver() {
    int[] nodes = candidate.nodes;
    if (learnedAbout == null
        || !problem.orders.allowsAll()
        || Arrays.stream(learnedAbout).anyMatch(node -> Arrays.binarySearch(nodes, node) < 0)) {
      nogoods = new Nogoods();
      trialWork = 0;
    } else {
      nogoods.follow(learnedAbout, nodes);
    }
    learnedAbout = nodes;
  }

  private boolean isWhole() {
    return candidate.edges.length == problem.graph.edgeCount();
  }

  private Answer continueTrial(Budget budget) {
    long before = budget.spent();
    Answer answer = trial.advance(budget);
    trialWork += budget.spent() - before;
    if (answer == Answer.NEEDS_MORE) {
      witness = new Witness(pagesOnTrial + 1, candidate.edges, trialWork);
    } else if (answer == Answer.FITS && isWhole()) {
      found = trial.found();
    }
    return answer;
  }
}
