package org.pqlayout.core.internal.search;

import java.util.SplittableRandom;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.start.Annealer;
import org.pqlayout.core.internal.start.StartingOrders;
import org.pqlayout.core.internal.start.ThriftyPages;

/**
 * One way down from a fresh start: construct orders, anneal the best if the graph is dense, give it
 * thrifty pages if it needs many, and then eject. Resumable.
 */
final class Excursion {
  private static final int DENSE_EDGES_PER_NODE = 15;
  private static final int MANY_PAGES = 48;
  private static final int COOLING_STEPS = 32;

  /** Annealing is skipped unless it can afford about one move for each node. */
  private static final int SWEEP_WORK_PER_EDGE = 10;

  private final Problem problem;
  private final SplittableRandom random;
  private final StartingOrders starts;
  private final long annealingWork;
  private long constructionLeft;
  private long annealingLeft;
  private Annealer annealer;
  private ThriftyPages thrifty;
  private boolean pagesChosen;
  private EjectionSearch search;
  private Placement best;
  private long workSinceGain;

  /** Starts from a layout, and only ejects. */
  Excursion(Problem problem, Placement start, SplittableRandom random) {
    this(problem, null, 0, random);
    best = start;
  }

  /** Starts afresh, and spends about {@code work} before it ejects. */
  Excursion(Problem problem, StartingOrders starts, long work, SplittableRandom random) {
    this.problem = problem;
    this.starts = starts;
    this.random = random;
    constructionLeft = work / 4;
    annealingWork = anneals(problem, work) ? work : 0;
    annealingLeft = annealingWork;
  }

  static boolean anneals(Problem problem, long work) {
    long edges = problem.graph.edgeCount();
    long nodes = problem.graph.nodeCount;
    return problem.scope == Scope.ALL_ORDERS
        && edges >= DENSE_EDGES_PER_NODE * nodes
        && work >= SWEEP_WORK_PER_EDGE * edges * nodes;
  }

  /** Returns the best layout of this excursion, or null before its first step. */
  Placement best() {
    return best;
  }

  long workSinceGain() {
    return workSinceGain;
  }

  long moves() {
    return search == null ? 0 : search.moves();
  }

  /** Goes on from a layout with fewer pages that was found elsewhere. */
  void adopt(Placement better, Budget budget) {
    best = better;
    workSinceGain = 0;
    if (search != null) {
      search.continueFrom(better);
      budget.spend(100L * problem.graph.edgeCount());
    }
  }

  /** Works until the budget is used up, a stage ends or a page is saved. */
  void step(Budget budget) {
    long before = budget.spent();
    if (constructionLeft > 0) {
      best = starts.next(budget).orBetter(best);
      constructionLeft -= budget.spent() - before;
    } else if (annealingLeft > 0) {
      annealer = annealer == null ? new Annealer(problem.graph, best, random) : annealer;
      annealer.advance(
          budget.part(annealingWork / COOLING_STEPS), 1 - (double) annealingLeft / annealingWork);
      annealingLeft -= budget.spent() - before;
      best = annealingLeft > 0 ? best : annealer.current();
    } else if (!pagesChosen && best.pages >= MANY_PAGES) {
      thrifty = thrifty == null ? new ThriftyPages(problem.graph, best.order) : thrifty;
      Placement swept = thrifty.advance(budget);
      best = best.orBetter(swept);
      pagesChosen = swept != null;
      thrifty = pagesChosen ? null : thrifty;
    } else {
      search = search == null ? new EjectionSearch(problem, best, random) : search;
      search.advance(budget, best.pages - 1);
      workSinceGain =
          search.best().pages < best.pages ? 0 : workSinceGain + budget.spent() - before;
      best = search.best();
    }
  }
}
