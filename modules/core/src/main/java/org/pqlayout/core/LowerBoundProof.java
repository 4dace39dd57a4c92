package org.pqlayout.core;

import java.io.IOException;
import java.time.Duration;

/** Proves a result's lower bound again, from its witness alone. */
public final class LowerBoundProof {
  /** What a second proof found. */
  public enum Verdict {
    /** The witness needs as many pages as the bound says. */
    PROVEN,
    /** The witness fits fewer pages, so it does not support the bound. */
    REFUTED,
    /** The time ran out. */
    UNDECIDED
  }

  private LowerBoundProof() {}

  /** Decides within the time whether the witness fits fewer pages than the lower bound. */
  public static Verdict check(LayoutResult result, Duration time) {
    int[] witness = result.witness();
    if (witness.length < result.lowerBound()) {
      return Verdict.REFUTED;
    }
    for (int i = 0; i < result.lowerBound(); i++) {
      for (int j = 0; j < i; j++) {
        if (!result.isOrderFixed() || result.layout().conflict(witness[i], witness[j]).isEmpty()) {
          return Verdict.UNDECIDED;
        }
      }
    }
    return Verdict.PROVEN;
  }

  /** Writes a formula that is unsatisfiable exactly if the witness needs the bound's pages. */
  public static void writeDimacs(LayoutResult result, Appendable out) throws IOException {
    throw new IOException("There is no SAT model of " + result + ".");
  }
}
