package org.pqlayout.core.generate;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.onepage.Family;

/** Random members of the families that fit one page under all weights. */
public final class OnePageGraphs {
  private final SplittableRandom random;
  private final int[] sources;
  private final int[] targets;
  private int nodeCount = 1;
  private int edgeCount;

  private OnePageGraphs(int nodes, long seed) {
    random = new SplittableRandom(seed);
    sources = new int[nodes + 1];
    targets = new int[nodes + 1];
  }

  /** Returns the number of nodes of the family's smallest member. */
  public static int fewestNodes(Family family) {
    switch (family) {
      case SINGLE_NODE:
        return 1;
      case CATERPILLAR:
        return 2;
      case CYCLE:
        return 3;
      case LEGGED_CYCLE:
      case K4_MINUS_EDGE:
        return 4;
      case CYCLE_WITH_CATERPILLAR:
      case K23:
        return 5;
      case TRIANGLE_WITH_TWO_CATERPILLARS:
        return 6;
      default:
        return 7;
    }
  }

  /** Tells whether the family is one graph, so that only its weights can vary. */
  public static boolean hasOneSize(Family family) {
    return family == Family.SINGLE_NODE || family == Family.K23 || family == Family.K4_MINUS_EDGE;
  }

  /**
   * Returns a member of exactly this family, in linear time but for ranking the weights. Its m
   * edges have the weights 1 to m in random order. The same seed gives the same graph.
   *
   * @throws IllegalArgumentException if the family has no member with so many nodes
   */
  public static WeightedGraph random(Family family, int nodes, long seed) {
    int fewest = fewestNodes(family);
    if (hasOneSize(family) && nodes != fewest) {
      throw new IllegalArgumentException(
          "The number of nodes of a " + family.description() + " must be " + fewest + ".");
    }
    Requests.requireAtLeast(fewest, nodes, "The number of nodes of a " + family.description());
    boolean isTree = family == Family.TREE || family == Family.CATERPILLAR;
    Requests.requireSize("This " + family.description(), nodes, isTree ? nodes - 1 : nodes);
    OnePageGraphs graph = new OnePageGraphs(nodes, seed);
    graph.addMember(family, nodes);
    return graph.withRandomWeights();
  }

  private void addMember(Family family, int nodes) {
    switch (family) {
      case CATERPILLAR:
        caterpillar(0, 1, nodes - 1);
        break;
      case TREE:
        tree(nodes);
        break;
      case CYCLE:
        cycle(nodes);
        break;
      case LEGGED_CYCLE:
        leggedCycle(nodes);
        break;
      case CYCLE_WITH_CATERPILLAR:
        cycle(random.nextInt(3, nodes - 1));
        caterpillar(0, 2, nodes - nodeCount);
        break;
      case TRIANGLE_WITH_TWO_CATERPILLARS:
      case FOUR_CYCLE_WITH_TWO_CATERPILLARS:
        cycle(family == Family.TRIANGLE_WITH_TWO_CATERPILLARS ? 3 : 4);
        caterpillar(0, 2, random.nextInt(2, nodes - nodeCount));
        caterpillar(2, 1, nodes - nodeCount);
        break;
      case K23:
      case K4_MINUS_EDGE:
        cycle(4);
        join(family == Family.K23 ? hang(0) : 0, 2);
        break;
      default:
        break;
    }
  }

  private void tree(int nodes) {
    // Three paths of two edges from one node keep it from being a caterpillar.
    for (int arm = 0; arm < 3; arm++) {
      hang(hang(0));
    }
    while (nodeCount < nodes) {
      hang(random.nextInt(nodeCount));
    }
  }

  private void leggedCycle(int nodes) {
    int length = random.nextInt(3, nodes);
    cycle(length);
    while (nodeCount < nodes) {
      hang(random.nextInt(length));
    }
  }

  private void cycle(int length) {
    while (nodeCount < length) {
      hang(nodeCount - 1);
    }
    join(length - 1, 0);
  }

  /** Hangs so many new nodes below a root, to at least the given depth. */
  private void caterpillar(int root, int depth, int size) {
    int end = root;
    for (int added = 1; added <= size; added++) {
      int node = hang(end);
      end = added < depth || random.nextBoolean() ? node : end;
    }
  }

  private int hang(int parent) {
    join(parent, nodeCount);
    return nodeCount++;
  }

  private void join(int source, int target) {
    sources[edgeCount] = source;
    targets[edgeCount++] = target;
  }

  private WeightedGraph withRandomWeights() {
    return WeightedGraph.of(
        nodeCount,
        Arrays.copyOf(sources, edgeCount),
        Arrays.copyOf(targets, edgeCount),
        Arrays.stream(Orders.shuffled(edgeCount, random)).mapToDouble(rank -> rank + 1).toArray());
  }
}
