package org.pqlayout.core.internal.proof;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Arcs;
import org.pqlayout.core.internal.spine.Constraints;
import org.pqlayout.core.internal.spine.Inversions;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * A formula that is satisfiable exactly if a problem fits some pages.
 *
 * <p>Variables say that one node is before another and that an edge is on a page. For each node,
 * page and weight of one of the node's edges, one more says that a lighter edge of that page passes
 * over the node; it forbids the node's edges of that weight or more to end there on that page. That
 * takes O(n m k) clauses where the textbook's edge pairs take O(m² k).
 */
public final class SatModel {
  private static final int TRUE = Integer.MAX_VALUE;

  private final Problem problem;
  private final RankedGraph graph;
  private final int pages;
  private final boolean fixed;
  final int mostLeftOut;
  private int[] leftOut = {};
  private final int firstOrderVariable;
  private Consumer<int[]> clauses;
  private int variables;

  public SatModel(Problem problem, int pages) {
    this(problem, pages, 0);
  }

  /**
   * Lets some edges stay off the pages. The solver must limit the {@link #leftOutVariables} itself.
   */
  SatModel(Problem problem, int pages, int mostLeftOut) {
    this.mostLeftOut = mostLeftOut;
    this.problem = problem;
    this.graph = problem.graph;
    this.pages = pages;
    fixed = problem.scope == Scope.FIXED_ORDER;
    firstOrderVariable = graph.edgeCount() * pages + 1;
  }

  /** Returns a number of clauses that the formula does not much exceed. */
  public double size() {
    double nodes = graph.nodeCount;
    return (fixed ? 0 : nodes * nodes * nodes / 3) + (nodes + 4) * graph.edgeCount() * (pages + 2);
  }

