package org.pqlayout.core.internal.proof;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.counting.Certificate;
import org.pqlayout.core.internal.spine.Arcs;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Inversions;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.Subgraph;

/** Edges that are proven to need some pages. */
public final class Witness {
  private static final long LEAST_PROOF_ALLOWANCE = 20_000_000;
  private static final long LONGEST_PROOF_TO_REPEAT = 100_000_000;
  private static final long QUICK_FIT_WORK_PER_EDGE = 20_000;

  public final int pages;
  public final int[] edges;

  /** The proof by counting, or null if the proof is an exhaustive search. */
  public final Certificate counting;

  private final long proofWork;

  public Witness(int pages, int[] edges, long proofWork) {
    this(pages, edges, null, proofWork);
  }

  public Witness(int pages, int[] edges, Certificate counting) {
    this(pages, edges, counting, 0);
  }

  private Witness(int pages, int[] edges, Certificate counting, long proofWork) {
    this.pages = pages;
    this.edges = edges;
    this.counting = counting;
    this.proofWork = proofWork;
  }

  /** Returns the one that proves more, or as much with fewer edges. The other may be null. */
  public Witness orBetter(Witness other) {
    boolean isBetter =
        other != null
            && (other.pages > pages || other.pages == pages && other.edges.length < edges.length);
    return isBetter ? other : this;
  }

  /** Returns this witness if a layout keeps all its edges, and else one that is found at once. */
  public Witness amongKept(Problem problem, Placement layout) {
    if (Arrays.stream(edges).allMatch(edge -> layout.pageOfEdge[edge] > 0)
        && (counting == null || layout.keepsAll(problem.graph))) {
      return this;
    }
    int[] some =
        problem.fixedOrder != null
            ? Inversions.largest(
                new Arcs(problem.graph, layout.order, layout.pageOfEdge), layout.pages)
            : layout.keptEdges().limit(1).toArray();
    return new Witness(some.length, some, 0);
  }

  /** Does the same, and then looks for a better one among the kept edges. */
  public Witness amongKept(
      Problem problem, Placement layout, SplittableRandom random, Budget budget) {
    Witness known = amongKept(problem, layout);
    if (known.pages == layout.pages || budget.isUsedUp()) {
      return known;
    }
    Subgraph kept = new Subgraph(problem.graph, layout.keptEdges().toArray());
    BoundSearch search = new BoundSearch(problem.on(kept), true, random);
    search.advance(budget, known.pages, layout.pages);
    return known.orBetter(search.witness().inWhole(kept));
  }

  /** Returns the same witness in the numbers of the graph that a subgraph was taken from. */
  public Witness inWhole(Subgraph part) {
    return new Witness(
        pages,
        part.edgesInWhole(edges),
        counting == null ? null : counting.inWhole(part),
        proofWork);
  }

  /**
   * Drops ever shorter runs of edges, each time with a new proof. An edge stays if the proof
   * without it would be much slower, so that the witness remains quick to check. A count stays
   * whole, and so does a witness whose proof was slow.
   */
  public Witness shrunk(Problem problem, SplittableRandom random, Budget budget) {
    if (counting != null || proofWork > LONGEST_PROOF_TO_REPEAT) {
      return this;
    }
    int[] kept = edges;
    long allowance = Math.max(LEAST_PROOF_ALLOWANCE, 2 * proofWork);
    for (int run = Math.max(1, kept.length / 8); run > 0; run /= 2) {
      int start = 0;
      while (start < kept.length && kept.length > pages && !budget.isUsedUp()) {
        int[] rest =
            IntStream.concat(Arrays.stream(kept, 0, start), Arrays.stream(kept).skip(start + run))
                .toArray();
        Problem smaller = problem.on(rest);
        if (rest.length >= pages
            && !QuickFit.fits(
                smaller, pages - 1, random, QUICK_FIT_WORK_PER_EDGE * rest.length, budget)
            && new ExactSolver(smaller, pages - 1).advance(budget.part(allowance))
                == Answer.NEEDS_MORE) {
          kept = rest;
        } else {
          start += run;
        }
      }
    }
    return new Witness(pages, kept, proofWork);
  }
}
