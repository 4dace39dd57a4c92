package org.pqlayout.bridge.shared;

import java.util.Optional;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.internal.stored.Standing;

/** Whether a workspace has a result, and whether it is still true of the graph. Immutable. */
public final class ResultStatus {
  public static final ResultStatus NONE = new ResultStatus(Standing.NONE);

  private final Standing standing;

  private ResultStatus(Standing standing) {
    this.standing = standing;
  }

  /** Returns this very object while the standing is the same, since callers compare by identity. */
  ResultStatus following(Standing now) {
    if (now == standing) {
      return this;
    }
    return now == Standing.NONE ? NONE : new ResultStatus(now);
  }

  /** Returns whether the graph has never been laid out. */
  public boolean isNone() {
    return standing.result == null && !isStale();
  }

  /** Returns whether there is a result that is true of the graph. */
  public boolean isCurrent() {
    return standing.ifCurrent().isPresent();
  }

  /** Returns whether there is a result that the graph has outgrown. */
  public boolean isStale() {
    return standing.isStale();
  }

  /** Returns what has changed as a sentence, or "" unless the result is stale. */
  public String staleReason() {
    return standing.staleReason;
  }

  /** Returns the result; a stale one too, if it is still in memory. */
  public Optional<GephiResult> result() {
    return Optional.ofNullable(standing.result);
  }

  /** Returns the result unless there is none or it is stale. */
  public Optional<GephiResult> current() {
    return standing.ifCurrent().map(GephiResult.class::cast);
  }
}
