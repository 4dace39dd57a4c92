package org.pqlayout.core.internal.start;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Components;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * One lane's stream of constructed layouts: first its share of the classic recipes, then mutations
 * of whichever recipe has needed the fewest pages.
 */
public final class StartingOrders {
  private static final long WORK_PER_EDGE = 200;
  private static final long WORK_PER_NODE = 400;

  private final Problem problem;
  private final RankedGraph graph;
  private final int laneCount;
  private final SplittableRandom random;
  private final Growth growth;
  private final Components components;
  private int next;
  private Recipe champion;
  private double championScore = Double.POSITIVE_INFINITY;

  public StartingOrders(Problem problem, int lane, int laneCount, SplittableRandom random) {
    this.problem = problem;
    this.graph = problem.graph;
    this.laneCount = laneCount;
    this.random = random;
    next = lane;
    growth = new Growth(graph, random);
    components = problem.scope == Scope.SEPARATED_ORDERS ? new Components(graph) : null;
  }

  public Placement next(Budget budget) {
    boolean classic = champion == null || next < Recipe.CLASSICS.size();
    Recipe recipe =
        classic ? Recipe.CLASSICS.get(next % Recipe.CLASSICS.size()) : champion.mutated(random);
    next += laneCount;
    Placement placement = Placement.greedy(graph, orderBy(recipe, budget));
    double score = score(placement);
    if (score <= championScore) {
      champion = recipe;
      championScore = score;
    }
    return placement;
  }

  Recipe champion() {
    return champion;
  }

  int[] orderBy(Recipe recipe, Budget budget) {
    int[] order = growth.order(recipe, random);
    budget.spend(
        WORK_PER_EDGE * graph.edgeCount() + WORK_PER_NODE * graph.nodeCount + problem.repairWork());
    return problem.repair(components == null ? order : separated(order));
  }

  /** Pages, less a fraction where the last ones are nearly empty. */
  private static double score(Placement placement) {
    int[] edgesOn = new int[placement.pages + 1];
    for (int page : placement.pageOfEdge) {
      edgesOn[page]++;
    }
    double load = 0;
    for (int page = 1; page <= placement.pages; page++) {
      load = load / 2 + edgesOn[page];
    }
    return placement.pages + StrictMath.log(load);
  }

  /** Draws which side of each component comes first, and keeps the order within the sides. */
  private int[] separated(int[] order) {
    int[] oddFirst = random.ints(components.count, 0, 2).toArray();
    int[] positions =
        Orders.sortedBy(
            order.length,
            i -> (components.isOdd[order[i]] ? 1 : 0) ^ oddFirst[components.ofNode[order[i]]]);
    return Arrays.stream(positions).map(position -> order[position]).toArray();
  }
}
