package org.pqlayout.core.internal.proof;

import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/** A source of small subgraphs that probably do not fit some number of pages. */
interface Suspects {
  /** Works on until the budget is used up or {@link #prime} has changed. */
  void advance(Budget budget);

  /** Returns the edges most worth an exact proof, or null. A new array means a new suspect. */
  int[] prime();

  /** Reports that the prime suspect does fit, as this layout of its edges shows. */
  void acquit(Placement layout);
}
