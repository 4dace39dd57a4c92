package org.pqlayout.bridge.internal.stored;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.ColumnObserver;

/** Tells in constant time whether any cell of a few columns has been set. Not thread-safe. */
final class ColumnWatch {
  private final List<ColumnObserver> observers = new ArrayList<>();

  /**
   * Returns whether these are other columns than at the last call, or have been written to since.
   * Nulls stand for missing columns.
   */
  boolean hasChanged(List<Column> columns) {
    Column[] present = columns.stream().filter(Objects::nonNull).toArray(Column[]::new);
    boolean same = present.length == observers.size();
    for (int i = 0; same && i < present.length; i++) {
      same = observers.get(i).getColumn() == present[i];
    }
    if (!same) {
      observers.forEach(ColumnObserver::destroy);
      observers.clear();
      for (Column column : present) {
        observers.add(column.createColumnObserver(false));
      }
      return true;
    }
    boolean written = false;
    for (ColumnObserver observer : observers) {
      written |= observer.hasColumnChanged();
    }
    return written;
  }
}
