package org.pqlayout.core.bounds;

import java.util.function.Supplier;
import org.pqlayout.core.PqLayout;

/** A number of pages that is enough, with a layout that shows it. */
public final class UpperBound extends Bound {
  private final Supplier<PqLayout> construction;
  private volatile PqLayout layout;

  UpperBound(
      Quantity quantity, int pages, String name, String reason, Supplier<PqLayout> construction) {
    super(quantity, pages, name, reason);
    this.construction = construction;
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
