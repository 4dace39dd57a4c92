package org.pqlayout.bridge.shared;

import java.util.Optional;
import org.pqlayout.bridge.GephiResult;

/** Whether a workspace has a result, and whether it is still true of the graph. Immutable. */
public final class ResultStatus {
  public static final ResultStatus NONE = new ResultStatus(null, "");

  private final GephiResult result;
  private final String staleReason;

  private ResultStatus(GephiResult result, String staleReason) {
    this.result = result;
    this.staleReason = staleReason;
  }

  public static ResultStatus current(GephiResult result) {
    return new ResultStatus(result, "");
  }

  /** The result is null if it was stale already when the project was opened. */
  public static ResultStatus stale(GephiResult result, String reason) {
    return new ResultStatus(result, reason);
  }

  /** Returns whether the graph has never been laid out. */
  public boolean isNone() {
    return result == null && !isStale();
  }

  /** Returns whether there is a result that is true of the graph. */
  public boolean isCurrent() {
    return result != null && !isStale();
  }

  /** Returns whether there is a result that the graph has outgrown. */
  public boolean isStale() {
    return !staleReason.isEmpty();
  }

  /** Returns what has changed as a sentence, or "" unless the result is stale. */
  public String staleReason() {
    return staleReason;
  }

  /** Returns the result; a stale one too, if it is still in memory. */
  public Optional<GephiResult> result() {
    return Optional.ofNullable(result);
  }

  /** Returns the result unless there is none or it is stale. */
  public Optional<GephiResult> current() {
    return isStale() ? Optional.empty() : result();
  }

  public boolean saysTheSameAs(ResultStatus other) {
    return result == other.result && staleReason.equals(other.staleReason);
  }
}
