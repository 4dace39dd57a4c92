package org.pqlayout.core.internal.operators;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.operators.construct.Evolution;
import org.pqlayout.core.internal.operators.construct.MaximumAdjacency;
import org.pqlayout.core.internal.operators.repair.Ejection;
import org.pqlayout.core.internal.operators.repair.Sifting;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.Subgraph;

/**
 * Lays out the densest core first, and then adds one node at a time, with a full repair after each.
 *
 * <p>The core decides how many pages are needed, and alone it is small enough to be laid out well.
 * Each node that joins has many edges to those that are there, so {@link Sifting} finds it a good
 * place, and the few conflicts that are left can be repaired on the spot. A page is added only when
 * such a repair stalls. Each attempt takes a core of another size.
 */
public final class CoreGrowth implements Method {
  /** A core holds a share of the edges between these two. */
  private static final double SMALLEST_CORE = 0.03;

  private static final double LARGEST_CORE = 0.5;

  /** Its prior is 2 for a sparse graph on few pages, and half of that at either of these. */
  private static final double MANY_NEIGHBOURS = 50;

  private static final double MANY_PAGES = 100;
  private static final long LEAST_WORK_PER_EDGE = 3000;

  @Override
  public String name() {
    return "growth";
  }

  @Override
  public boolean appliesTo(Problem problem) {
    return problem.quota == null && problem.orders.allowsAll();
  }

  @Override
  public double prior(Problem problem, Placement best, int bound) {
    double density = problem.graph.meanNeighbours() / MANY_NEIGHBOURS;
    double pages = best.pages / MANY_PAGES;
    return 2 / (1 + density * density + pages * pages);
  }

  @Override
  public long leastWork(Problem problem, Placement best) {
    return LEAST_WORK_PER_EDGE * problem.graph.edgeCount();
  }

  @Override
  public Search start(Problem problem, int copy, SplittableRandom random) {
    return new Attempts(problem, random);
  }

  private static final class Attempts extends Restarts {
    /** The nodes as they join, and each node's index among them. */
    private final int[] joining;

    private final int[] turn;
    private int joined;
    private Subgraph core;
    private Evolution coreOrders;

    private Ejection ejection;

    Attempts(Problem problem, SplittableRandom random) {
      super(problem, random);
      joining = MaximumAdjacency.order(problem.graph);
      turn = Orders.positions(joining, joining.length);
    }

    @Override
    Placement draft(Budget slice) {
      if (ejection == null) {
        constructCore(slice);
      } else if (core != null) {
        descendInCore(slice);
      } else if (!ejection.repair(slice.part(patience() - ejection.workSinceGain()))) {
        if (ejection.workSinceGain() >= patience()) {
          ejection.addPage();
        }
      } else if (joined < joining.length) {
        ejection.admit(joining[joined++], node -> turn[node] < joined);
      } else {
        Placement grown = ejection.current();
        ejection = null;
        return grown;
      }
      return null;
    }

    private long patience() {
      return effort / 2;
    }

    private void constructCore(Budget slice) {
      if (core == null) {
        double share =
            SMALLEST_CORE * StrictMath.pow(LARGEST_CORE / SMALLEST_CORE, random.nextDouble());
        chooseCore((int) (share * problem.graph.edgeCount()));
        coreOrders = Evolution.ofOrders(problem.on(core), 0, random);
      }
      coreOrders.step(slice);
      if (coreOrders.work() >= patience()) {
        ejection = new Ejection(problem.on(core), coreOrders.best(), random);
      }
    }

    private void chooseCore(int edges) {
      RankedGraph graph = problem.graph;
      joined = 0;
      for (int held = 0; held <= edges; joined++) {
        int node = joining[joined];
        for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
          held += turn[graph.neighbourAt[slot]] < joined ? 1 : 0;
        }
      }
      core = new Subgraph(graph, Subgraph.inducedEdges(graph, Arrays.copyOf(joining, joined)));
    }

    private void descendInCore(Budget slice) {
      long left = patience() - ejection.workSinceGain();
      if (left > 0 && ejection.best().pages > 1) {
        ejection.descend(slice.part(left), ejection.best().pages - 1);
        return;
      }
      Placement start = core.inWhole(ejection.best(), problem.graph);
      ejection = new Ejection(problem, start, edge -> start.pageOfEdge[edge] > 0, random);
      core = null;
    }
  }
}
