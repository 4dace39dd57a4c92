package org.pqlayout.core.internal.bound;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.bound.exact.Answer;
import org.pqlayout.core.internal.bound.exact.ExactSolver;
import org.pqlayout.core.internal.bound.shape.Obstructions;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.method.Witness;
import org.pqlayout.core.internal.operators.repair.Ejection;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Subgraph;

/** What is done to a witness once the layout is settled. */
public final class Witnesses {
  private static final long LEAST_PROOF_ALLOWANCE = 20_000_000;
  private static final long LONGEST_PROOF_TO_REPEAT = 100_000_000;
  private static final long QUICK_FIT_WORK_PER_EDGE = 20_000;

  private Witnesses() {}

  /**
   * Returns a witness among the edges that a layout keeps, which is no worse than the known one.
   */
  public static Witness amongKept(
      Witness whole, Problem problem, Placement layout, SplittableRandom random, Budget budget) {
    Witness known = whole.amongKept(problem, layout);
    if (known.pages == layout.pages || budget.isUsedUp()) {
      return known;
    }
    Subgraph kept = new Subgraph(problem.graph, layout.keptEdges().toArray());
    if (!problem.rule.followsWeights()) {
      known =
          known.orBetter(
              Obstructions.find(problem.on(kept), budget::isUsedUp).witness.inWhole(kept));
    }
    Findings found =
        new WitnessSearch(problem.on(kept), true, random).advance(budget, layout, known.pages);
    return known.orBetter(found.witness.inWhole(kept));
  }

  /**
   * Drops ever shorter runs of edges, each time with a new proof. An edge stays if the proof
   * without it would be much slower, so that the witness remains quick to check. A count, an
   * obstruction or the edges over one gap stay whole, and so does a witness whose proof was slow.
   */
  public static Witness shrunk(
      Witness witness, Problem problem, SplittableRandom random, Budget budget) {
    if (witness.evidence != null
        || (problem.rule.hasCapacity() || !problem.rule.followsWeights()) && witness.proofWork == 0
        || witness.proofWork > LONGEST_PROOF_TO_REPEAT) {
      return witness;
    }
    int pages = witness.pages;
    int[] kept = witness.edges;
    long allowance = Math.max(LEAST_PROOF_ALLOWANCE, 2 * witness.proofWork);
    for (int run = Math.max(1, kept.length / 8); run > 0; run /= 2) {
      int start = 0;
      while (start < kept.length && kept.length > pages && !budget.isUsedUp()) {
        int[] rest =
            IntStream.concat(Arrays.stream(kept, 0, start), Arrays.stream(kept).skip(start + run))
                .toArray();
        Problem smaller = problem.on(rest);
        if (rest.length >= pages
            && !fitsAtOnce(smaller, pages - 1, random, budget)
            && new ExactSolver(smaller, pages - 1).advance(budget.part(allowance))
                == Answer.NEEDS_MORE) {
          kept = rest;
        } else {
          start += run;
        }
      }
    }
    return new Witness(pages, kept, witness.proofWork);
  }

  /** A short ejection search, whose yes is certain and spares the exact solvers. */
  private static boolean fitsAtOnce(
      Problem problem, int pages, SplittableRandom random, Budget budget) {
    int[] order = problem.orders.repair(Orders.shuffled(problem.graph.nodeCount, random));
    Ejection search = new Ejection(problem, problem.greedy(order), random);
    search.descend(budget.loan(QUICK_FIT_WORK_PER_EDGE * problem.graph.edgeCount()), pages);
    return search.best().pages <= pages;
  }
}
