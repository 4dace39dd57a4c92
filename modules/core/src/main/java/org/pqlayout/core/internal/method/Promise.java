package org.pqlayout.core.internal.method;

import org.pqlayout.core.internal.spine.Placement;

/** The two signs by which a search judges its own {@link Method.Search#promise}. */
public final class Promise {
  private static final double STEEPNESS = 5;
  private static final double LEAST = 0.1;
  private static final double HALVING_STALL = 400_000_000;

  private Promise() {}

  /**
   * Returns 1 without a layout of its own or for one as good as the best, and little for a poor
   * one.
   */
  public static double ofLayout(Placement own, Placement best) {
    return own == null
        ? 1
        : Math.max(LEAST, StrictMath.pow((double) best.pages / own.pages, STEEPNESS));
  }

  /** Returns 1 after a gain, and ever less as more work passes without one. */
  public static double afterStall(long work) {
    return 1 / (1 + work / HALVING_STALL);
  }
}
