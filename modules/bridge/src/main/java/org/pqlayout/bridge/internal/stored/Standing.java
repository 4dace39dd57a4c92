package org.pqlayout.bridge.internal.stored;

import java.util.Optional;
import org.pqlayout.bridge.internal.reading.Result;

/** A graph's result, and what has changed since it was made. Immutable. */
public final class Standing {
  public static final Standing NONE = new Standing(null, "");

  /** Null if there is none, or it was stale already when the project was opened. */
  public final Result result;

  /** A sentence, or "" unless the result is stale. */
  public final String staleReason;

  private Standing(Result result, String staleReason) {
    this.result = result;
    this.staleReason = staleReason;
  }

  static Standing current(Result result) {
    return new Standing(result, "");
  }

  static Standing stale(Result result, String reason) {
    return new Standing(result, reason);
  }

  public boolean isStale() {
    return !staleReason.isEmpty();
  }

  public Optional<Result> ifCurrent() {
    return isStale() ? Optional.empty() : Optional.ofNullable(result);
  }

  boolean saysTheSameAs(Standing other) {
    return result == other.result && staleReason.equals(other.staleReason);
  }
}
