package org.pqlayout.core.internal.worst;

import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.TimeoutException;

/** The rankings that no layout of a cover serves yet, as Sat4j finds them one by one. */
final class OpenRankings {
  private static final int CONFLICTS_PER_CALL = 1000;
  private static final int CONFLICTS_PER_CLEAN_UP = 4000;
  private static final int WORK_PER_CLAUSE = 600;
  private static final int WORK_PER_VARIABLE = 200;
  private static final int WORK_PER_INSPECTION = 25;

  private final Cover cover;
  private final ICDCL<?> solver = SolverFactory.newGlucose21();
  private long conflictsAtCleanUp;
  private long inspections;
  private boolean isEmpty;

  OpenRankings(Cover cover, Budget budget) {
    this.cover = cover;
    solver.newVar(cover.variableCount());
    solver.setKeepSolverHot(true);
    cover.write(clause -> add(clause, budget));
  }

  boolean isEmpty() {
    return isEmpty;
  }

  /** Returns each edge's rank, or null if no ranking is left or a short search has found none. */
  int[] propose(Budget budget) {
    // Sat4j's own count of conflicts starts anew with each call, so it would never clean up.
    if (solver.getStats().getConflicts() > conflictsAtCleanUp + CONFLICTS_PER_CLEAN_UP) {
      conflictsAtCleanUp = solver.getStats().getConflicts();
      solver.setNeedToReduceDB(true);
    }
    solver.setTimeoutOnConflicts(CONFLICTS_PER_CALL);
    try {
      isEmpty = isEmpty || !solver.isSatisfiable();
      return isEmpty ? null : ranking();
    } catch (TimeoutException undecided) {
      return null;
    } finally {
      long inspected = solver.getStats().getInspects() - inspections;
      inspections += inspected;
      budget.spend(WORK_PER_INSPECTION * inspected + WORK_PER_VARIABLE * cover.variableCount());
    }
  }

  private int[] ranking() {
    int[] rank = new int[cover.graph.edgeCount()];
    for (int other = 0; other < rank.length; other++) {
      for (int edge = 0; edge < other; edge++) {
        rank[solver.model(Cover.lighter(edge, other)) ? other : edge]++;
      }
    }
    return rank;
  }

  void removeServedBy(Placement layout, Budget budget) {
    cover.add(layout);
    add(cover.clauseAgainst(layout), budget);
  }

  private void add(int[] clause, Budget budget) {
    budget.spend(WORK_PER_CLAUSE);
    try {
      solver.addClause(new VecInt(clause));
    } catch (ContradictionException unsatisfiable) {
      isEmpty = true;
    }
  }
}
