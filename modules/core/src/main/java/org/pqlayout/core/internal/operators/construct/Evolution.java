package org.pqlayout.core.internal.operators.construct;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.rule.BestFitPages;
import org.pqlayout.core.internal.rule.FitMeasure;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * A (1+1) evolution strategy over ways to construct a layout. A <em>genome</em> holds the {@link
 * Recipe} of an order and, if pages are assigned by best fit, its {@link FitMeasure}. The classic
 * genomes are tried first. After that the best one so far is mutated, and replaced by any child
 * that does no worse. A genome has few numbers and shapes the whole layout, so this gains fast
 * where moves of single nodes would take very long. Resumable.
 */
public final class Evolution {
  private static final long WORK_PER_EDGE = 70;
  private static final long WORK_PER_NODE = 400;

  /** Beyond this many nodes, an order is built at the pace of the main memory. */
  private static final int NODES_IN_CACHE = 30_000;

  private static final int MOST_SLOWDOWN = 2;
  private static final double SHARE_OF_NEW_ORDERS = 0.7;
  private static final double HALF_A_PAGE = 100;

  /** What makes a layout. Without a measure its pages are greedy. */
  private static final class Genome {
    private final Recipe recipe;
    private final FitMeasure measure;

    private Genome(Recipe recipe, FitMeasure measure) {
      this.recipe = recipe;
      this.measure = measure;
    }
  }

  private final Problem problem;
  private final SplittableRandom random;
  private final Deque<Genome> untried = new ArrayDeque<>();
  private GreedyOrders orders;
  private Genome champion;
  private Placement best;
  private double bestScore = Double.POSITIVE_INFINITY;
  private Genome tried;

  private BestFitPages sweep;
  private long work;

  /** Starts without a genome: it must be given another's champion before it advances. */
  public Evolution(Problem problem, SplittableRandom random) {
    this.problem = problem;
    this.random = random;
  }

  /** Starts from the classic orders, with greedy pages. Copies try them in different sequences. */
  public static Evolution ofOrders(Problem problem, int copy, SplittableRandom random) {
    Evolution evolution = new Evolution(problem, random);
    List<Recipe> classics = new ArrayList<>(Recipe.classics(problem));
    Collections.rotate(classics, copy * (classics.size() / 2 + 1));
    classics.forEach(recipe -> evolution.untried.add(new Genome(recipe, null)));
    return evolution;
  }

  /**
   * Starts from the classic orders, or in a fixed order from the classic measures, with best fit.
   */
  public static Evolution withBestFit(Problem problem, SplittableRandom random) {
    Evolution evolution = new Evolution(problem, random);
    if (problem.orders.isFixed()) {
      FitMeasure.CLASSICS.forEach(measure -> evolution.untried.add(new Genome(null, measure)));
    } else {
      Recipe.classics(problem)
          .forEach(recipe -> evolution.untried.add(new Genome(recipe, FitMeasure.CLASSICS.get(0))));
    }
    return evolution;
  }

  /** Has another's champion tried before any further mutation, unless it is this one's too. */
  public void tryChampionOf(Evolution other) {
    if (other.champion != champion) {
      untried.add(other.champion);
    }
  }

  /** Returns an evolution on another problem that starts from this one's champion. */
  public Evolution carriedTo(Problem other) {
    Evolution evolution = new Evolution(other, random);
    evolution.tryChampionOf(this);
    return evolution;
  }

  /** Tells whether all that was offered has been tried, and no layout is half built. */
  public boolean isIdle() {
    return untried.isEmpty() && sweep == null;
  }

  /** Returns the champion's layout, or null. */
  public Placement best() {
    return best;
  }

  /** Works on one layout, until it is built or the budget is used up. */
  public void step(Budget budget) {
    long before = budget.spent();
    build(budget);
    work += budget.spent() - before;
  }

  /** Returns the work of all steps so far. */
  public long work() {
    return work;
  }

  private void build(Budget budget) {
    if (sweep == null) {
      tried = untried.isEmpty() ? mutation() : untried.remove();
      int[] order = orderBy(tried.recipe, budget);
      // On stacks every arc that closes changes its page's top, which lies anywhere in the memory.
      int slowdown = problem.rule.kind == PageRule.STACK ? slowdown() : 1;
      budget.spend(WORK_PER_EDGE * slowdown * problem.graph.edgeCount());
      if (tried.measure == null) {
        judge(problem.greedy(order));
        return;
      }
      sweep =
          new BestFitPages(problem.arcs(order), order, problem.graph.edgeCount(), tried.measure);
    }
    Placement swept = sweep.advance(budget);
    if (swept != null) {
      sweep = null;
      judge(swept);
    }
  }

  private int slowdown() {
    return Math.min(MOST_SLOWDOWN, 1 + problem.graph.nodeCount / NODES_IN_CACHE);
  }

  private Genome mutation() {
    boolean changesOrder =
        champion.measure == null
            || champion.recipe != null && random.nextDouble() < SHARE_OF_NEW_ORDERS;
    return changesOrder
        ? new Genome(champion.recipe.mutated(problem.rule, random), champion.measure)
        : new Genome(champion.recipe, champion.measure.mutated(random));
  }

  private int[] orderBy(Recipe recipe, Budget budget) {
    if (recipe == null) {
      return problem.orders.fixedOrder();
    }
    if (champion != null && recipe == champion.recipe) {
      return best.order;
    }
    RankedGraph graph = problem.graph;
    orders = orders == null ? new GreedyOrders(problem, random) : orders;
    budget.spend(
        WORK_PER_EDGE * slowdown() * graph.edgeCount()
            + WORK_PER_NODE * graph.nodeCount
            + problem.orders.repairWork());
    return problem.orders.repair(orders.order(recipe, random), random);
  }

  /**
   * The score is the pages, and less where the last ones are nearly empty. Greedy pages are only a
   * start for ejection, so there thin pages may outweigh the count.
   */
  private void judge(Placement layout) {
    int[] edgesOn = new int[layout.pages + 1];
    Arrays.stream(layout.pageOfEdge).forEach(page -> edgesOn[page]++);
    double load = 0;
    for (int page = 1; page <= layout.pages; page++) {
      load = load / 2 + edgesOn[page];
    }
    double score =
        layout.pages + (tried.measure == null ? StrictMath.log(load) : load / (load + HALF_A_PAGE));
    if (score <= bestScore) {
      bestScore = score;
      champion = tried;
      best = layout;
    }
  }
}
