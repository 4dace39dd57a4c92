package org.pqlayout.core.internal.bound.shape;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.method.Witness;
import org.pqlayout.core.internal.operators.construct.MaximumAdjacency;
import org.pqlayout.core.internal.spine.Degeneracy;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.Subgraph;
import org.pqlayout.core.shared.Words;

/**
 * Subgraphs that cannot fit some stacks or queues in any order: those with too many edges, those
 * that are not outerplanar and so do not fit one stack, and those that are not planar and so do not
 * fit two.
 */
public final class Obstructions {
  /**
   * Planarity is tested on a core of this many nodes first, and then on ever so many times more.
   */
  private static final int GROWTH = 8;

  private Obstructions() {}

  /** Returns the sentence that says why all of a problem's arcs need more than so many pages. */
  public static Optional<String> against(Problem problem, int pages) {
    RankedGraph graph = new Subgraph(problem.graph, problem.graph.simpleArcs()).graph;
    long most = EdgeCount.most(problem, graph.nodeCount, pages);
    boolean isStack = problem.rule.kind == PageRule.STACK;
    if (graph.edgeCount() > most) {
      return Optional.of(
          "The witness joins "
              + Words.count(graph.edgeCount(), "pair")
              + " among "
              + Words.count(graph.nodeCount, "node")
              + ", and "
              + Words.count(pages, isStack ? "stack" : "queue")
              + " can join at most "
              + Words.number(most)
              + (problem.orders.isSeparated() ? " in a separated order." : "."));
    }
    if (!isStack || pages < 1 || pages > 2 || new Planarity(graph, pages == 1).holds()) {
      return Optional.empty();
    }
    return Optional.of(
        pages == 1
            ? "The witness is not outerplanar, and every graph on one stack is."
            : "The witness is not planar, and every graph on two stacks is.");
  }

  /**
   * Returns the best obstruction that near-linear time finds among at least one arc. If there is
   * none to one stack and all orders are allowed, it also returns a layout on one. A stop ends the
   * search only once one stack is decided.
   */
  public static Findings find(Problem problem, BooleanSupplier stop) {
    Subgraph simple = new Subgraph(problem.graph, problem.graph.simpleArcs());
    int[] peeling = Degeneracy.order(simple.graph);
    Witness best = EdgeCount.ofDensestCore(problem, simple.graph, peeling);
    if (problem.rule.kind != PageRule.STACK || best.pages > 2) {
      return new Findings(null, best.inWhole(simple));
    }
    HangingTrees trees = new HangingTrees(simple.graph, peeling);
    int[] nodes = trees.without(MaximumAdjacency.order(simple.graph));
    long size = GROWTH;
    while (best.pages == 1 || best.pages == 2 && !stop.getAsBoolean()) {
      boolean isWhole = 2 * size > nodes.length;
      int[] some = isWhole ? nodes : Arrays.copyOf(nodes, (int) size);
      Subgraph core = new Subgraph(simple.graph, Subgraph.inducedEdges(simple.graph, some));
      Planarity test = new Planarity(core.graph, best.pages == 1);
      if (!test.holds()) {
        best = new Witness(best.pages + 1, core.edgesInWhole(test.obstruction()), 0);
      } else if (!isWhole) {
        size *= GROWTH;
      } else if (best.pages == 1) {
        int[] rim = trees.addedTo(Arrays.stream(test.rim()).map(v -> core.nodes[v]).toArray());
        return new Findings(onOneStack(problem, simple, rim), best.inWhole(simple));
      } else {
        break;
      }
    }
    return new Findings(null, best.inWhole(simple));
  }

  /** Where not all orders are allowed, the nearest one that is may take more pages. */
  private static Placement onOneStack(Problem problem, Subgraph simple, int[] rim) {
    int[] order =
        simple.inWhole(new Placement(rim, new int[simple.edges.length]), problem.graph).order;
    return problem.greedy(problem.orders.repair(order));
  }
}
