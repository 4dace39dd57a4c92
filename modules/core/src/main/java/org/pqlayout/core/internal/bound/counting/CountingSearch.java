package org.pqlayout.core.internal.bound.counting;

import java.util.Arrays;
import org.pqlayout.core.internal.method.Witness;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.RichNodes;
import org.pqlayout.core.internal.spine.Subgraph;

/**
 * Looks for a counting bound. It tries ever more of the richest nodes, and then climbs from the
 * best plan by ever finer changes of its nodes, bands, suffix and shares.
 *
 * <p>A witness has passed {@link CountingProof}, and holds over all orders, so in every scope. The
 * search is repeatable and resumable. A trial of n nodes costs O(n²), and its proof O(n³).
 */
public final class CountingSearch {
  private static final int MOST_NODES = 1024;
  private static final int FEWEST_NODES = 8;

  /** Exact solvers prove this many pages at once, and with a far smaller witness. */
  private static final int EASY_PAGES = 2;

  private static final double GROWTH = 1.5;
  private static final double FIRST_REACH = 0.3;
  private static final double LAST_REACH = 0.02;
  private static final double LEAST_GAIN = 1.001;

  /** A promise below this part of the best one, or of a known bound, is given up. */
  private static final double HOPELESS = 0.6;

  private enum Change {
    MORE_NODES,
    OTHER_NODES,
    FEWER_NODES,
    LONGER_SUFFIX,
    SHORTER_SUFFIX,
    MORE_BANDS,
    FEWER_BANDS,
    SHARPER,
    NOTHING,
    SOFTER
  }

  private final RankedGraph graph;
  private Witness witness;
  private boolean over;
  private Subgraph pool;
  private int[] richestFirst;
  private Trial trial;
  private Trial best;
  private boolean climbing;
  private int turn;
  private int failures;
  private double reach = FIRST_REACH;

  /** Takes no time. */
  public CountingSearch(RankedGraph graph) {
    this.graph = graph;
    over = graph.rankCount <= EASY_PAGES;
  }

  /** Returns the best witness so far, or null. */
  public Witness witness() {
    return witness;
  }

  /** Tells whether more work may still raise the bound. */
  public boolean canAdvance() {
    return !over;
  }

  /**
   * Works on. A proof that has begun may overdraw the budget.
   *
   * @param boundElsewhere a bound that is known anyway, so that only a higher one is of use
   */
  public void advance(Budget budget, int boundElsewhere) {
    while (!over && !budget.isUsedUp()) {
      if (pool == null) {
        gather(budget);
      } else if (!trial.isOver()) {
        trial.step(budget);
      } else {
        int known = Math.max(boundElsewhere, witness == null ? EASY_PAGES : witness.pages);
        boolean gained = best == null || trial.promise() > LEAST_GAIN * best.promise();
        if (gained) {
          best = trial;
          Witness found = best.prove(known, budget.loan(Long.MAX_VALUE));
          witness = found == null ? witness : found.inWhole(pool);
        }
        Plan next = climbing ? climb(gained) : grow();
        over = reach < LAST_REACH || climbing && best.promise() < HOPELESS * known;
        trial = over ? null : new Trial(next, budget);
      }
    }
  }

  private void gather(Budget budget) {
    int[] rich = RichNodes.of(graph, 2 * MOST_NODES, budget);
    pool = new Subgraph(graph, Subgraph.inducedEdges(graph, rich));
    richestFirst =
        Arrays.stream(rich)
            .map(node -> Arrays.binarySearch(pool.nodes, node))
            .filter(node -> node >= 0)
            .toArray();
    over = richestFirst.length < FEWEST_NODES;
    if (!over) {
      Plan first = new Plan(pool.graph).withNodes(Arrays.copyOf(richestFirst, FEWEST_NODES));
      trial = new Trial(first, budget);
    }
  }

  private Plan grow() {
    int count = trial.plan.nodes.length;
    int most = Math.min(MOST_NODES, richestFirst.length);
    if (count == most || count > 2 * GROWTH * best.plan.nodes.length) {
      climbing = true;
      return changed();
    }
    return trial.plan.withNodes(Arrays.copyOf(richestFirst, (int) Math.min(most, GROWTH * count)));
  }

  /** Repeats a change for as long as it gains, and refines them all when none does. */
  private Plan climb(boolean gained) {
    failures = gained ? 0 : failures + 1;
    turn += gained ? 0 : 1;
    if (failures == Change.values().length) {
      failures = 0;
      reach /= 2;
    }
    return changed();
  }

  private Plan changed() {
    Plan plan = best.plan;
    int some = (int) Math.ceil(reach * plan.nodes.length / 2);
    double factor = 1 + reach;
    switch (Change.values()[turn % Change.values().length]) {
      case MORE_NODES:
        return plan.exchanging(0, Math.min(some, MOST_NODES - plan.nodes.length));
      case OTHER_NODES:
        return plan.exchanging(some, some);
      case FEWER_NODES:
        return plan.exchanging(some, 0);
      case LONGER_SUFFIX:
        return plan.withSuffixTimes(Math.sqrt(factor));
      case SHORTER_SUFFIX:
        return plan.withSuffixTimes(1 / Math.sqrt(factor));
      case MORE_BANDS:
        return plan.withBandsTimes(factor);
      case FEWER_BANDS:
        return plan.withBandsTimes(1 / factor);
      case SHARPER:
        return plan.withSharpnessTimes(factor);
      case SOFTER:
        return plan.withSharpnessTimes(1 / factor);
      default:
        return plan.withNodes(plan.nodes);
    }
  }
}
