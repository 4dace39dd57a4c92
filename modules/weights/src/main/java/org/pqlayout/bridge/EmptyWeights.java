package org.pqlayout.bridge;

/** What happens to an edge whose weight cell is empty, or has no value in the time interval. */
public enum EmptyWeights {
  /** Reading fails with a message that names the edges. */
  REFUSE,
  /** The edge gets no page. */
  LEAVE_OUT,
  /** The edge weighs {@link LayoutSettings#defaultWeight()}. */
  USE_DEFAULT
}
