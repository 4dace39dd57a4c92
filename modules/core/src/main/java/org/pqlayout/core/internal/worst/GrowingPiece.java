package org.pqlayout.core.internal.worst;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.NodeSets;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * A connected subgraph that grows by the node with the most neighbours in it, whatever the weights.
 * A step costs the degree of that node and a look at a bounded border.
 */
final class GrowingPiece {
  private static final int MOST_EDGES = 500;
  private static final int MOST_PARALLEL_EDGES = 8;
  private static final int LONGEST_BORDER = 10_000;

  /** Among equals, a node of high degree promises more, and an early one keeps the piece round. */
  private static final double WORTH_OF_DEGREE = 0.2;

  private static final double WORTH_OF_AGE = 0.3;
  private static final double NOISE = 0.3;

  private final RankedGraph graph;
  private final SplittableRandom random;
  private final List<Integer> nodes = new ArrayList<>();
  private final List<Integer> edges = new ArrayList<>();

  /** The nodes next to the piece, oldest first, with their edges into it. */
  private final Map<Integer, Integer> border = new LinkedHashMap<>();

  GrowingPiece(RankedGraph graph, int start, SplittableRandom random) {
    this.graph = graph;
    this.random = random;
    border.put(start, 0);
  }

  /** Returns the whole graph's edges in the order in which they joined. */
  int[] edges() {
    return edges.stream().mapToInt(edge -> edge).toArray();
  }

  /** Tells whether a cycle and more nodes than pages + 1 leave a chance to need more pages. */
  boolean mayExceed(int pages) {
    return nodes.size() > pages + 1 && edges.size() >= nodes.size();
  }

  /** Adds a node, unless the piece is as large as its component or as exact solvers take. */
  boolean grow(Budget budget) {
    if (border.isEmpty() || nodes.size() == NodeSets.MOST_NODES || edges.size() >= MOST_EDGES) {
      return false;
    }
    int node = bestOfBorder();
    budget.spend(100L * (border.size() + graph.degree(node)));
    border.remove(node);
    Map<Integer, Integer> copies = new HashMap<>();
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      int other = graph.neighbourAt[slot];
      if (!nodes.contains(other)) {
        if (border.size() < LONGEST_BORDER || border.containsKey(other)) {
          border.merge(other, 1, Integer::sum);
        }
      } else if (copies.merge(other, 1, Integer::sum) <= MOST_PARALLEL_EDGES) {
        edges.add(graph.edgeAt[slot]);
      }
    }
    nodes.add(node);
    return true;
  }

  private int bestOfBorder() {
    int best = -1;
    double bestScore = Double.NEGATIVE_INFINITY;
    int older = 0;
    for (Map.Entry<Integer, Integer> node : border.entrySet()) {
      double score =
          node.getValue()
              + WORTH_OF_DEGREE * StrictMath.log(graph.degree(node.getKey()))
              - WORTH_OF_AGE * older++ / border.size()
              + NOISE * random.nextDouble();
      if (score > bestScore) {
        bestScore = score;
        best = node.getKey();
      }
    }
    return best;
  }
}
