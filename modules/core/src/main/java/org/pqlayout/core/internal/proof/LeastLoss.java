package org.pqlayout.core.internal.proof;

import java.util.Arrays;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.Quota;

/** Proves that no allowed layout within a quota loses less than a given one. */
public final class LeastLoss {
  private static final double MOST_CLAUSES = 50_000;

  private LeastLoss() {}

  /** Each left-out edge could have a page of its own, so a bound of k + d forces d edges out. */
  public static boolean followsFromBound(
      Problem problem, Quota quota, Placement layout, int bound) {
    int[] arcs = problem.graph.arcsHeaviestFirst();
    double[] lost =
        Arrays.stream(arcs)
            .filter(edge -> layout.pageOfEdge[edge] == 0)
            .mapToDouble(edge -> quota.worth[edge])
            .filter(worth -> worth > 0)
            .sorted()
            .toArray();
    if (lost.length > Math.max(0, bound - quota.pages)) {
      return false;
    }
    double[] forced =
        Arrays.stream(arcs)
            .mapToDouble(edge -> quota.worth[edge])
            .sorted()
            .limit(Math.max(0, bound - quota.pages))
            .filter(worth -> worth > 0)
            .toArray();
    return Arrays.equals(lost, forced);
  }

  /**
   * Asks Sat4j for a layout that leaves out fewer edges, if the problem is small and all are worth
   * alike.
   */
  public static boolean bySearch(Problem problem, Quota quota, Placement layout, Budget budget) {
    int[] arcs = problem.graph.arcsHeaviestFirst();
    if (arcs.length > MOST_CLAUSES
        || Arrays.stream(arcs).anyMatch(edge -> quota.worth[edge] != quota.worth[arcs[0]])) {
      return false;
    }
    int leftOut = (int) Arrays.stream(arcs).filter(edge -> layout.pageOfEdge[edge] == 0).count();
    SatModel model = new SatModel(problem.on(arcs), quota.pages, leftOut - 1);
    return model.size() <= MOST_CLAUSES
        && new SatSearch(model).advance(budget) == Answer.NEEDS_MORE;
  }
}
