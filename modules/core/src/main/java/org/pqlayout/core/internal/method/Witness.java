package org.pqlayout.core.internal.method;

import java.util.Arrays;
import org.pqlayout.core.internal.rule.Arcs;
import org.pqlayout.core.internal.rule.Inversions;
import org.pqlayout.core.internal.rule.Loads;
import org.pqlayout.core.internal.rule.Rule;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Subgraph;

/** Edges that are proven to need some pages. */
public final class Witness {
  public final int pages;
  public final int[] edges;

  /** Null if the proof is an exhaustive search. */
  public final Evidence evidence;

  /** What that search cost. */
  public final long proofWork;

  public Witness(int pages, int[] edges, long proofWork) {
    this(pages, edges, null, proofWork);
  }

  public Witness(int pages, int[] edges, Evidence evidence) {
    this(pages, edges, evidence, 0);
  }

  private Witness(int pages, int[] edges, Evidence evidence, long proofWork) {
    this.pages = pages;
    this.edges = edges;
    this.evidence = evidence;
    this.proofWork = proofWork;
  }

  /** Returns a witness among a layout's edges that takes no search. */
  public static Witness obvious(Problem problem, Placement layout) {
    if (!problem.orders.isFixed()) {
      int[] one = layout.keptEdges().limit(1).toArray();
      return new Witness(one.length, one, 0);
    }
    return obvious(problem.rule, problem.arcs(layout), layout.pages);
  }

  /**
   * Returns the largest inversion of some arcs or, where that proves more, those over the busiest
   * gap.
   *
   * @param ceiling a number of pages beyond which no inversion is looked for
   */
  public static Witness obvious(Rule rule, Arcs arcs, int ceiling) {
    int[] busiest = rule.hasCapacity() ? Loads.busiest(arcs) : new int[0];
    Witness byLoad = new Witness(Loads.pagesFor(busiest.length, rule.capacity), busiest, 0);
    if (byLoad.pages >= ceiling) {
      return byLoad;
    }
    int[] inversion = Inversions.largest(arcs, ceiling);
    return inversion.length > byLoad.pages ? new Witness(inversion.length, inversion, 0) : byLoad;
  }

  /** Returns the one that proves more, or as much with fewer edges. The other may be null. */
  public Witness orBetter(Witness other) {
    boolean isBetter =
        other != null
            && (other.pages > pages || other.pages == pages && other.edges.length < edges.length);
    return isBetter ? other : this;
  }

  /** Returns this witness if a layout keeps all its edges, and else an obvious one. */
  public Witness amongKept(Problem problem, Placement layout) {
    boolean holds =
        Arrays.stream(edges).allMatch(edge -> layout.pageOfEdge[edge] > 0)
            && (evidence == null || layout.keepsAll(problem.graph));
    return holds ? this : obvious(problem, layout);
  }

  /** Returns the same witness in the numbers of the graph that a subgraph was taken from. */
  public Witness inWhole(Subgraph part) {
    return new Witness(
        pages,
        part.edgesInWhole(edges),
        evidence == null ? null : evidence.inWhole(part),
        proofWork);
  }
}