  /** Hands over every clause, and returns the number of variables. */
  public int write(Consumer<int[]> sink) {
    clauses = sink;
    variables = firstOrderVariable - 1 + (fixed ? 0 : graph.nodeCount * (graph.nodeCount - 1) / 2);
    leftOut =
        IntStream.range(0, mostLeftOut > 0 ? graph.edgeCount() : 0)
            .map(edge -> newVariables(1))
            .toArray();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      add(
          IntStream.concat(
                  IntStream.range(onPage(edge, 0), onPage(edge, pages)),
                  IntStream.of(mostLeftOut > 0 ? leftOut[edge] : -TRUE))
              .toArray());
    }
    if (!fixed) {
      forbidCyclicOrders();
    }
    if (fixed && mostLeftOut == 0) {
      numberPagesByAnInversion();
    } else {
      numberPagesByFirstUse();
    }
    if (problem.scope == Scope.SEPARATED_ORDERS) {
      separateSides();
    }
    if (problem.constraints != null) {
      keep(problem.constraints);
    }
    for (int node = 0; node < graph.nodeCount; node++) {
      forbidConflictsAt(node);
    }
    return variables;
  }

  int[] leftOutVariables() {
    return leftOut.clone();
  }

  private int onPage(int edge, int page) {
    return edge * pages + page + 1;
  }

  private int before(int node, int other) {
    if (fixed) {
      return problem.isFixedBefore(node, other) ? TRUE : -TRUE;
    }
    return node > other
        ? -before(other, node)
        : firstOrderVariable + other * (other - 1) / 2 + node;
  }

  private int newVariables(int count) {
    variables += count;
    return variables - count + 1;
  }

  private void add(int... literals) {
    int kept = 0;
    for (int literal : literals) {
      if (literal == TRUE) {
        return;
      }
      if (literal != -TRUE) {
        literals[kept++] = literal;
      }
    }
    clauses.accept(Arrays.copyOf(literals, kept));
  }

  private void forbidCyclicOrders() {
    for (int a = 0; a < graph.nodeCount; a++) {
      for (int b = 0; b < a; b++) {
        for (int c = 0; c < b; c++) {
          add(before(a, b), before(b, c), before(c, a));
          add(-before(a, b), -before(b, c), -before(c, a));
        }
      }
    }
  }

  /** Pages are interchangeable, so the i-th heaviest edge may be kept to the first i. */
  private void numberPagesByFirstUse() {
    int[] edges = graph.arcsHeaviestFirst();
    for (int i = 0; i < Math.min(pages, edges.length); i++) {
      for (int page = i + 1; page < pages; page++) {
        add(-onPage(edges[i], page));
      }
    }
  }

  /** The edges of an inversion are on different pages, which may as well be the first ones. */
  private void numberPagesByAnInversion() {
    int[] inversion = Inversions.largest(new Arcs(graph, problem.fixedOrder), pages + 1);
    for (int i = 0; i < Math.min(pages, inversion.length); i++) {
      add(onPage(inversion[i], i));
    }
  }

  /** A node outside a group is on the same side of all its members. */
  private void keep(Constraints constraints) {
    int[] lastOfBlock = new int[constraints.blockSize.length];
    Arrays.fill(lastOfBlock, -1);
    for (int node = 0; node < graph.nodeCount; node++) {
      for (int slot = constraints.after.first[node];
          slot < constraints.after.first[node + 1];
          slot++) {
        add(before(node, constraints.after.head[slot]));
      }
      int block = constraints.blockOf[node];
      for (int other = 0; other < graph.nodeCount && lastOfBlock[block] >= 0; other++) {
        if (constraints.blockOf[other] != block) {
          add(before(node, other), -before(lastOfBlock[block], other));
          add(-before(node, other), before(lastOfBlock[block], other));
        }
      }
      lastOfBlock[block] = node;
    }
  }

  private void separateSides() {
    int onRightSide = newVariables(graph.nodeCount);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      add(onRightSide + graph.source[edge], onRightSide + graph.target[edge]);
      add(-onRightSide - graph.source[edge], -onRightSide - graph.target[edge]);
    }
    for (int a = 0; a < graph.nodeCount; a++) {
      for (int b = 0; b < graph.nodeCount; b++) {
        if (a != b) {
          add(onRightSide + a, -onRightSide - b, before(a, b));
        }
      }
    }
  }

  private void forbidConflictsAt(int node) {
    int[] weights =
        IntStream.range(graph.first[node], graph.first[node + 1])
            .filter(slot -> before(graph.neighbourAt[slot], node) != -TRUE)
            .map(slot -> graph.rankAt[slot])
            .sorted()
            .distinct()
            .toArray();
    int blocked = newVariables(weights.length * pages);
    for (int i = pages; i < weights.length * pages; i++) {
      add(-(blocked + i - pages), blocked + i);
    }
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      int level = Arrays.binarySearch(weights, graph.rankAt[slot]);
      for (int page = 0; page < pages && level >= 0; page++) {
        int endsHere = before(graph.neighbourAt[slot], node);
        add(-endsHere, -onPage(graph.edgeAt[slot], page), -(blocked + level * pages + page));
      }
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int found = Arrays.binarySearch(weights, graph.rank[edge] + 1);
      int level = found < 0 ? -found - 1 : found;
      if (level < weights.length && graph.source[edge] != node && graph.target[edge] != node) {
        int over = passesOver(edge, node);
        for (int page = 0; page < pages; page++) {
          add(-over, -onPage(edge, page), blocked + level * pages + page);
        }
      }
    }
  }

  private int passesOver(int edge, int node) {
    int sourceFirst = before(graph.source[edge], node);
    int targetFirst = before(graph.target[edge], node);
    if (fixed) {
      return sourceFirst == targetFirst ? -TRUE : TRUE;
    }
    int over = newVariables(1);
    add(-sourceFirst, targetFirst, over);
    add(sourceFirst, -targetFirst, over);
    return over;
  }

  /** Reads the layout out of a satisfying assignment. */
  Placement read(IntPredicate isTrue) {
    int[] order = fixed ? problem.fixedOrder : new int[graph.nodeCount];
    for (int node = 0; node < graph.nodeCount && !fixed; node++) {
      int position = 0;
      for (int other = 0; other < graph.nodeCount; other++) {
        if (other != node && isTrue.test(Math.abs(before(other, node))) == other < node) {
          position++;
        }
      }
      order[position] = node;
    }
    int[] pageOfEdge = new int[graph.edgeCount()];
    for (int edge = 0; edge < pageOfEdge.length; edge++) {
      int page = 0;
      while (!isTrue.test(onPage(edge, page))) {
        page++;
      }
      pageOfEdge[edge] = page + 1;
    }
    return new Placement(order, pageOfEdge);
  }
}
