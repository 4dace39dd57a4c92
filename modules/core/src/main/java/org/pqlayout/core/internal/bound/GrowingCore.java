package org.pqlayout.core.internal.bound;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.operators.repair.Ejection;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.NodeSets;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.RichNodes;
import org.pqlayout.core.internal.spine.Subgraph;

/**
 * Grows a set of nodes until its edges do not fit the pages. The cost of a proof rises
 * exponentially with the nodes, so it adds one at a time: the neighbour that brings the most
 * distinct weights, or for stacks and queues the most edges. A set that is full and still fits is
 * dropped for one around another node.
 */
final class GrowingCore implements Candidates {
  private static final long SHORT_SEARCH = 1_000_000;
  private static final double WORTH_OF_A_TIE = 0.1;
  private static final double WORTH_OF_PROMISE = 0.3;

  private final Problem problem;
  private final RankedGraph graph;
  private final int pages;
  private final SplittableRandom random;
  private boolean startsAtRichest;

  /** An order in which the set's nodes fit, less the one that is on trial. */
  private int[] fitting = {};

  private Subgraph candidate;
  private Ejection search;

  GrowingCore(Problem problem, int pages, boolean startsAtRichest, SplittableRandom random) {
    this.problem = problem;
    this.graph = problem.graph;
    this.pages = pages;
    this.startsAtRichest = startsAtRichest;
    this.random = random;
  }

  @Override
  public int[] candidate() {
    return candidate == null ? null : candidate.edges;
  }

  @Override
  public void fits(Placement layout) {
    fitting = Arrays.stream(layout.order).map(node -> candidate.nodes[node]).toArray();
    candidate = null;
  }

  /** While a set is on trial it goes on looking for a layout, which exact solvers may find late. */
  @Override
  public void advance(Budget budget) {
    if (candidate != null) {
      lookForLayout(budget);
    }
    while (candidate == null && !budget.isUsedUp()) {
      int node = fitting.length < NodeSets.MOST_NODES ? bestNeighbour(budget) : -1;
      if (node < 0) {
        fitting = new int[] {startsAtRichest ? RichNodes.of(graph, 1, budget)[0] : promisingNode()};
        startsAtRichest = false;
      } else {
        addNode(node, budget);
        lookForLayout(budget.loan(SHORT_SEARCH));
      }
    }
  }

  private void addNode(int node, Budget budget) {
    int[] nodes = IntStream.concat(IntStream.of(node), Arrays.stream(fitting)).toArray();
    candidate = new Subgraph(graph, Subgraph.inducedEdges(graph, nodes));
    Problem small = problem.on(candidate);
    int[] order = Arrays.stream(nodes).map(v -> Arrays.binarySearch(candidate.nodes, v)).toArray();
    search = new Ejection(small, small.greedy(small.orders.repair(order)), random);
    budget.spend(5000 + 300L * candidate.edges.length + problem.orders.restrictionWork());
  }

  private void lookForLayout(Budget budget) {
    search.descend(budget, pages);
    if (search.best().pages <= pages) {
      fits(search.best());
    }
  }

  /** The best of a few ends of random edges. */
  private int promisingNode() {
    int best = graph.neighbourAt[random.nextInt(graph.neighbourAt.length)];
    for (int draws = random.nextInt(8); draws > 0; draws--) {
      int node = graph.neighbourAt[random.nextInt(graph.neighbourAt.length)];
      best = richness(node) > richness(best) ? node : best;
    }
    return best;
  }

  private int richness(int node) {
    return problem.rule.followsWeights() ? graph.distinctWeightsAt(node) : graph.degree(node);
  }

  /** Returns -1 if there is none. */
  private int bestNeighbour(Budget budget) {
    long[] links =
        Arrays.stream(fitting)
            .flatMap(node -> IntStream.range(graph.first[node], graph.first[node + 1]))
            .mapToLong(slot -> (long) graph.neighbourAt[slot] << Integer.SIZE | graph.rankAt[slot])
            .sorted()
            .toArray();
    budget.spend(1000 + 100L * links.length);
    int[] members = Arrays.stream(fitting).sorted().toArray();
    int best = -1;
    double bestScore = 0;
    for (int start = 0, end = 0; start < links.length; start = end) {
      int node = (int) (links[start] >> Integer.SIZE);
      double score =
          WORTH_OF_PROMISE * (StrictMath.log(graph.degree(node)) + random.nextDouble() / 2);
      for (; end < links.length && links[end] >> Integer.SIZE == node; end++) {
        boolean isTie = end > start && links[end] == links[end - 1];
        score += isTie && problem.rule.followsWeights() ? WORTH_OF_A_TIE : 1;
      }
      if (score > bestScore && Arrays.binarySearch(members, node) < 0) {
        bestScore = score;
        best = node;
      }
    }
    return best;
  }
}
