package org.pqlayout.core.internal.operators;

import java.util.SplittableRandom;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.method.Promise;
import org.pqlayout.core.internal.operators.repair.Ejection;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Attempts from scratch, each with twice the effort of the one before. An attempt drafts a layout
 * and then saves pages by {@link Ejection} until that stalls. A hub in a bad place can hold a
 * layout back for good, and only a fresh start gets rid of it. The doubling wastes at most half of
 * the work, whichever effort turns out to be right.
 */
abstract class Restarts implements Method.Search {
  private static final long FIRST_EFFORT_PER_EDGE = 2000;

  /** A small graph is not much easier than a middling one, so it gets more, up to this much. */
  private static final long MOST_EXTRA_EFFORT = 15_000_000;

  /** The descent gives up after this many efforts without a gain, as its last pages come slowly. */
  private static final int PATIENCE = 4;

  final Problem problem;
  final SplittableRandom random;

  /** The unit of work for the steps of this attempt. */
  long effort;

  private Ejection descent;
  private Placement found;
  private boolean hasFinished;

  Restarts(Problem problem, SplittableRandom random) {
    this.problem = problem;
    this.random = random;
    effort = FIRST_EFFORT_PER_EDGE * problem.graph.edgeCount();
    effort += Math.min(MOST_EXTRA_EFFORT, 5 * effort);
  }

  /** Works on the draft, and returns it once it is finished; the next call begins another. */
  abstract Placement draft(Budget slice);

  /** Lets a layout count at once, without waiting for the attempt's end. */
  final void offer(Placement layout) {
    found = found == null ? layout : found.orBetter(layout);
  }

  @Override
  public final Findings advance(Budget slice, Placement best, int bound) {
    while (best.orBetter(found).pages > bound && !slice.isUsedUp()) {
      if (descent == null) {
        Placement draft = draft(slice);
        descent = draft == null ? null : new Ejection(problem, draft, random);
        offer(draft);
      } else if (descent.workSinceGain() < PATIENCE * effort) {
        descent.descend(
            slice.part(PATIENCE * effort - descent.workSinceGain()), descent.best().pages - 1);
        offer(descent.best());
      } else {
        hasFinished = true;
        descent = null;
        effort *= 2;
      }
    }
    return Findings.of(found);
  }

  @Override
  public final double promise(Placement best) {
    return Promise.ofLayout(hasFinished ? found : null, best);
  }
}
