package org.pqlayout.core.internal.proof;

import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** Runs Sat4j on a model, a budget at a time. What it has learned carries over. */
final class SatSearch {
  private static final int WORK_PER_CLAUSE = 600;
  private static final int CONFLICTS_PER_CLEAN_UP = 4000;
  private static final int WORK_PER_PROPAGATION = 350;

  private final SatModel model;
  private final ICDCL<?> solver = SolverFactory.newGlucose21();
  private int conflictsSinceCleanUp;
  private boolean written;
  private boolean contradictory;

  SatSearch(SatModel model) {
    this.model = model;
    solver.setKeepSolverHot(true);
  }

  Answer advance(Budget budget) {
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

  Placement found() {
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
