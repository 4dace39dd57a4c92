package org.pqlayout.core.internal.rule;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.spine.Formula;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * The rule of a page as clauses.
 *
 * <p>For each node, page and weight of one of the node's edges, a variable says that a lighter edge
 * of that page passes over the node. It forbids the node's edges of that weight or more to end
 * there on that page. That takes O(n m k) clauses where the textbook's edge pairs take O(m² k).
 */
public final class ConflictClauses {
  private final Formula formula;
  private final RankedGraph graph;
  private final int pages;
  private final IntBinaryOperator before;
  private final IntBinaryOperator onPage;

  /** Takes the literals for one node before another, and for an edge on a page from 0. */
  public ConflictClauses(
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

  public void write() {
    for (int node = 0; node < graph.nodeCount; node++) {
      forbidConflictsAt(node);
    }
  }

  /** Lets no page hold more than so many arcs over one gap of a fixed order. */
  public void limitLoads(Arcs arcs, int capacity) {
    for (int[] edges : Loads.peaks(arcs)) {
      for (int page = 0; page < pages; page++) {
        int each = page;
        formula.addAtMost(
            capacity, Arrays.stream(edges).map(edge -> onPage.applyAsInt(edge, each)).toArray());
      }
    }
  }

  private void forbidConflictsAt(int node) {
    int[] weights =
        IntStream.range(graph.first[node], graph.first[node + 1])
            .filter(slot -> before.applyAsInt(graph.neighbourAt[slot], node) != -Formula.TRUE)
            .map(slot -> graph.rankAt[slot])
            .sorted()
            .distinct()
            .toArray();
    int blocked = formula.newVariables(weights.length * pages);
    for (int i = pages; i < weights.length * pages; i++) {
      formula.add(-(blocked + i - pages), blocked + i);
    }
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      int level = Arrays.binarySearch(weights, graph.rankAt[slot]);
      for (int page = 0; page < pages && level >= 0; page++) {
        int endsHere = before.applyAsInt(graph.neighbourAt[slot], node);
        formula.add(
            -endsHere,
            -onPage.applyAsInt(graph.edgeAt[slot], page),
            -(blocked + level * pages + page));
      }
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int found = Arrays.binarySearch(weights, graph.rank[edge] + 1);
      int level = found < 0 ? -found - 1 : found;
      if (level < weights.length && graph.source[edge] != node && graph.target[edge] != node) {
        int over = passesOver(edge, node);
        for (int page = 0; page < pages; page++) {
          formula.add(-over, -onPage.applyAsInt(edge, page), blocked + level * pages + page);
        }
      }
    }
  }

  private int passesOver(int edge, int node) {
    int sourceFirst = before.applyAsInt(graph.source[edge], node);
    int targetFirst = before.applyAsInt(graph.target[edge], node);
    if (Math.abs(sourceFirst) == Formula.TRUE) {
      return sourceFirst == targetFirst ? -Formula.TRUE : Formula.TRUE;
    }
    int over = formula.newVariables(1);
    formula.add(-sourceFirst, targetFirst, over);
    formula.add(sourceFirst, -targetFirst, over);
    return over;
  }
}
