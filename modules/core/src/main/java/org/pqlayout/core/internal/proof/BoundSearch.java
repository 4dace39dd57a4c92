package org.pqlayout.core.internal.proof;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.Subgraph;

/**
 * Raises a lower bound one page at a time. It shares its work between finding suspects and proving
 * the best of them. A small problem is solved whole instead, which also finds its best layout.
 */
public final class BoundSearch {
  /** Up to this size a problem is solved whole. */
  public static final int SMALL_NODE_COUNT = 10;

  private static final long TURN = 5_000_000;

  /**
   * While there is a suspect, its trial gets this many times the work of the search for suspects.
   */
  private static final int TRIAL_FAVOUR = 6;

  private final Problem problem;
  private final SplittableRandom random;
  private final boolean isFirst;
  private volatile Witness witness = new Witness(1, new int[] {0}, 0);
  private volatile Placement found;
  private int pagesOnTrial;
  private Suspects suspects;
  private Subgraph accused;

  /** What the trials so far have learned, about the nodes that were accused last. */
  private DeadEnds deadEnds;

  private int[] learnedAbout;
  private ExactSolver trial;
  private long trialWork;
  private long trialLead;

  /** Of several searches only the first starts at the richest node, so that they differ. */
  public BoundSearch(Problem problem, boolean isFirst, SplittableRandom random) {
    this.problem = problem;
    this.isFirst = isFirst;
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
          turnTo(fewest - 1);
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
      turnTo(bound);
      suspects =
          problem.scope == Scope.FIXED_ORDER
              ? new ContestedEdges(problem, bound, witness.edges, random)
              : new GrowingCore(problem, bound, isFirst, random);
    }
    if (suspects.prime() != (accused == null ? null : accused.edges)) {
      accuse(suspects.prime());
    }
    if (accused != null && trial.canAdvance() && trialLead <= 0) {
      if (continueTrial(turn) == Answer.FITS) {
        suspects.acquit(trial.found());
      }
      trialLead += turn.spent();
    } else {
      suspects.advance(turn);
      trialLead = accused == null ? 0 : trialLead - TRIAL_FAVOUR * turn.spent();
    }
  }

  private void turnTo(int pages) {
    pagesOnTrial = pages;
    accused = null;
    learnedAbout = null;
    trialLead = 0;
  }

  private void accuse(int[] edges) {
    accused = edges == null ? null : new Subgraph(problem.graph, edges);
    trialLead = 0;
    if (accused != null) {
      carryDeadEndsOver();
      trial = new ExactSolver(isWhole() ? problem : problem.on(accused), pagesOnTrial, deadEnds);
    }
  }

  /** They stay true while the suspect only grows. Constraints are restricted anew each time. */
  private void carryDeadEndsOver() {
    int[] nodes = accused.nodes;
    if (learnedAbout == null
        || problem.scope != Scope.ALL_ORDERS
        || Arrays.stream(learnedAbout).anyMatch(node -> Arrays.binarySearch(nodes, node) < 0)) {
      deadEnds = new DeadEnds();
      trialWork = 0;
    } else {
      deadEnds.follow(learnedAbout, nodes);
    }
    learnedAbout = nodes;
  }

  private boolean isWhole() {
    return accused.edges.length == problem.graph.edgeCount();
  }

  private Answer continueTrial(Budget budget) {
    long before = budget.spent();
    Answer answer = trial.advance(budget);
    trialWork += budget.spent() - before;
    if (answer == Answer.NEEDS_MORE) {
      witness = new Witness(pagesOnTrial + 1, accused.edges, trialWork);
    } else if (answer == Answer.FITS && isWhole()) {
      found = trial.found();
    }
    return answer;
  }
}
