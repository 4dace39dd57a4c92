package org.pqlayout.core.internal.operators;

import java.util.SplittableRandom;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.operators.repair.Ejection;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Looks for pages for all the edges that a quota leaves out, by {@link Ejection}. It ignores their
 * worth, but where nearly all edges fit it gets much further than annealing.
 */
public final class LooseEdgeRepair implements Method {
  /** Its prior is the share of the kept edges to this power. */
  private static final int STEEPNESS = 10;

  private static final long LEAST_WORK_PER_EDGE = 20_000;

  @Override
  public String name() {
    return "repair";
  }

  @Override
  public boolean appliesTo(Problem problem) {
    return problem.quota != null;
  }

  @Override
  public double prior(Problem problem, Placement best, int bound) {
    return StrictMath.pow((double) best.keptEdges().count() / problem.graph.arcCount(), STEEPNESS);
  }

  @Override
  public long leastWork(Problem problem, Placement best) {
    return LEAST_WORK_PER_EDGE * problem.graph.edgeCount();
  }

  @Override
  public Search start(Problem problem, int copy, SplittableRandom random) {
    return new Search() {
      private Ejection ejection;

      @Override
      public Findings advance(Budget slice, Placement best, int bound) {
        if (ejection == null) {
          ejection = new Ejection(problem, best, random);
        }
        ejection.repair(slice);
        return Findings.of(ejection.current());
      }
    };
  }
}
