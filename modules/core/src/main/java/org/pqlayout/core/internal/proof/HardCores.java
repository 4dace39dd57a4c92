package org.pqlayout.core.internal.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.Subgraph;

/**
 * Looks for few nodes whose edges the heuristic cannot fit on the pages, because the cost of a
 * proof grows exponentially with the nodes. A set grows by the nodes that bring the most distinct
 * weights until it seems hard, and then sheds every node that it can. That repeats from parts of
 * the smallest set so far, and now and then from a fresh edge.
 */
final class HardCores implements Suspects {
  private static final int MOST_NODES = SuffixSearch.MOST_NODES;
  private static final long FIRST_EFFORT_PER_EDGE = 100_000;
  private static final long MOST_EFFORT_PER_EDGE = 500_000;
  private static final int SECOND_LOOK = 8;
  private static final int MOST_EDGES_TO_PAY_FOR = 100;
  private static final int FRESH_START_ODDS = 4;

  private final Problem problem;
  private final RankedGraph graph;
  private final int pages;
  private final SplittableRandom random;
  private final List<Integer> nodes = new ArrayList<>();
  private final Deque<Integer> toShed = new ArrayDeque<>();

  /** The sets that the current one was shed from, latest first: if it fits, one of them may not. */
  private Deque<int[]> ancestors = new ArrayDeque<>();

  private Deque<int[]> primeAncestors = new ArrayDeque<>();
  private int[] primeEdges;
  private long effortPerEdge = FIRST_EFFORT_PER_EDGE;

  /** Starts from the ends of some edges, such as the witness for one page fewer. */
  HardCores(Problem problem, int pages, int[] seedEdges, SplittableRandom random) {
    this.problem = problem;
    this.graph = problem.graph;
    this.pages = pages;
    this.random = random;
    if (seedEdges.length > 1) {
      Arrays.stream(new Subgraph(graph, seedEdges).nodes).limit(MOST_NODES).forEach(nodes::add);
    }
  }

  @Override
  public int[] prime() {
    return primeEdges;
  }

  @Override
  public void acquit() {
    tryHarder();
    primeAncestors.pop();
    primeEdges =
        primeAncestors.isEmpty() ? null : Subgraph.inducedEdges(graph, primeAncestors.peek());
  }

  @Override
  public void advance(Budget budget) {
    int[] before = primeEdges;
    while (primeEdges == before && !budget.isUsedUp()) {
      if (ancestors.isEmpty()) {
        grow(budget);
      } else if (toShed.isEmpty()) {
        offerAndRestart(budget);
      } else {
        Integer node = toShed.pop();
        nodes.remove(node);
        if (seemsHard(nodeArray(), effortPerEdge, budget)) {
          ancestors.push(nodeArray());
        } else {
          nodes.add(node);
        }
      }
    }
  }

  private void grow(Budget budget) {
    if (nodes.isEmpty()) {
      nodes.add(promisingNode());
    }
    int before = nodes.size();
    for (int i = 0; i < 2 + before / 6 && nodes.size() < MOST_NODES; i++) {
      addBestNeighbour(budget);
    }
    if (seemsHard(nodeArray(), effortPerEdge, budget)) {
      ancestors.push(nodeArray());
      RankedGraph core = new Subgraph(graph, Subgraph.inducedEdges(graph, nodeArray())).graph;
      int[] sorted = Arrays.stream(nodeArray()).filter(this::hasNeighbourInSet).sorted().toArray();
      for (int i :
          Orders.sortedBy(
              core.nodeCount, v -> core.distinctWeightsAt(v) * (1 + random.nextDouble()))) {
        toShed.add(sorted[i]);
      }
      nodes.retainAll(toShed);
    } else if (nodes.size() == before) {
      nodes.clear();
    }
  }

  private boolean hasNeighbourInSet(int node) {
    return Arrays.stream(graph.neighbourAt, graph.first[node], graph.first[node + 1])
        .anyMatch(nodes::contains);
  }

  /** Shedding seeks out the heuristic's mistakes, so a new smallest set is tried much harder. */
  private void offerAndRestart(Budget budget) {
    while (!ancestors.isEmpty()
        && (primeEdges == null || ancestors.peek().length < primeAncestors.peek().length)) {
      if (seemsHard(ancestors.peek(), SECOND_LOOK * effortPerEdge, budget)) {
        primeAncestors = ancestors;
        primeEdges = Subgraph.inducedEdges(graph, ancestors.peek());
      } else {
        ancestors.pop();
        tryHarder();
      }
    }
    if (primeEdges == null) {
      ancestors.clear();
      return;
    }
    boolean wander = nodes.size() <= primeAncestors.peek().length + 1;
    ancestors = new ArrayDeque<>();
    if (!wander) {
      nodes.clear();
      if (random.nextInt(FRESH_START_ODDS) > 0) {
        Arrays.stream(primeAncestors.peek()).forEach(nodes::add);
      }
    }
    for (int i = random.nextInt(3); i > 0 && !nodes.isEmpty(); i--) {
      nodes.remove(random.nextInt(nodes.size()));
    }
  }

  /** The best of a few ends of random edges. */
  private int promisingNode() {
    int best = graph.neighbourAt[random.nextInt(graph.neighbourAt.length)];
    for (int draws = random.nextInt(8); draws > 0; draws--) {
      int node = graph.neighbourAt[random.nextInt(graph.neighbourAt.length)];
      best = graph.distinctWeightsAt(node) > graph.distinctWeightsAt(best) ? node : best;
    }
    return best;
  }

  private void addBestNeighbour(Budget budget) {
    long[] links =
        nodes.stream()
            .flatMapToLong(
                node ->
                    IntStream.range(graph.first[node], graph.first[node + 1])
                        .mapToLong(
                            slot ->
                                (long) graph.neighbourAt[slot] << Integer.SIZE
                                    | graph.rankAt[slot]))
            .sorted()
            .toArray();
    budget.spend(1000 + 80L * links.length);
    int best = -1;
    double bestScore = 0;
    for (int start = 0, end = 0; start < links.length; start = end) {
      int node = (int) (links[start] >> Integer.SIZE);
      int distinct = 0;
      for (; end < links.length && links[end] >> Integer.SIZE == node; end++) {
        distinct += end == start || links[end] != links[end - 1] ? 1 : 0;
      }
      double score =
          (distinct + (end - start) / 4.0 + StrictMath.log(graph.degree(node)) / 4)
              * (3 + random.nextDouble());
      if (score > bestScore && !nodes.contains(node)) {
        bestScore = score;
        best = node;
      }
    }
    if (best >= 0) {
      nodes.add(best);
    }
  }

  private void tryHarder() {
    effortPerEdge = Math.min(MOST_EFFORT_PER_EDGE, effortPerEdge + effortPerEdge / 4);
  }

  private boolean seemsHard(int[] set, long effort, Budget budget) {
    int[] edges = Subgraph.inducedEdges(graph, set);
    budget.spend(1000 + 10L * Arrays.stream(set).map(graph::degree).sum());
    return edges.length > pages
        && !QuickFit.fits(
            problem.on(edges),
            pages,
            random,
            effort * Math.min(edges.length, MOST_EDGES_TO_PAY_FOR),
            budget);
  }

  private int[] nodeArray() {
    return nodes.stream().mapToInt(Integer::intValue).toArray();
  }
}
