package org.pqlayout.viewer.internal.model;

import java.util.Objects;

/** Whether the workspace's result can be trusted, and whether a search is improving it. */
public final class Status {
  /** Nothing is wrong and nothing is running. */
  public static final Status IDLE = new Status(false, 0, "");

  private final boolean searching;
  private final int percent;
  private final String staleReason;

  private Status(boolean searching, int percent, String staleReason) {
    this.searching = searching;
    this.percent = percent;
    this.staleReason = staleReason;
  }

  /** A search has done this fraction of its work. */
  public static Status searching(double fraction) {
    return new Status(true, (int) (100 * fraction), "");
  }

  /** The graph has outgrown the result, for the reason that the sentence gives. */
  public static Status stale(String reason) {
    return new Status(false, 0, reason);
  }

  public boolean isSearching() {
    return searching;
  }

  public int percent() {
    return percent;
  }

  public boolean isStale() {
    return !staleReason.isEmpty();
  }

  public String staleReason() {
    return staleReason;
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Status)) {
      return false;
    }
    Status that = (Status) other;
    return searching == that.searching
        && percent == that.percent
        && staleReason.equals(that.staleReason);
  }

  @Override
  public int hashCode() {
    return Objects.hash(searching, percent, staleReason);
  }
}
