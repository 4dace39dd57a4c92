package org.pqlayout.core.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.counting.CountingSearch;
import org.pqlayout.core.internal.proof.BoundSearch;
import org.pqlayout.core.internal.proof.Witness;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;

/**
 * The searches for one part's lower bound, and their claim on the lanes. Counting goes first, since
 * it ends by itself. The exact solvers then get the more turns, the longer the layout has stood
 * still and the narrower the range is, but at most half of the lanes, as they would repeat each
 * other. Used between rounds only.
 */
final class Provers {
  /** Beyond this many pages no exact solver finishes, unless the order is fixed. */
  private static final int EXACT_REACH = 8;

  /** Counting gets one turn in so many. */
  private static final int TURNS_PER_COUNT = 4;

  /** However quickly the layout improves, the exact solvers get one turn in so many. */
  private static final int MOST_TURNS_PER_PROOF = 12;

  /** While neither end moves, the layout's turns for each proof, by the width of the range. */
  private static final double[] TURNS_PER_PROOF = {0, 0.25, 1, 2, 4};

  private final Problem problem;
  private final CountingSearch counting;
  private final List<BoundSearch> exact = new ArrayList<>();
  private int lastBound;
  private int lastPages;
  private int turnsSinceCount;
  private int turnsSinceProof;
  private int fruitlessProofs;
  private int fruitlessSearches;
  private int nextLane;

  Provers(Problem problem) {
    this.problem = problem;
    counting = new CountingSearch(problem);
  }

  /** Tells whether the problem is small enough to be solved whole. */
  boolean solveWhole() {
    return problem.graph.nodeCount <= BoundSearch.SMALL_NODE_COUNT;
  }

  /** Returns each lane's job for the next round, or null where the lane is left to the layout. */
  List<Consumer<Budget>> jobs(
      int lanes, int bound, int pages, boolean sparesLaterLanes, SplittableRandom random) {
    fruitlessProofs = bound > lastBound ? 0 : fruitlessProofs;
    fruitlessSearches = pages < lastPages ? 0 : fruitlessSearches;
    lastBound = bound;
    lastPages = pages;
    List<Consumer<Budget>> jobs = new ArrayList<>();
    boolean counts = false;
    int proving = 0;
    for (int lane = 0; lane < lanes; lane++) {
      turnsSinceCount++;
      turnsSinceProof++;
      if (!counts && isCountDue()) {
        counts = true;
        turnsSinceCount = 0;
        jobs.add(budget -> counting.advance(budget, bound));
      } else if (proving < (lanes + 1) / 2 && isProofDue(proving, bound, pages)) {
        turnsSinceProof = 0;
        fruitlessProofs++;
        BoundSearch search = exact(proving++, random);
        jobs.add(budget -> search.advance(budget, bound, pages));
      } else {
        fruitlessSearches++;
      }
    }
    int taken = jobs.size();
    jobs.addAll(Collections.nCopies(lanes - taken, null));
    Collections.rotate(jobs, sparesLaterLanes ? 0 : nextLane);
    nextLane = (nextLane + taken) % lanes;
    return jobs;
  }

  private boolean isCountDue() {
    return !solveWhole() && counting.canAdvance() && turnsSinceCount >= TURNS_PER_COUNT;
  }

  private boolean isProofDue(int alreadyProving, int bound, int pages) {
    if (solveWhole()) {
      return alreadyProving == 0 && turnsSinceProof > 1;
    }
    // With a fixed order the inversion is nearly the truth, so a wide gap is the layout's to close.
    if (problem.scope == Scope.FIXED_ORDER ? pages - bound > 1 : bound >= EXACT_REACH) {
      return false;
    }
    double price = TURNS_PER_PROOF[Math.min(pages - bound, TURNS_PER_PROOF.length - 1)];
    return turnsSinceProof >= MOST_TURNS_PER_PROOF || price * fruitlessProofs < fruitlessSearches;
  }

  private BoundSearch exact(int index, SplittableRandom random) {
    while (exact.size() <= index) {
      exact.add(new BoundSearch(problem, exact.isEmpty(), random.split()));
    }
    return exact.get(index);
  }

  /** Returns the layouts that attempts at a proof have turned up. Some may be null. */
  List<Placement> layouts() {
    List<Placement> layouts = new ArrayList<>();
    exact.forEach(search -> layouts.add(search.found()));
    return layouts;
  }

  /** Returns the strongest witness so far, or null. On a tie it is the one with fewer edges. */
  Witness witness() {
    Witness best = counting.witness();
    for (BoundSearch search : exact) {
      best = search.witness().orBetter(best);
    }
    return best;
  }
}
