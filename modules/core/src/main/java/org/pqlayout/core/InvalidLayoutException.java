package org.pqlayout.core;

import java.util.Optional;

/**
 * Pages that make no priority-queue layout, or an order that breaks its constraints. The message
 * names the fault.
 */
public final class InvalidLayoutException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final Conflict conflict;

  InvalidLayoutException(String message, Conflict conflict) {
    super(message);
    this.conflict = conflict;
  }

  /** Returns the conflicting pair, or nothing where the fault is another. */
  public Optional<Conflict> conflict() {
    return Optional.ofNullable(conflict);
  }
}
