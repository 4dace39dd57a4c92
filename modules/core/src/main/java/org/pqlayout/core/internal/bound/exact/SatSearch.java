package org.pqlayout.core.internal.bound.exact;

import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** Runs Sat4j on a model, a budget at a time. What it has learned carries over. */
public final class SatSearch {
  private static final int WORK_PER_CLAUSE = 600;
  private static final int CONFLICTS_PER_CLEAN_UP = 4000;
  private static final int WORK_PER_PROPAGATION = 350;

  private final SatModel model;
  private final ICDCL<?> solver = SolverFactory.newGlucose21();
  private int conflictsSinceCleanUp;
  private boolean written;
  private boolean contradictory;

  public SatSearch(SatModel model) {
    this.model = model;
    solver.setOrder(new LastingOrder());
  }

  public Answer advance(Budget budget) {
    if (!written) {
      written = true;
      solver.newVar(model.write(clause -> add(clause, budget)));
      try {
        if (model.mostLeftOut > 0) {
          solver.addAtMost(new VecInt(model.leftOutVariables()), model.mostLeftOut);
        }
      } catch (ContradictionException unsatisfiable) {
        contradictory = true;
      }
    }
    if (contradictory) {
      return Answer.NEEDS_MORE;
    }
    // A limit in conflicts keeps Sat4j from starting a timer thread.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setSearchListener(new Meter(budget));
    try {
      return solver.isSatisfiable() ? Answer.FITS : Answer.NEEDS_MORE;
    } catch (TimeoutException usedUp) {
      return Answer.OPEN;
    }
  }

  public Placement found() {
    return model.read(solver::model);
  }

  private void add(int[] clause, Budget budget) {
    budget.spend(WORK_PER_CLAUSE);
    try {
      solver.addClause(new VecInt(clause));
    } catch (ContradictionException unsatisfiable) {
      contradictory = true;
    }
  }

  /**
   * Keeps the variables' activities and phases from turn to turn. Sat4j resets them after an
   * expired timeout, even if it was told to keep the solver hot.
   */
  private static final class LastingOrder extends VarOrderHeap {
    private static final long serialVersionUID = 1L;

    private boolean isReady;

    LastingOrder() {
      super(new RSATPhaseSelectionStrategy());
    }

    @Override
    public void init() {
      if (!isReady) {
        isReady = true;
        super.init();
      }
    }
  }

  /** Charges the solver's steps to a budget, and stops it when that is used up. */
  private final class Meter extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;

    private final transient Budget budget;
    private int propagations;

    Meter(Budget budget) {
      this.budget = budget;
    }

    @Override
    public void propagating(int literal) {
      propagations++;
    }

    /** Sat4j's own count of conflicts starts anew with each turn, so it would never clean up. */
    @Override
    public void backjump(int level) {
      if (++conflictsSinceCleanUp > CONFLICTS_PER_CLEAN_UP) {
        conflictsSinceCleanUp = 0;
        solver.setNeedToReduceDB(true);
      }
    }

    /** Sat4j can be stopped safely at a decision, but not in the midst of a conflict. */
    @Override
    public void assuming(int literal) {
      budget.spend((long) WORK_PER_PROPAGATION * propagations);
      propagations = 0;
      if (budget.isUsedUp()) {
        solver.expireTimeout();
      }
    }
  }
}
