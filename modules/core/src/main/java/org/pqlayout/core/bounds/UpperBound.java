package org.pqlayout.core.bounds;

import java.util.function.Supplier;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Question;

/** A number of pages that is enough, with a layout that shows it. */
public final class UpperBound extends Bound {
  private final Supplier<PqLayout> construction;
  private volatile PqLayout layout;

  /** Takes a construction that lays out every edge. */
  UpperBound(
      Quantity quantity, int pages, String name, String reason, Supplier<PqLayout> construction) {
    super(quantity, Question.UNRESTRICTED, pages, name, reason);
    this.construction = construction;
  }

  /** Takes a finished layout, which bounds only the edges that it holds. */
  UpperBound(PqLayout layout, Question question, String name, String reason) {
    super(Quantity.GIVEN_WEIGHTS, question, layout.pageCount(), name, reason);
    construction = () -> layout;
  }

  @Override
  public boolean isUpper() {
    return true;
  }

  /** Returns a layout with at most {@link #pages} pages, built on the first call. */
  public PqLayout layout() {
    if (layout == null) {
      layout = construction.get();
    }
    return layout;
  }
}
