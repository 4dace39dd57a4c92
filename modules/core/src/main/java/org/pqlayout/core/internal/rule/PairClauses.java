package org.pqlayout.core.internal.rule;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.pqlayout.core.internal.spine.Formula;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Stacks and queues in a free order as clauses, for each pair of edges without a common end. Two
 * edges that cross take different stacks. Of two edges that nest the inner one takes a lower queue,
 * which any order's queues can be made to keep, and which leaves no pages to interchange.
 */
public final class PairClauses {
  private final Formula formula;
  private final RankedGraph graph;
  private final int pages;
  private final IntBinaryOperator before;
  private final IntBinaryOperator onPage;

  /** Takes the literals for one node before another, and for an edge on a page from 0. */
  public PairClauses(
      Formula formula,
      RankedGraph graph,
      int pages,
      IntBinaryOperator before,
      IntBinaryOperator onPage) {
    this.formula = formula;
    this.graph = graph;
    this.pages = pages;
    this.before = before;
    this.onPage = onPage;
  }

  /** Returns a number of clauses that they do not exceed. */
  public static double size(RankedGraph graph, int pages) {
    return (4.0 + pages) * graph.edgeCount() * graph.edgeCount();
  }

  public void forbidCrossings() {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      for (int other = 0; other < edge; other++) {
        if (areApart(edge, other)) {
          int cross = formula.newVariables(1);
          for (int[] ends : endsEitherWay(edge, other)) {
            implyByOrder(cross, ends[0], ends[2], ends[1], ends[3]);
            implyByOrder(cross, ends[2], ends[0], ends[3], ends[1]);
          }
          for (int page = 0; page < pages; page++) {
            formula.add(-cross, -onPage.applyAsInt(edge, page), -onPage.applyAsInt(other, page));
          }
        }
      }
    }
  }

  /** Takes the literal that excuses an edge from being on a page. */
  public void forbidNestings(IntUnaryOperator isLeftOut) {
    for (int outer = 0; outer < graph.edgeCount(); outer++) {
      for (int inner = 0; inner < graph.edgeCount(); inner++) {
        if (areApart(outer, inner)) {
          int nest = formula.newVariables(1);
          for (int[] ends : endsEitherWay(outer, inner)) {
            implyByOrder(nest, ends[0], ends[2], ends[3], ends[1]);
          }
          for (int page = 0; page < pages; page++) {
            int[] clause = new int[page + 3];
            for (int lower = 0; lower < page; lower++) {
              clause[lower] = onPage.applyAsInt(inner, lower);
            }
            clause[page] = -nest;
            clause[page + 1] = -onPage.applyAsInt(outer, page);
            clause[page + 2] = isLeftOut.applyAsInt(inner);
            formula.add(clause);
          }
        }
      }
    }
  }

  private boolean areApart(int edge, int other) {
    return graph.rank[edge] >= 0
        && graph.rank[other] >= 0
        && graph.source[edge] != graph.source[other]
        && graph.source[edge] != graph.target[other]
        && graph.target[edge] != graph.source[other]
        && graph.target[edge] != graph.target[other];
  }

  /** Lists the two ends of one edge and then those of the other, for each direction of each. */
  private int[][] endsEitherWay(int edge, int other) {
    int a = graph.source[edge];
    int b = graph.target[edge];
    int c = graph.source[other];
    int d = graph.target[other];
    return new int[][] {{a, b, c, d}, {a, b, d, c}, {b, a, c, d}, {b, a, d, c}};
  }

  private void implyByOrder(int literal, int first, int second, int third, int fourth) {
    formula.add(
        -before.applyAsInt(first, second),
        -before.applyAsInt(second, third),
        -before.applyAsInt(third, fourth),
        literal);
  }
}
