package org.pqlayout.core.internal.operators.construct;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Builds an order from one end, always taking the node with the lowest key under a {@link Recipe}.
 * Prim's growth, peeling by degree and sorting by strength are all recipes. O(m log n).
 */
final class GreedyOrders {
  private static final float TIE_NOISE = 1e-5f;

  /** A traversal must stay exact on any number of nodes. */
  private static final float TIE_NOISE_IN_STEPS = 0.01f;

  private final RankedGraph graph;
  private final float tieNoise;
  private final float[] axis;

  /** For each slot, the share of the edges that are lighter. */
  private final float[] quantileAt;

  private final float[] totalWeight;
  private final float[] logDegree;

  GreedyOrders(Problem problem, SplittableRandom random) {
    graph = problem.graph;
    tieNoise = problem.rule.followsWeights() ? TIE_NOISE : TIE_NOISE_IN_STEPS / graph.nodeCount;
    axis = Axis.of(graph, random.nextInt(graph.nodeCount));
    int[] upTo = graph.arcsUpToRank();
    quantileAt = new float[graph.rankAt.length];
    totalWeight = new float[graph.nodeCount];
    int widest = 0;
    for (int node = 0; node < graph.nodeCount; node++) {
      widest = Math.max(widest, graph.degree(node));
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        int rank = graph.rankAt[slot];
        quantileAt[slot] = rank == 0 ? 0 : (float) upTo[rank - 1] / graph.edgeCount();
        totalWeight[node] += quantileAt[slot];
      }
    }
    logDegree = new float[widest + 1];
    for (int degree = 0; degree <= widest; degree++) {
      logDegree[degree] = (float) (StrictMath.log1p(degree) / StrictMath.log1p(widest));
    }
  }

  int[] order(Recipe recipe, SplittableRandom random) {
    Run run = new Run(recipe, random);
    int[] order =
        recipe.isStatic()
            ? Orders.sortedBy(graph.nodeCount, node -> run.fixedKey[node])
            : run.grow();
    if (recipe.isFolded) {
      return folded(order);
    }
    return recipe.startsAtRight ? Orders.reversed(order) : order;
  }

  /**
   * Cuts an order into layers, each ending at the last neighbour of the one before, and reverses
   * every other. Edges that ran side by side from one layer to the next then nest.
   */
  private int[] folded(int[] order) {
    int[] position = Orders.positions(order, order.length);
    int[] folded = new int[order.length];
    boolean reverses = false;
    for (int start = 0, end = 1; start < order.length; reverses = !reverses) {
      int reach = end;
      for (int at = start; at < end; at++) {
        folded[reverses ? start + end - 1 - at : at] = order[at];
        for (int slot = graph.first[order[at]]; slot < graph.first[order[at] + 1]; slot++) {
          reach = Math.max(reach, position[graph.neighbourAt[slot]]);
        }
      }
      start = end;
      end = Math.min(order.length, reach + 1);
    }
    return folded;
  }

  /** The state of one construction. */
  private final class Run {
    final Recipe recipe;
    final float[] fixedKey = new float[graph.nodeCount];
    final boolean[] placed = new boolean[graph.nodeCount];
    final float[] lightestToPlaced = new float[graph.nodeCount];
    final float[] heaviestToPlaced = new float[graph.nodeCount];
    final float[] firstReached = new float[graph.nodeCount];
    final float[] lastReached = new float[graph.nodeCount];
    final float[] weightToCome = totalWeight.clone();
    final int[] degreeToCome = new int[graph.nodeCount];
    final int[] heaviestSlot = Arrays.copyOf(graph.first, graph.nodeCount);
    final int[] lightestSlot = new int[graph.nodeCount];

    Run(Recipe recipe, SplittableRandom random) {
      this.recipe = recipe;
      for (int node = 0; node < graph.nodeCount; node++) {
        degreeToCome[node] = graph.degree(node);
        lightestSlot[node] = graph.first[node + 1] - 1;
        lightestToPlaced[node] = 1;
        firstReached[node] = 1;
        fixedKey[node] =
            recipe.of(Recipe.Trait.MEAN_WEIGHT) * totalWeight[node] / graph.degree(node)
                + recipe.of(Recipe.Trait.DEGREE) * logDegree[graph.degree(node)]
                + recipe.of(Recipe.Trait.AXIS) * axis[node]
                + tieNoise * (float) random.nextDouble();
      }
    }

    int[] grow() {
      NodeHeap waiting = new NodeHeap(graph.nodeCount);
      for (int node = 0; node < graph.nodeCount; node++) {
        waiting.add(node, key(node));
      }
      int[] order = new int[graph.nodeCount];
      for (int step = 0; step < order.length; step++) {
        int node = waiting.takeLowest();
        order[step] = node;
        placed[node] = true;
        for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
          int other = graph.neighbourAt[slot];
          if (!placed[other]) {
            lightestToPlaced[other] = Math.min(lightestToPlaced[other], quantileAt[slot]);
            heaviestToPlaced[other] = Math.max(heaviestToPlaced[other], quantileAt[slot]);
            firstReached[other] = Math.min(firstReached[other], (float) step / order.length);
            lastReached[other] = (step + 1f) / order.length;
            weightToCome[other] -= quantileAt[slot];
            degreeToCome[other]--;
          }
        }
        // Keys come second, so that they see all of a bundle of parallel edges.
        for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
          int other = graph.neighbourAt[slot];
          if (!placed[other]) {
            waiting.change(other, key(other));
          }
        }
      }
      return order;
    }

    private float key(int node) {
      int toCome = degreeToCome[node];
      float key =
          fixedKey[node]
              + recipe.of(Recipe.Trait.LIGHTEST_TO_PLACED) * lightestToPlaced[node]
              + recipe.of(Recipe.Trait.HEAVIEST_TO_PLACED) * heaviestToPlaced[node]
              + recipe.of(Recipe.Trait.SHARE_PLACED) * (1 - (float) toCome / graph.degree(node))
              + recipe.of(Recipe.Trait.FIRST_REACHED) * firstReached[node]
              + recipe.of(Recipe.Trait.LAST_REACHED) * lastReached[node];
      if (toCome == 0) {
        // From the right, such a node only closes edges, so nothing is gained by waiting.
        return recipe.startsAtRight ? Float.NEGATIVE_INFINITY : key;
      }
      while (placed[graph.neighbourAt[heaviestSlot[node]]]) {
        heaviestSlot[node]++;
      }
      while (placed[graph.neighbourAt[lightestSlot[node]]]) {
        lightestSlot[node]--;
      }
      return key
          + recipe.of(Recipe.Trait.LIGHTEST_TO_COME) * quantileAt[lightestSlot[node]]
          + recipe.of(Recipe.Trait.HEAVIEST_TO_COME) * quantileAt[heaviestSlot[node]]
          + recipe.of(Recipe.Trait.MEAN_TO_COME) * weightToCome[node] / toCome
          + recipe.of(Recipe.Trait.DEGREE_TO_COME) * logDegree[toCome];
    }
  }
}
