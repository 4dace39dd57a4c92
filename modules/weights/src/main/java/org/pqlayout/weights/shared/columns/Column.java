package org.pqlayout.weights.shared.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One attribute of the nodes or the edges, as text. */
public final class Column {
  private final String name;
  private final List<String> cells = new ArrayList<>();
  private String fallback;
  private boolean isDrawing;

  Column(String name) {
    this.name = name;
  }

  /** Returns the name as the file spells it. */
  public String name() {
    return name;
  }

  /** Sets the value of one node or edge. */
  public void set(int row, String value) {
    while (cells.size() <= row) {
      cells.add(null);
    }
    cells.set(row, value);
  }

  /** Sets the first rows to these values, except where they are empty. */
  public void overwrite(List<String> values) {
    for (int row = 0; row < values.size(); row++) {
      if (!values.get(row).isEmpty()) {
        set(row, values.get(row));
      }
    }
  }

  /** Sets the value of those for which the file states none, not even an empty one. */
  public void setDefault(String value) {
    fallback = value;
  }

  /** Marks a colour, font size, line width or the like, which is a weight only on request. */
  public void markAsDrawing() {
    isDrawing = true;
  }

  /** Tells whether the column only says how to draw something. */
  public boolean isDrawing() {
    return isDrawing;
  }

  /** Tells whether the file states a value, be it empty, for this node or edge. */
  public boolean isStated(int row) {
    return row < cells.size() && cells.get(row) != null;
  }

  /** Tells whether the file states no value at all. */
  public boolean isUnused() {
    return cells.isEmpty();
  }

  /** Returns the value or the default, or else "". */
  public String get(int row) {
    if (isStated(row)) {
      return cells.get(row);
    }
    return fallback == null ? "" : fallback;
  }

  /** Returns the values of the first so many rows. */
  public List<String> cells(int rowCount) {
    return IntStream.range(0, rowCount).mapToObj(this::get).collect(Collectors.toList());
  }
}
