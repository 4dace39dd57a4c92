package org.pqlayout.core.internal.bound.counting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.spine.RankedGraph;

/** What to count, and where its {@link Relaxation} starts. Its changes return changed copies. */
final class Plan {
  private static final double FIRST_SUFFIX = 0.25;
  private static final double FIRST_BANDS = 0.35;
  private static final double FIRST_SHARPNESS = 12;
  private static final double MOST_SHARPNESS = 200;
  private static final double MOST_BANDS = 8;
  private static final double SCATTER = 0.2;

  /** Every edge counts this much, so that no band grows wide where the worst suffix has none. */
  private static final double EVEN = 0.05;

  final RankedGraph graph;
  final int[] nodes;

  /** For each of the graph's nodes its point, or null if it is not counted. */
  private final float[][] pointOf;

  final double[] price;

  /** How strongly a cell's shares favour the neighbours that are least likely in the suffix. */
  double sharpness = FIRST_SHARPNESS;

  private double suffixPerNode = FIRST_SUFFIX;
  private double bandsPerNode = FIRST_BANDS;

  /** Makes a plan without nodes. */
  Plan(RankedGraph graph) {
    this.graph = graph;
    nodes = new int[0];
    pointOf = new float[graph.nodeCount][];
    price = new double[Relaxation.DIMENSIONS];
  }

  private Plan(Plan before, int[] nodes) {
    graph = before.graph;
    this.nodes = nodes;
    pointOf = new float[graph.nodeCount][];
    price = before.price.clone();
    sharpness = before.sharpness;
    suffixPerNode = before.suffixPerNode;
    bandsPerNode = before.bandsPerNode;
    for (int node : nodes) {
      pointOf[node] = before.pointOf[node] == null ? scattered(node) : before.pointOf[node].clone();
    }
  }

  private float[] scattered(int node) {
    SplittableRandom random = new SplittableRandom(node);
    float[] point = new float[Relaxation.DIMENSIONS];
    for (int axis = 1; axis < point.length; axis++) {
      point[axis] = (float) random.nextDouble(-SCATTER, SCATTER);
    }
    point[0] = (float) suffixPerNode;
    return point;
  }

  int suffix() {
    return (int) Math.max(1, Math.min(nodes.length - 1, Math.round(suffixPerNode * nodes.length)));
  }

  /** Returns the nodes' points themselves, for a relaxation to move. */
  float[][] points() {
    return Arrays.stream(nodes).mapToObj(node -> pointOf[node]).toArray(float[][]::new);
  }

  Plan withNodes(int[] others) {
    return new Plan(this, others);
  }

  Plan withSuffixTimes(double factor) {
    Plan plan = withNodes(nodes);
    plan.suffixPerNode *= factor;
    return plan;
  }

  Plan withBandsTimes(double factor) {
    Plan plan = withNodes(nodes);
    plan.bandsPerNode = Math.min(MOST_BANDS, bandsPerNode * factor);
    return plan;
  }

  Plan withSharpnessTimes(double factor) {
    Plan plan = withNodes(nodes);
    plan.sharpness = Math.min(MOST_SHARPNESS, sharpness * factor);
    return plan;
  }

  /** Replaces the nodes that the worst suffix likes best by the richest of the other nodes. */
  Plan exchanging(int leaving, int joining) {
    int[] bandOfRank = bandOfRank();
    double[] merit = new double[graph.nodeCount];
    Arrays.setAll(
        merit, node -> pointOf[node] == null ? likelyCells(node, bandOfRank) : -pointOf[node][0]);
    int[] kept = best(Arrays.stream(nodes), merit, Math.max(2, nodes.length - leaving));
    int[] added =
        best(IntStream.range(0, merit.length).filter(v -> pointOf[v] == null), merit, joining);
    return withNodes(IntStream.concat(Arrays.stream(kept), Arrays.stream(added)).toArray());
  }

  private static int[] best(IntStream nodes, double[] merit, int count) {
    return nodes
        .boxed()
        .sorted(Comparator.comparingDouble(node -> -merit[node]))
        .limit(count)
        .mapToInt(node -> node)
        .toArray();
  }

  /** Estimates what a new node would add to the suffix: its own cells, less those it empties. */
  private double likelyCells(int node, int[] bandOfRank) {
    double cells = 0;
    double filled = 0;
    int band = -1;
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      float[] other = pointOf[graph.neighbourAt[slot]];
      if (other != null) {
        if (band != bandOfRank[graph.rankAt[slot]]) {
          band = bandOfRank[graph.rankAt[slot]];
          cells += filled;
          filled = 0;
        }
        filled = Math.max(filled, 1 - other[0]);
      }
    }
    return cells + filled;
  }

  /** Cuts the ranks into bands that hold about equally many edges into the suffix. */
  int[] bandOfRank() {
    double[] mass = new double[graph.rankCount];
    for (int node : nodes) {
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        int other = graph.neighbourAt[slot];
        if (other < node && pointOf[other] != null) {
          mass[graph.rankAt[slot]] += chanceToCross(pointOf[node], pointOf[other]);
        }
      }
    }
    double rest = Arrays.stream(mass).sum();
    double quota = rest / Math.max(2, bandsPerNode * nodes.length);
    int[] bandOfRank = new int[mass.length];
    int band = 0;
    double held = 0;
    for (int rank = 0; rank < mass.length; rank++) {
      if (mass[rank] > 0 && held > 0 && held + mass[rank] / 2 > quota && rest > quota / 2) {
        band++;
        held = 0;
      }
      bandOfRank[rank] = band;
      held += mass[rank];
      rest -= mass[rank];
    }
    return bandOfRank;
  }

  private static double chanceToCross(float[] one, float[] other) {
    float squares = 0;
    for (int axis = 0; axis < one.length; axis++) {
      squares += (one[axis] - other[axis]) * (one[axis] - other[axis]);
    }
    return EVEN + squares;
  }
}
