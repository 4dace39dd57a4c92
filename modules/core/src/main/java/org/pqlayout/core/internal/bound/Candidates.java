package org.pqlayout.core.internal.bound;

import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/** A source of small subgraphs that probably do not fit some number of pages. */
interface Candidates {
  /** Works on until the budget is used up or {@link #candidate} has changed. */
  void advance(Budget budget);

  /** Returns the edges most worth an exact proof, or null. A new array means a new candidate. */
  int[] candidate();

  /** Reports that the candidate does fit, as this layout of its edges shows. */
  void fits(Placement layout);
}
