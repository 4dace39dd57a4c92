package org.pqlayout.core.internal.worst;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.pqlayout.core.internal.rule.Rule;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Layouts of a connected graph, and the formula for a ranking of its edges that none of them
 * serves. It has a variable for each pair of edges. Breaking a tie removes no conflict, so strict
 * rankings are the worst weights, and if none is left the layouts serve all weights.
 */
public final class Cover {
  /** A set of edges is one long. */
  public static final int MOST_EDGES = Long.SIZE;

  public final RankedGraph graph;
  public final int pages;
  private final List<int[]> assumptions;
  private final List<Placement> layouts = new ArrayList<>();

  /** For each edge, those that the assumptions make heavier. */
  private final long[] assumedHeavier;

  Cover(RankedGraph graph, int pages, List<int[]> assumptions) {
    this.graph = graph;
    this.pages = pages;
    this.assumptions = assumptions;
    assumedHeavier = new long[graph.edgeCount()];
    assumptions.forEach(pair -> assumedHeavier[pair[0]] |= 1L << pair[1]);
    close(assumedHeavier);
  }

  /** Returns the pairs of a lighter and a heavier edge that {@link Symmetry} allows. */
  public List<int[]> assumptions() {
    return Collections.unmodifiableList(assumptions);
  }

  public List<Placement> layouts() {
    return Collections.unmodifiableList(layouts);
  }

  boolean assumes(int lighter, int heavier) {
    return (assumedHeavier[lighter] >>> heavier & 1) != 0;
  }

  void add(Placement layout) {
    if (layout.pages > pages || !layout.keepsAll(graph)) {
      throw new IllegalStateException("A layout of a cover does not fit its pages.");
    }
    layouts.add(layout);
  }

  public int variableCount() {
    return graph.edgeCount() * (graph.edgeCount() - 1) / 2;
  }

  /** Returns the literal that says that one edge is lighter than another. */
  static int lighter(int edge, int other) {
    return edge < other ? other * (other - 1) / 2 + edge + 1 : -lighter(other, edge);
  }

  /** Hands over the clauses: no circle of three edges, the assumptions, and one for each layout. */
  public void write(Consumer<int[]> sink) {
    for (int c = 0; c < graph.edgeCount(); c++) {
      for (int b = 0; b < c; b++) {
        for (int a = 0; a < b; a++) {
          sink.accept(new int[] {lighter(a, b), lighter(b, c), lighter(c, a)});
          sink.accept(new int[] {lighter(b, a), lighter(c, b), lighter(a, c)});
        }
      }
    }
    assumptions.forEach(pair -> sink.accept(new int[] {lighter(pair[0], pair[1])}));
    layouts.forEach(layout -> sink.accept(clauseAgainst(layout)));
  }

  /** Says that a comparison fails which the layout needs. Those that others imply are left out. */
  int[] clauseAgainst(Placement layout) {
    long[] heavier = neededHeavier(layout);
    close(heavier);
    List<Integer> literals = new ArrayList<>();
    for (int edge = 0; edge < heavier.length; edge++) {
      long implied = assumedHeavier[edge];
      for (long rest = heavier[edge]; rest != 0; rest &= rest - 1) {
        implied |= heavier[Long.numberOfTrailingZeros(rest)];
      }
      if ((heavier[edge] >>> edge & 1) != 0) {
        throw new IllegalStateException("A layout of a cover serves no ranking.");
      }
      for (long rest = heavier[edge] & ~implied; rest != 0; rest &= rest - 1) {
        literals.add(lighter(Long.numberOfTrailingZeros(rest), edge));
      }
    }
    return literals.stream().mapToInt(literal -> literal).toArray();
  }

  private long[] neededHeavier(Placement layout) {
    int[] position = Orders.positions(layout.order, graph.nodeCount);
    long[] heavier = assumedHeavier.clone();
    for (int edge = 0; edge < heavier.length; edge++) {
      int right = Math.max(position[graph.source[edge]], position[graph.target[edge]]);
      for (int other = 0; other < heavier.length; other++) {
        int one = position[graph.source[other]];
        int two = position[graph.target[other]];
        if (layout.pageOfEdge[edge] == layout.pageOfEdge[other]
            && Rule.blocks(1, right, 0, Math.min(one, two), Math.max(one, two))) {
          heavier[edge] |= 1L << other;
        }
      }
    }
    return heavier;
  }

  /** Warshall's transitive closure. */
  private static void close(long[] heavier) {
    for (int via = 0; via < heavier.length; via++) {
      for (int edge = 0; edge < heavier.length; edge++) {
        heavier[edge] |= (heavier[edge] >>> via & 1) == 0 ? 0 : heavier[via];
      }
    }
  }
}
