package org.pqlayout.core.internal.bound.exact;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.order.OrderClauses;
import org.pqlayout.core.internal.rule.ConflictClauses;
import org.pqlayout.core.internal.rule.Inversions;
import org.pqlayout.core.internal.rule.PairClauses;
import org.pqlayout.core.internal.spine.Formula;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * A formula that is satisfiable exactly if a problem fits some pages. Its first variables say that
 * an edge is on a page. The problem's orders and its rule each add their own clauses.
 */
public final class SatModel {
  private final Problem problem;
  private final RankedGraph graph;
  private final int pages;
  final int mostLeftOut;
  private int[] leftOut = {};
  private OrderClauses order;

  public SatModel(Problem problem, int pages) {
    this(problem, pages, 0);
  }

  /**
   * Lets some edges stay off the pages. The solver must limit the {@link #leftOutVariables} itself.
   */
  public SatModel(Problem problem, int pages, int mostLeftOut) {
    this.mostLeftOut = mostLeftOut;
    this.problem = problem;
    this.graph = problem.graph;
    this.pages = pages;
  }

  /** Returns a number of clauses that the formula does not much exceed. */
  public double size() {
    double forCapacity =
        problem.rule.hasCapacity() ? 2.0 * problem.rule.capacity * pages * spans() : 0;
    return OrderClauses.size(problem.orders)
        + (problem.rule.followsWeights()
            ? (graph.nodeCount + 4.0) * graph.edgeCount() * (pages + 2)
            : PairClauses.size(graph, pages))
        + forCapacity;
  }

  /** Returns the length of all arcs together. */
  private double spans() {
    int[] position = Orders.positions(problem.orders.fixedOrder(), graph.nodeCount);
    return IntStream.range(0, graph.edgeCount())
        .mapToDouble(edge -> Math.abs(position[graph.source[edge]] - position[graph.target[edge]]))
        .sum();
  }

  /** Hands over every clause, and returns the number of variables. */
  public int write(Consumer<int[]> sink) {
    Formula formula = new Formula(sink);
    formula.newVariables(graph.edgeCount() * pages);
    order = new OrderClauses(problem.orders, formula);
    leftOut =
        IntStream.range(0, mostLeftOut > 0 ? graph.edgeCount() : 0)
            .map(edge -> formula.newVariables(1))
            .toArray();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      formula.add(
          IntStream.concat(
                  IntStream.range(onPage(edge, 0), onPage(edge, pages)),
                  IntStream.of(isLeftOut(edge)))
              .toArray());
    }
    if (problem.rule.followsWeights()) {
      writeByWeights(formula);
    } else {
      writeByPairs(formula);
    }
    return formula.variableCount();
  }

  private void writeByPairs(Formula formula) {
    PairClauses rule = new PairClauses(formula, graph, pages, order::before, this::onPage);
    if (problem.rule.kind == PageRule.STACK) {
      numberPagesByFirstUse(formula);
      rule.forbidCrossings();
    } else {
      rule.forbidNestings(this::isLeftOut);
    }
    if (problem.orders.allowsAll()) {
      order.breakSymmetries(problem.rule.kind == PageRule.STACK);
    }
  }

  private void writeByWeights(Formula formula) {
    if (problem.orders.isFixed() && mostLeftOut == 0) {
      numberPagesByAnInversion(formula);
    } else {
      numberPagesByFirstUse(formula);
    }
    ConflictClauses rule = new ConflictClauses(formula, graph, pages, order::before, this::onPage);
    rule.write();
    if (problem.rule.hasCapacity()) {
      rule.limitLoads(problem.arcs(problem.orders.fixedOrder()), problem.rule.capacity);
    }
  }

  private int isLeftOut(int edge) {
    return mostLeftOut > 0 ? leftOut[edge] : -Formula.TRUE;
  }

  int[] leftOutVariables() {
    return leftOut.clone();
  }

  private int onPage(int edge, int page) {
    return edge * pages + page + 1;
  }

  /** Pages are interchangeable, so the i-th heaviest edge may be kept to the first i. */
  private void numberPagesByFirstUse(Formula formula) {
    int[] edges = graph.arcsHeaviestFirst();
    for (int i = 0; i < Math.min(pages, edges.length); i++) {
      for (int page = i + 1; page < pages; page++) {
        formula.add(-onPage(edges[i], page));
      }
    }
  }

  /** The edges of an inversion are on different pages, which may as well be the first ones. */
  private void numberPagesByAnInversion(Formula formula) {
    int[] inversion = Inversions.largest(problem.arcs(problem.orders.fixedOrder()), pages + 1);
    for (int i = 0; i < Math.min(pages, inversion.length); i++) {
      formula.add(onPage(inversion[i], i));
    }
  }

  /** Reads the layout out of a satisfying assignment. */
  Placement read(IntPredicate isTrue) {
    int[] pageOfEdge = new int[graph.edgeCount()];
    Arrays.setAll(
        pageOfEdge,
        edge ->
            1
                + IntStream.range(0, pages)
                    .filter(page -> graph.rank[edge] >= 0 && isTrue.test(onPage(edge, page)))
                    .findFirst()
                    .orElse(-1));
    for (int edge = 0; edge < leftOut.length && problem.rule.kind == PageRule.QUEUE; edge++) {
      // Such an edge was excused from the clauses of its queue.
      pageOfEdge[edge] = isTrue.test(leftOut[edge]) ? 0 : pageOfEdge[edge];
    }
    return new Placement(order.read(isTrue), pageOfEdge);
  }
}
