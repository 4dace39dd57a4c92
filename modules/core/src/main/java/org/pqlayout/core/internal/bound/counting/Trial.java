package org.pqlayout.core.internal.bound.counting;

import java.util.Arrays;
import org.pqlayout.core.internal.method.Witness;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.Subgraph;

/**
 * Finds out in short steps what a plan can prove. First the shares and the points answer each other
 * in small strides. Then the shares stay, and a copy of the points seeks the worst suffix for them.
 */
final class Trial {
  private static final int SHARING_STEPS = 8;
  private static final int ALL_STEPS = SHARING_STEPS + 16;
  private static final int SWEEPS_BEFORE_A_PROOF = 20;

  /** A stride times the sharpness. Longer strides make shares and points chase each other. */
  private static final double STRIDE = 1.5;

  /** The part of the estimate that is not expected to be provable. */
  private static final double DOUBT = 0.002;

  /** The part of the unclaimed cells that goes into making the proof's matrix definite. */
  private static final double SAFETY = 0.9;

  private static final int WORK_PER_SLOT = 15;
  private static final int WORK_PER_MEMBER = 15;
  private static final int WORK_PER_PAIR = 2;
  private static final int WORK_PER_NODE = 400;

  final Plan plan;

  private final int[] bandOfRank;
  private final int bands;
  private final int suffix;
  private final Cells cells;
  private int steps;
  private int[][] profiles;
  private int[][] shares;
  private Relaxation relaxation;

  Trial(Plan plan, Budget budget) {
    this.plan = plan;
    bandOfRank = plan.bandOfRank();
    bands = bandOfRank[bandOfRank.length - 1] + 1;
    suffix = plan.suffix();
    cells = new Cells(plan.graph, plan.nodes, bandOfRank);
    long slots = Arrays.stream(plan.nodes).map(plan.graph::degree).sum();
    budget.spend(WORK_PER_SLOT * (slots + bandOfRank.length));
  }

  boolean isOver() {
    return steps == ALL_STEPS;
  }

  void step(Budget budget) {
    if (steps > SHARING_STEPS) {
      sweep(1, budget);
    } else {
      float[][] points = plan.points();
      profiles = Arrays.stream(points).map(this::profile).toArray(int[][]::new);
      shares = cells.shares(profiles);
      budget.spend((long) WORK_PER_MEMBER * cells.size() + 2 * sweepWork());
      if (steps < SHARING_STEPS) {
        relaxation = new Relaxation(shares, suffix, points, plan.price);
        sweep(Math.min(1, STRIDE / plan.sharpness), budget);
      } else {
        Plan copy = plan.withNodes(plan.nodes);
        relaxation = new Relaxation(shares, suffix, copy.points(), copy.price);
      }
    }
    steps++;
  }

  private int[] profile(float[] point) {
    double scale = Math.sqrt(plan.sharpness * Cells.HALVING);
    int[] profile = new int[point.length];
    Arrays.setAll(profile, axis -> (int) Math.round(scale * point[axis]));
    return profile;
  }

  private void sweep(double stride, Budget budget) {
    relaxation.sweep(stride);
    budget.spend(sweepWork());
  }

  private long sweepWork() {
    return (long) cells.nodeCount * (WORK_PER_PAIR * cells.nodeCount + WORK_PER_NODE);
  }

  /** Estimates the pages that can be proven, before rounding up. */
  double promise() {
    return Staircases.neededSmoothly(suffix, bands, relaxation.cells());
  }

  private int pagesInReach() {
    long filled = Math.round(relaxation.cells() * (1 - DOUBT));
    return Staircases.needed(suffix, bands, filled);
  }

  /** Returns a checked witness of more pages than are known, or null. */
  Witness prove(int known, Budget budget) {
    for (int i = 0; i < SWEEPS_BEFORE_A_PROOF && pagesInReach() > known; i++) {
      sweep(1, budget);
    }
    int count = cells.nodeCount;
    for (int pages = pagesInReach(), retreat = 1; pages > known; pages -= retreat, retreat *= 2) {
      int claimed = (int) Staircases.covered(suffix, bands, pages - 1) + 1;
      // Raising all multipliers by 1 costs the bound s(n − s)/n cells.
      double lift =
          SAFETY * (relaxation.cells() - claimed + 0.5) * count / suffix / (count - suffix);
      int[] multipliers = new int[count];
      Arrays.setAll(multipliers, v -> (int) ((relaxation.multiplier(v) + lift) * Cells.WHOLE));
      if (CountingProof.proves(shares, multipliers, suffix, claimed, budget)) {
        return witness(pages, claimed, CountingProof.pack(multipliers, profiles));
      }
    }
    return null;
  }

  private Witness witness(int pages, int claimed, int[] multipliers) {
    RankedGraph graph = plan.graph;
    int[] edges = Subgraph.inducedEdges(graph, plan.nodes);
    int[] topEdges = new int[bands];
    int[] topRanks = new int[bands];
    for (int edge : edges) {
      int band = bandOfRank[graph.rank[edge]];
      if (graph.rank[edge] >= topRanks[band]) {
        topRanks[band] = graph.rank[edge];
        topEdges[band] = edge;
      }
    }
    return new Witness(
        pages, edges, new Certificate(plan.nodes, topEdges, suffix, claimed, multipliers));
  }
}
