package org.pqlayout.core.internal.proof;

import java.util.SplittableRandom;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;

/**
 * Raises a lower bound one page at a time. It shares its work between finding suspects and proving
 * the best of them. A small problem is solved whole instead, which also finds its best layout.
 */
public final class BoundSearch {
  /** Up to this size a problem is solved whole. */
  public static final int SMALL_NODE_COUNT = 10;

  private static final long TURN = 5_000_000;

  /** While there is a suspect, its trial gets this many times the work of looking for another. */
  private static final int TRIAL_FAVOUR = 2;

  private final Problem problem;
  private final SplittableRandom random;
  private volatile Witness witness;
  private volatile Placement found;
  private int pagesOnTrial;
  private Suspects suspects;
  private int[] accused;
  private ExactSolver trial;
  private long trialWork;
  private long trialLead;

  public BoundSearch(Problem problem, Witness known, SplittableRandom random) {
    this.problem = problem;
    this.witness = known;
    this.random = random;
  }

  public Witness witness() {
    return witness;
  }

  /** Returns the best layout of the whole problem that a proof attempt turned up, or null. */
  public Placement found() {
    return found;
  }

  /**
   * Works until the bound reaches {@code pages}, those of the best layout known.
   *
   * @param boundElsewhere a bound that is known anyway, so that only a higher one is of use
   */
  public void advance(Budget budget, int boundElsewhere, int pages) {
    while (!budget.isUsedUp()) {
      int bound = Math.max(witness.pages, boundElsewhere);
      int fewest = found == null ? pages : Math.min(pages, found.pages);
      if (bound >= fewest) {
        return;
      }
      if (problem.graph.nodeCount <= SMALL_NODE_COUNT) {
        if (pagesOnTrial != fewest - 1) {
          pagesOnTrial = fewest - 1;
          accuse(Orders.identity(problem.graph.edgeCount()));
        }
        if (!trial.canAdvance()) {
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
      pagesOnTrial = bound;
      accused = null;
      trialLead = 0;
      suspects =
          problem.scope == Scope.FIXED_ORDER
              ? new ContestedEdges(problem, bound, witness.edges, random)
              : new HardCores(problem, bound, witness.edges, random);
    }
    if (suspects.prime() != accused) {
      accuse(suspects.prime());
    }
    if (accused != null && trial.canAdvance() && trialLead <= 0) {
      if (continueTrial(turn) == Answer.FITS) {
        suspects.acquit();
      }
      trialLead += turn.spent();
    } else {
      suspects.advance(turn);
      trialLead = accused == null ? 0 : trialLead - TRIAL_FAVOUR * turn.spent();
    }
  }

  private void accuse(int[] edges) {
    accused = edges;
    trialWork = 0;
    if (edges != null) {
      trial = new ExactSolver(isWhole(edges) ? problem : problem.on(edges), pagesOnTrial);
    }
  }

  private boolean isWhole(int[] edges) {
    return edges.length == problem.graph.edgeCount();
  }

  private Answer continueTrial(Budget budget) {
    long before = budget.spent();
    Answer answer = trial.advance(budget);
    trialWork += budget.spent() - before;
    if (answer == Answer.NEEDS_MORE) {
      witness = new Witness(pagesOnTrial + 1, accused, trialWork);
    } else if (answer == Answer.FITS && isWhole(accused)) {
      found = trial.found();
    }
    return answer;
  }
}
