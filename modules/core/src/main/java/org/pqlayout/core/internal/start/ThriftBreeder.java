package org.pqlayout.core.internal.start;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.Subgraph;

/**
 * Repeats {@link ThriftyPages}, each time with a mutation of the best {@link Thrift} so far or, if
 * the order is still open, of the recipe that made it. A large dense graph affords few sweeps, so
 * each is rehearsed first: many are bred on a {@link NodeSample}, and the best is done in full.
 * Resumable.
 */
public final class ThriftBreeder {
  private static final int MOST_FAILURES = 60;
  private static final int SWEEPS_PER_REHEARSAL = 30;
  private static final int REHEARSALS_PER_RUN = 5;
  private static final double SHARE_OF_NEW_ORDERS = 0.7;
  private static final double HALF_A_PAGE_OF_EDGES = 50;
  private static final long PREPARING_WORK_PER_EDGE = 60;

  private final Problem problem;
  private final StartingOrders starts;
  private final SplittableRandom random;

  /** The work after which a rehearsal breeds no further; 0 for no rehearsals. */
  private final long rehearsalWork;

  private final Deque<Plan> untried = new ArrayDeque<>();
  private int[] order;
  private Plan best;
  private double score = Double.POSITIVE_INFINITY;
  private Plan tried;
  private ThriftyPages sweep;
  private ThriftBreeder rehearsal;
  private int sweeps;
  private long rehearsed;
  private int failures;

  /** What makes a layout. The recipe is null if the order is given. */
  private static final class Plan {
    final Recipe recipe;
    final Thrift thrift;

    Plan(Recipe recipe, Thrift thrift) {
      this.recipe = recipe;
      this.thrift = thrift;
    }
  }

  private ThriftBreeder(
      Problem problem,
      int[] order,
      StartingOrders starts,
      long rehearsalWork,
      SplittableRandom random) {
    this.problem = problem;
    this.order = order;
    this.starts = starts;
    this.rehearsalWork = rehearsalWork;
    this.random = random;
  }

  /** With starting orders it breeds orders too; with null it keeps the given one. */
  public static ThriftBreeder of(
      Problem problem, int[] order, StartingOrders starts, long runWork, SplittableRandom random) {
    long rehearsalWork = rehearses(problem) ? runWork / REHEARSALS_PER_RUN : 0;
    ThriftBreeder breeder = new ThriftBreeder(problem, order, starts, rehearsalWork, random);
    Recipe recipe = starts == null ? null : starts.champion();
    Thrift.CLASSICS.forEach(thrift -> breeder.untried.add(new Plan(recipe, thrift)));
    return breeder;
  }

  public static boolean rehearses(Problem problem) {
    return NodeSample.suits(problem.graph);
  }

  public boolean hasSwept() {
    return best != null;
  }

  public boolean isStalled() {
    return failures > MOST_FAILURES;
  }

  /** Returns a layout whenever a sweep is through, and null until then. */
  public Placement advance(Budget budget) {
    if (sweep == null) {
      tried = rehearsalWork > 0 ? rehearse(budget) : nextPlan();
      if (tried == null) {
        return null;
      }
      boolean keepsOrder = starts == null || best != null && tried.recipe == best.recipe;
      sweep =
          new ThriftyPages(
              problem.graph,
              keepsOrder ? order : starts.orderBy(tried.recipe, budget),
              tried.thrift);
      budget.spend(PREPARING_WORK_PER_EDGE * problem.graph.edgeCount());
    }
    Placement swept = sweep.advance(budget);
    if (swept != null) {
      sweep = null;
      sweeps++;
      judge(swept);
    }
    return swept;
  }

  private Plan nextPlan() {
    if (!untried.isEmpty()) {
      return untried.remove();
    }
    return starts != null && random.nextDouble() < SHARE_OF_NEW_ORDERS
        ? new Plan(best.recipe.mutated(random), best.thrift)
        : new Plan(best.recipe, best.thrift.mutated(random));
  }

  private void judge(Placement swept) {
    double onLastPage = Arrays.stream(swept.pageOfEdge).filter(page -> page == swept.pages).count();
    double reached = swept.pages + onLastPage / (onLastPage + HALF_A_PAGE_OF_EDGES);
    failures = swept.pages < Math.floor(score) ? 0 : failures + 1;
    if (reached <= score) {
      score = reached;
      best = tried;
      order = swept.order;
    }
  }

  /** Returns the winner once a rehearsal is through and has found a new one, and else null. */
  private Plan rehearse(Budget budget) {
    if (rehearsal == null) {
      Subgraph sample = NodeSample.of(problem.graph, random);
      budget.spend(PREPARING_WORK_PER_EDGE * sample.edges.length);
      if (sample.edges.length == 0) {
        return nextPlan();
      }
      rehearsal = rehearsalOn(sample);
      rehearsed = 0;
    }
    long before = budget.spent();
    rehearsal.advance(budget);
    rehearsed += budget.spent() - before;
    boolean isLong = rehearsal.sweeps >= SWEEPS_PER_REHEARSAL || rehearsed > rehearsalWork;
    if (!isLong || !rehearsal.untried.isEmpty() || rehearsal.sweep != null) {
      return null;
    }
    Plan winner = rehearsal.best;
    rehearsal = null;
    failures += winner == best ? 1 : 0;
    return winner == best ? null : winner;
  }

  private ThriftBreeder rehearsalOn(Subgraph sample) {
    Problem small = problem.on(sample);
    ThriftBreeder breeder =
        starts == null
            ? new ThriftBreeder(
                small, sample.orderWithin(Orders.positions(order, order.length)), null, 0, random)
            : new ThriftBreeder(small, null, new StartingOrders(small, 0, 1, random), 0, random);
    if (best != null) {
      breeder.untried.add(best);
    } else if (starts == null) {
      breeder.untried.addAll(untried);
    } else {
      // The recipe that is best for greedy pages is seldom the best for thrifty ones.
      Thrift thrift = Thrift.CLASSICS.get(0);
      Recipe.CLASSICS.forEach(recipe -> breeder.untried.add(new Plan(recipe, thrift)));
    }
    return breeder;
  }
}
