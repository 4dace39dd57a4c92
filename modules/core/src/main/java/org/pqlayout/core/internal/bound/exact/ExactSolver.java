package org.pqlayout.core.internal.bound.exact;

import org.pqlayout.core.internal.bound.shape.Obstructions;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.method.Witness;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Decides whether a problem fits some pages. Branch and bound mostly wins where it applies, but not
 * always, so Sat4j gets some turns. Resumable, and repeatable for the same budgets.
 */
public final class ExactSolver {
  /** Writing a larger formula would keep a stop waiting, and Sat4j would not solve it. */
  private static final double MOST_CLAUSES = 600_000;

  private static final long FIRST_TURN = 2_000_000;
  private static final long LONGEST_TURN = 200_000_000;

  /** Branch and bound runs alone for this much work per clause that Sat4j would have to load. */
  private static final long HEAD_START_PER_CLAUSE = 1000;

  /** Branch and bound gets this many times the work of Sat4j. */
  private static final int FAVOUR = 12;

  private final Problem problem;
  private final int pages;
  private final BranchAndBound branching;
  private final SatSearch sat;
  private long branchingLead;
  private long turn = FIRST_TURN;
  private Answer answer = Answer.OPEN;
  private Placement found;

  public ExactSolver(Problem problem, int pages) {
    this(problem, pages, new Nogoods());
  }

  /** Starts from the nogoods that were found in a subgraph, for the same pages. */
  public ExactSolver(Problem problem, int pages, Nogoods known) {
    this.problem = problem;
    this.pages = pages;
    SatModel model = new SatModel(problem, pages);
    sat = model.size() <= MOST_CLAUSES ? new SatSearch(model) : null;
    branching = BranchAndBound.takes(problem) ? new BranchAndBound(problem, pages, known) : null;
    branchingLead = (long) (-HEAD_START_PER_CLAUSE * model.size());
    if (problem.graph.edgeCount() == 0) {
      found = problem.greedy(new int[0]);
      answer = Answer.FITS;
    } else if (obviouslyNeedsMore()) {
      answer = Answer.NEEDS_MORE;
    }
  }

  private boolean obviouslyNeedsMore() {
    if (!problem.rule.followsWeights()) {
      return Obstructions.against(problem, pages).isPresent();
    }
    return problem.orders.isFixed()
        && Witness.obvious(problem.rule, problem.arcs(problem.orders.fixedOrder()), pages + 1).pages
            > pages;
  }

  /** Tells whether more work could still bring an answer. */
  public boolean canAdvance() {
    return answer == Answer.OPEN && (sat != null || branching != null);
  }

  public Answer advance(Budget budget) {
    while (canAdvance() && !budget.isUsedUp()) {
      Budget share = budget.part(turn);
      if (sat == null || branching != null && branchingLead <= 0) {
        answer = branching.advance(share);
        found = branching.found();
        branchingLead += share.spent();
      } else {
        answer = sat.advance(share);
        found = answer == Answer.FITS ? sat.found() : null;
        branchingLead -= share.spent() * FAVOUR;
      }
      turn = Math.min(LONGEST_TURN, turn + turn / 4);
    }
    return answer;
  }

  /** Returns the layout, once the answer is that the problem fits. */
  public Placement found() {
    return found;
  }
}
