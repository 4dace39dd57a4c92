package org.pqlayout.core.internal.start;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Repeats {@link ThriftyPages}, each time with a mutation of the best {@link Thrift} so far or, if
 * the order is still open, of the recipe that made it. Resumable.
 */
public final class ThriftBreeder {
  private static final int MOST_FAILURES = 60;
  private static final double HALF_A_PAGE_OF_EDGES = 50;

  private final RankedGraph graph;
  private final StartingOrders starts;
  private final SplittableRandom random;
  private int[] order;
  private Thrift thrift;
  private Recipe recipe;
  private double score = Double.POSITIVE_INFINITY;
  private ThriftyPages sweep;
  private Thrift triedThrift;
  private Recipe triedRecipe;
  private int sweeps;
  private int failures;

  /** With starting orders it breeds from their best recipe; with null it keeps the given order. */
  public ThriftBreeder(
      RankedGraph graph, int[] order, StartingOrders starts, SplittableRandom random) {
    this.graph = graph;
    this.starts = starts;
    this.random = random;
    this.order = order;
    recipe = starts == null ? null : starts.champion();
  }

  public boolean hasSwept() {
    return thrift != null;
  }

  public boolean isStalled() {
    return failures > MOST_FAILURES;
  }

  /** Returns a layout whenever a sweep is through, and null until then. */
  public Placement advance(Budget budget) {
    if (sweep == null) {
      boolean isClassic = sweeps < Thrift.CLASSICS.size();
      boolean changesOrder = !isClassic && recipe != null && random.nextBoolean();
      triedRecipe = changesOrder ? recipe.mutated(random) : recipe;
      triedThrift =
          isClassic ? Thrift.CLASSICS.get(sweeps) : changesOrder ? thrift : thrift.mutated(random);
      sweep =
          new ThriftyPages(
              graph, changesOrder ? starts.orderBy(triedRecipe, budget) : order, triedThrift);
      budget.spend(60L * graph.edgeCount());
      sweeps++;
    }
    Placement swept = sweep.advance(budget);
    if (swept != null) {
      sweep = null;
      double onLastPage =
          Arrays.stream(swept.pageOfEdge).filter(page -> page == swept.pages).count();
      double tried = swept.pages + onLastPage / (onLastPage + HALF_A_PAGE_OF_EDGES);
      failures = swept.pages < Math.floor(score) ? 0 : failures + 1;
      if (tried <= score) {
        score = tried;
        thrift = triedThrift;
        recipe = triedRecipe;
        order = swept.order;
      }
    }
    return swept;
  }
}
