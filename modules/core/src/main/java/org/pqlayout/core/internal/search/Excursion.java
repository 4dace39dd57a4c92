package org.pqlayout.core.internal.search;

import java.util.SplittableRandom;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.start.Annealer;
import org.pqlayout.core.internal.start.StartingOrders;
import org.pqlayout.core.internal.start.ThriftBreeder;

/**
 * One way down from a start: construct orders, anneal the best if the graph is dense or has groups,
 * breed thrifty pages if it needs many, and then eject. Each stage may be left out. Resumable.
 */
final class Excursion {
  /**
   * With so many neighbours a node seldom finds a new place while all other edges keep their pages.
   */
  private static final int DENSE_NEIGHBOURS = 50;

  private static final int MANY_PAGES = 24;
  private static final int VERY_MANY_PAGES = 100;

  /** Annealing is skipped unless the run can afford a few moves for each node. */
  private static final int SWEEP_WORK_PER_EDGE = 10;

  /** What a thrifty sweep of a sparse graph costs for each edge and page. */
  private static final long THRIFTY_WORK = 8;

  /**
   * The shares of the rest of a run that the stages may take. Ejection is better on sparse graphs.
   */
  private static final double DENSE_ANNEALING = 0.6;

  private static final double DENSE_BREEDING = 0.3;
  private static final double SPARSE_SHARE = 0.08;

  private final Problem problem;
  private final SplittableRandom random;
  private final StartingOrders starts;
  private final long runWork;
  private long constructionLeft;
  private Stage stage;
  private double stageStart = Double.NaN;
  private Annealer annealer;
  private ThriftBreeder breeder;
  private EjectionSearch search;
  private Placement best;
  private long workSinceGain;

  private enum Stage {
    ANNEALING,
    BREEDING,
    EJECTING
  }

  /**
   * Starts from a layout, or from constructions if that is null.
   *
   * @param starts null if the order is fixed
   * @param runWork the work of the whole run
   */
  Excursion(
      Problem problem,
      Placement start,
      StartingOrders starts,
      long constructionWork,
      long runWork,
      boolean mayAnneal,
      SplittableRandom random) {
    this.problem = problem;
    this.starts = starts;
    this.runWork = runWork;
    this.random = random;
    best = start;
    constructionLeft = constructionWork;
    stage = mayAnneal && anneals(problem, runWork) ? Stage.ANNEALING : Stage.BREEDING;
  }

  static boolean anneals(Problem problem, long work) {
    boolean hasGroups = problem.constraints != null && problem.constraints.hasGroups();
    long movers =
        hasGroups && !isDense(problem)
            ? problem.constraints.blockSize.length
            : problem.graph.nodeCount;
    return (problem.scope == Scope.ALL_ORDERS || problem.scope == Scope.CONSTRAINED_ORDERS)
        && (hasGroups || isDense(problem))
        && affordsAnnealing(problem, work, movers);
  }

  private static boolean affordsAnnealing(Problem problem, long work, long movers) {
    return work >= movers * SWEEP_WORK_PER_EDGE * problem.graph.edgeCount();
  }

  /** Tells whether a run is too short for even one thrifty sweep, so that only orders can gain. */
  static boolean isOutOfReach(Problem problem, Placement best, long work) {
    return !isDense(problem) && work / best.pages < THRIFTY_WORK * problem.graph.edgeCount();
  }

  private static boolean isDense(Problem problem) {
    return problem.graph.neighbourCount() >= (long) DENSE_NEIGHBOURS * problem.graph.nodeCount;
  }

  /** Returns the best layout of this excursion, or null before its first step. */
  Placement best() {
    return best;
  }

  long workSinceGain() {
    return workSinceGain;
  }

  boolean isAnnealing() {
    return stage == Stage.ANNEALING;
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

  void stiffen() {
    if (search != null) {
      search.stiffen();
    }
  }

  /** Works until the budget is used up, a stage ends or a page is saved. */
  void step(Budget budget, double progress) {
    long before = budget.spent();
    if (constructionLeft > 0) {
      best = starts.next(budget).orBetter(best);
      constructionLeft -= budget.spent() - before;
    } else if (stage == Stage.ANNEALING) {
      anneal(budget, shareUsed(progress) / (isDense(problem) ? DENSE_ANNEALING : SPARSE_SHARE));
    } else if (stage == Stage.BREEDING) {
      breed(budget, shareUsed(progress));
    } else {
      search = search == null ? new EjectionSearch(problem, best, random) : search;
      search.advance(budget, best.pages - 1);
      workSinceGain =
          search.best().pages < best.pages ? 0 : workSinceGain + budget.spent() - before;
      best = search.best();
    }
  }

  private double shareUsed(double progress) {
    stageStart = Double.isNaN(stageStart) ? progress : stageStart;
    return stageStart >= 1 ? 1 : (progress - stageStart) / (1 - stageStart);
  }

  private void anneal(Budget budget, double cooled) {
    annealer = annealer == null ? new Annealer(problem, best, random) : annealer;
    if (cooled < 1) {
      annealer.advance(budget, cooled);
    } else {
      enter(Stage.BREEDING);
    }
    best = annealer.current();
  }

  /**
   * Where even annealing is too dear, ejection is too, and breeding gets the whole run, with orders
   * of its own. Rehearsed breeding rivals annealing, so it also does in a lane that did not anneal.
   */
  private boolean isBreedingTheMainStage() {
    boolean rivalsAnnealing =
        annealer == null && starts != null && ThriftBreeder.rehearses(problem);
    return isDense(problem)
        && (rivalsAnnealing || !affordsAnnealing(problem, runWork, problem.graph.nodeCount));
  }

  private void breed(Budget budget, double used) {
    boolean isMainStage = isBreedingTheMainStage();
    boolean isLikelyToGain = isDense(problem) || problem.fixedOrder != null;
    boolean isOver =
        breeder != null
            && breeder.hasSwept()
            && (breeder.isStalled()
                || !isMainStage && used > (isLikelyToGain ? DENSE_BREEDING : SPARSE_SHARE));
    if (isOver || best.pages < (isLikelyToGain ? MANY_PAGES : VERY_MANY_PAGES)) {
      enter(Stage.EJECTING);
      breeder = null;
      return;
    }
    if (breeder == null) {
      breeder = ThriftBreeder.of(problem, best.order, isMainStage ? starts : null, runWork, random);
    }
    best = best.orBetter(breeder.advance(budget));
  }

  private void enter(Stage next) {
    stage = next;
    stageStart = Double.NaN;
  }
}
