package org.pqlayout.core.internal.method;

import java.util.SplittableRandom;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/**
 * A way to a better layout or to a higher bound. A method knows neither the length of the run nor
 * any other method: the scheduler deals it slices of work, and tells it the best that all have
 * found.
 */
public interface Method {
  /** Returns the name in the tally, by which the benchmarks also switch the method off. */
  String name();

  boolean appliesTo(Problem problem);

  /**
   * Returns the share of the work that the method deserves before it has gained anything, where 1
   * is usual and 0 is none for now.
   *
   * @param bound the pages that all edges together are proven to need
   */
  default double prior(Problem problem, Placement best, int bound) {
    return 1;
  }

  /** Returns the least work that can be of any use. It starts once the others have had as much. */
  default long leastWork(Problem problem, Placement best) {
    return 0;
  }

  /** Starts one of its searches. Of those that run side by side, the first is copy 0. */
  Search start(Problem problem, int copy, SplittableRandom random);

  /** A method at work on one problem. The same seed and slices always give the same findings. */
  interface Search {
    /** Goes on until the slice is used up, or there is nothing left to gain. */
    Findings advance(Budget slice, Placement best, int bound);

    /**
     * Returns a factor on the method's prior, from how this search has fared: 1 as long as nothing
     * speaks against it, and 0 if no more work can bring anything.
     */
    default double promise(Placement best) {
      return 1;
    }
  }
}
