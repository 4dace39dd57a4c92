package org.pqlayout.core.generate;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.bounds.BoundsTable;
import org.pqlayout.core.bounds.Quantity;
import org.pqlayout.core.internal.bound.exact.Answer;
import org.pqlayout.core.internal.bound.exact.ExactSolver;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.onepage.Recognition;
import org.pqlayout.core.shared.Words;

/**
 * Searches for weights under which a small graph needs many pages. What it proves for them is a
 * lower bound on pqn(G).
 *
 * <p>It changes a few weights at a time, and keeps a change after which an exact solver has to work
 * about as long or longer to fit the pages proven so far. Once the solver fails, the bound rises.
 */
public final class HardWeights {
  private static final int MOST_NODES = 32;
  private static final int MOST_EDGES = 500;
  private static final long DEFAULT_WORK = 3_000_000_000L;
  private static final long WORK_PER_TRIAL = 20_000;

  /** The record fades by this factor with each trial, since a solver's work is partly luck. */
  private static final double FADING = 0.97;

  private final SplittableRandom random;
  private final Budget budget;
  private final int[] sources;
  private final int[] targets;
  private final int[] arcs;
  private WeightedGraph hardest;
  private int proven;

  private HardWeights(WeightedGraph graph, long seed, Budget budget) {
    this.random = new SplittableRandom(seed);
    this.budget = budget;
    sources = IntStream.range(0, graph.edgeCount()).map(graph::source).toArray();
    targets = IntStream.range(0, graph.edgeCount()).map(graph::target).toArray();
    arcs = IntStream.range(0, graph.edgeCount()).filter(edge -> !graph.isLoop(edge)).toArray();
    hardest = graph.withWeights(distinctWeights(graph.edgeCount()));
    proven = graph.edgeCount() > graph.loopCount() ? 1 : 0;
  }

  /**
   * Works for a fixed amount, so that a seed always gives the same weights.
   *
   * @return a layout whose graph has the weights, and whose lower bound also bounds pqn(G)
   * @throws IllegalArgumentException if the graph has more than 32 nodes or 500 edges
   */
  public static LayoutResult search(WeightedGraph graph, long seed) {
    return new HardWeights(small(graph), seed, Budget.of(DEFAULT_WORK)).run(seed);
  }

  /** Works likewise until the time is over, and then lays the graph out. */
  public static LayoutResult search(WeightedGraph graph, long seed, Duration time) {
    Budget budget = Budget.until(Budget.after(time));
    return new HardWeights(small(graph), seed, budget).run(seed);
  }

  private static WeightedGraph small(WeightedGraph graph) {
    if (graph.nodeCount() > MOST_NODES || graph.edgeCount() > MOST_EDGES) {
      throw new IllegalArgumentException(
          "Hard weights are proven for up to "
              + MOST_NODES
              + " nodes and "
              + MOST_EDGES
              + " edges, and this graph has "
              + Words.count(graph.nodeCount(), "node")
              + " and "
              + Words.count(graph.edgeCount(), "edge")
              + ". Give a dense part of it.");
    }
    return graph;
  }

  private LayoutResult run(long seed) {
    Recognition.of(hardest).witness().ifPresent(minor -> tryWeights(minor.weights()));
    climb(BoundsTable.of(hardest).upper(Quantity.ALL_WEIGHTS));
    LayoutResult result = LayoutSearch.run(hardest, LayoutOptions.defaults().withSeed(seed));
    return result.lowerBound() >= proven
        ? result
        : LayoutResult.of(
            result.layout(),
            proven,
            Orders.identity(hardest.edgeCount()),
            LayoutResult.Scope.ALL_ORDERS);
  }

  private void climb(int ceiling) {
    double[] current = distinctWeights(hardest.edgeCount());
    double record = 0;
    while (proven < ceiling && !budget.isUsedUp()) {
      double[] changed = withSwaps(current);
      long work = tryWeights(changed);
      record *= FADING;
      if (work == 0 || work >= record) {
        current = changed;
        record = work;
      }
    }
  }

  /** Returns the work that it took to fit the proven pages, or 0 if the bound rose. */
  private long tryWeights(double[] weights) {
    RankedGraph ranked = RankedGraph.ofWeights(hardest.nodeCount(), sources, targets, weights);
    long before = budget.spent();
    budget.spend(WORK_PER_TRIAL);
    Problem problem = Problem.of(ranked).on(arcs);
    if (new ExactSolver(problem, proven).advance(budget) != Answer.NEEDS_MORE) {
      return budget.spent() - before;
    }
    hardest = hardest.withWeights(weights);
    proven++;
    return 0;
  }

  private double[] distinctWeights(int count) {
    return IntStream.of(Orders.shuffled(count, random)).mapToDouble(rank -> rank + 1).toArray();
  }

  private double[] withSwaps(double[] weights) {
    double[] changed = weights.clone();
    do {
      int one = random.nextInt(changed.length);
      int other = random.nextInt(changed.length);
      double weight = changed[one];
      changed[one] = changed[other];
      changed[other] = weight;
    } while (random.nextBoolean());
    return changed;
  }
}
