package org.pqlayout.core.bounds;

import org.pqlayout.core.shared.Question;

/** An {@link UpperBound} or a {@link LowerBound} on a number of pages. Immutable. */
public abstract class Bound {
  private final Quantity quantity;
  private final Question question;
  private final int pages;
  private final String name;
  private final String reason;

  Bound(Quantity quantity, Question question, int pages, String name, String reason) {
    this.quantity = quantity;
    this.question = question;
    this.pages = pages;
    this.name = name;
    this.reason = reason;
  }

  /** Tells whether this bound holds for a question, given the one that it was proven for. */
  final boolean holdsFor(Question asked) {
    return isUpper() ? question.isAtLeastAsHardAs(asked) : asked.isAtLeastAsHardAs(question);
  }

  /** Returns what is bounded. */
  public final Quantity quantity() {
    return quantity;
  }

  /** Returns the bound. */
  public final int pages() {
    return pages;
  }

  /** Tells whether so many pages are enough, rather than needed. */
  public abstract boolean isUpper();

  /** Returns a few words for a table, such as "Distinct weights". */
  public final String name() {
    return name;
  }

  /** Says in plain text why the bound holds. */
  public final String reason() {
    return reason;
  }

  @Override
  public final String toString() {
    return quantity.symbol() + (isUpper() ? " <= " : " >= ") + pages + ": " + reason;
  }
}
