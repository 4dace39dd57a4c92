package org.pqlayout.core.internal.bound;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.bound.exact.Answer;
import org.pqlayout.core.internal.bound.exact.LossEnumeration;
import org.pqlayout.core.internal.bound.exact.SatModel;
import org.pqlayout.core.internal.bound.exact.SatSearch;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Decides how little a quota must leave out. A small problem goes to {@link LossEnumeration}. For a
 * larger one whose edges all count alike, Sat4j is asked for a layout that leaves out one edge less
 * than the best, until there is none. Either way it also finds the best layout.
 */
public final class LeastLoss implements Method {
  private static final double MOST_CLAUSES = 50_000;

  @Override
  public String name() {
    return "least loss";
  }

  @Override
  public boolean appliesTo(Problem problem) {
    return problem.quota != null && (LossEnumeration.takes(problem) || suitsSat(problem));
  }

  private static boolean suitsSat(Problem problem) {
    return new SatModel(problem, problem.quota.pages).size() <= MOST_CLAUSES
        && Arrays.stream(problem.graph.edgeAt)
                .mapToDouble(edge -> problem.quota.worth[edge])
                .distinct()
                .count()
            == 1;
  }

  @Override
  public double prior(Problem problem, Placement best, int bound) {
    return problem.isSmall() ? 4 : 0.5;
  }

  @Override
  public Search start(Problem problem, int copy, SplittableRandom random) {
    // A second copy would repeat the first, unless it is of the other kind.
    if (copy == 0 && LossEnumeration.takes(problem)) {
      return new LossEnumeration(problem);
    }
    return new BySat(
        problem, suitsSat(problem) && copy == (LossEnumeration.takes(problem) ? 1 : 0));
  }

  private static final class BySat implements Search {
    private final Problem problem;
    private final boolean isWanted;
    private SatSearch sat;
    private long leftOutToBeat;

    BySat(Problem problem, boolean isWanted) {
      this.problem = problem;
      this.isWanted = isWanted;
    }

    @Override
    public Findings advance(Budget slice, Placement best, int bound) {
      long leftOut = problem.graph.arcCount() - best.keptEdges().count();
      if (!isWanted || leftOut == 0) {
        return Findings.NONE;
      }
      if (leftOut != leftOutToBeat) {
        leftOutToBeat = leftOut;
        sat = new SatSearch(new SatModel(problem, problem.quota.pages, (int) leftOut - 1));
      }
      Answer answer = sat.advance(slice);
      if (answer == Answer.NEEDS_MORE) {
        return Findings.ofLeastLoss(best);
      }
      return answer == Answer.FITS ? Findings.of(sat.found()) : Findings.NONE;
    }

    @Override
    public double promise(Placement best) {
      return isWanted ? 1 : 0;
    }
  }
}
