package org.pqlayout.bridge.shared;

/** Follows the results of all workspaces. Calls come on worker threads and should be short. */
public interface ResultListener {
  /** A result was stored, or {@link ResultStore#status} found that it turned stale or current. */
  default void resultChanged(ResultStore store) {}

  /** The Layout or the Statistic began to search. */
  default void searchStarted(ResultStore store) {}

  /** The search has used this share of its time or work, and has these bounds. */
  default void searchProgressed(ResultStore store, double fraction, int lowerBound, int pages) {}

  /** The search is over, whether it finished, was stopped or failed. */
  default void searchEnded(ResultStore store) {}
}
