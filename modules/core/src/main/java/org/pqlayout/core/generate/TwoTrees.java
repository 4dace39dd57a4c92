package org.pqlayout.core.generate;

import java.math.BigInteger;
import java.util.Arrays;
import org.pqlayout.core.WeightedGraph;

/**
 * The paper's 2-trees, which show that treewidth 2 does not bound the pages. Nodes 0 and 1 are the
 * root edge. Every later node v is stacked onto two joined parents, which are the sources of the
 * edges 2v - 3 and 2v - 2.
 *
 * <p>The paper's real weights are replaced by whole numbers in the same order. It takes d = 2k²
 * branches, as the paper's full proof does.
 */
public final class TwoTrees {
  /** Past this level the size is too long a number to be worth printing. */
  private static final int LAST_COUNTED_LEVEL = 12;

  /** How many nodes stand for each stacked node of H: 1 in H, and p² in G(p). */
  private final int copies;

  private final int[] sources;
  private final int[] targets;
  private final double[] weights;
  private int nodeCount = 2;
  private int edgeCount;

  private TwoTrees(int edges, int copies) {
    this.copies = copies;
    sources = new int[edges];
    targets = new int[edges];
    weights = new double[edges];
  }

  /**
   * Returns H(k). Every order in which no node stands right of both its parents has an inversion of
   * k edges. H(4) has 523,106 nodes and is the last that is small enough.
   */
  public static WeightedGraph h(int k) {
    Requests.requireAtLeast(1, k, "k");
    return build("H(" + k + ")", k, false);
  }

  /**
   * Returns G(p), in which every order has an inversion of p edges, so that it needs p pages. G(2)
   * has 2,338 nodes and is the last that is small enough.
   */
  public static WeightedGraph g(int p) {
    Requests.requireAtLeast(1, p, "p");
    return build("G(" + p + ")", p, true);
  }

  private static WeightedGraph build(String name, int level, boolean withCopies) {
    if (level > LAST_COUNTED_LEVEL) {
      throw Requests.tooLarge(name, "more than 10^25 edges");
    }
    int copies = withCopies ? level * level : 1;
    BigInteger stacked = stackedCount(level, BigInteger.valueOf(copies));
    BigInteger edges = twicePlusOne(stacked);
    Requests.requireSize(name, stacked.add(BigInteger.TWO), edges);
    TwoTrees tree = new TwoTrees(edges.intValueExact(), copies);
    tree.join(0, 1, 1);
    tree.grow(level, 0, 1, 1);
    return WeightedGraph.of(tree.nodeCount, tree.sources, tree.targets, tree.weights);
  }

  /** Counts the nodes that {@link #grow} adds. */
  private static BigInteger stackedCount(int level, BigInteger copies) {
    if (level == 1) {
      return copies;
    }
    BigInteger perB = twicePlusOne(stackedCount(level - 1, copies));
    BigInteger perA = twicePlusOne(copies.multiply(perB));
    return BigInteger.valueOf(branches(level)).multiply(copies).multiply(perA);
  }

  private static BigInteger twicePlusOne(BigInteger value) {
    return value.shiftLeft(1).add(BigInteger.ONE);
  }

  private static int branches(int level) {
    return 2 * level * level;
  }

  /** Counts the weights that {@link #grow} uses: its own, and an interval for each branch. */
  private static long weightCount(int level) {
    return level == 1 ? 1 : 1 + branches(level) * weightCount(level - 1);
  }

  /** Builds H(level) on the edge between two nodes, with weights from {@code lightest} up. */
  private void grow(int level, int end, int otherEnd, long lightest) {
    if (level == 1) {
      stack(end, otherEnd, lightest);
      return;
    }
    int branches = branches(level);
    long interval = weightCount(level - 1);
    for (int branch = 0; branch < branches; branch++) {
      for (int a : stack(end, otherEnd, lightest)) {
        for (int parent : new int[] {end, otherEnd}) {
          for (int b : stack(a, parent, lightest)) {
            grow(level - 1, a, b, lightest + 1 + branch * interval);
            grow(level - 1, a, b, lightest + 1 + (branches - 1 - branch) * interval);
          }
        }
      }
    }
  }

  /** Stacks the copies of one node. Their weights rise towards one parent and fall to the other. */
  private int[] stack(int parent, int otherParent, long weight) {
    int[] nodes = new int[copies];
    Arrays.setAll(nodes, i -> nodeCount + i);
    nodeCount += copies;
    for (int i = 0; i < copies; i++) {
      long centre = weight * (2L * copies - 1);
      join(parent, nodes[i], centre + i);
      join(otherParent, nodes[i], centre - i);
    }
    return nodes;
  }

  private void join(int source, int target, long weight) {
    sources[edgeCount] = source;
    targets[edgeCount] = target;
    weights[edgeCount++] = weight;
  }
}
