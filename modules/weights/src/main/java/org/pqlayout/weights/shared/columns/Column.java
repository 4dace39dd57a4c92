package org.pqlayout.weights.shared.columns;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pqlayout.weights.shared.values.Cells;

/**
 * One attribute of the nodes or the edges. A cell is text, a number or a {@link History}. A file's
 * reader fills the cells, while Gephi's are looked up when they are asked for.
 */
public final class Column {
  private final String id;
  private final RawNetwork owner;
  private final CellStore cells = new CellStore();

  /** Null unless the cells are kept elsewhere. */
  private final IntFunction<Object> source;

  private String name;
  private String fallback;
  private boolean isDrawing;
  private boolean isKey;
  private Estimator ownEstimator = Estimator.FIRST;

  Column(String name, String id, RawNetwork owner, IntFunction<Object> source) {
    this.name = name;
    this.id = id;
    this.owner = owner;
    this.source = source;
  }

  /** Returns the name as the user spells it. */
  public String name() {
    return name;
  }

  void respell(String spelling) {
    name = spelling;
  }

  /** Returns the id that Gephi gives the column, or else its name. */
  public String id() {
    return id;
  }

  /** Sets the cell of one node or edge. */
  public void set(int row, Object cell) {
    cells.set(row, cell);
  }

  /** Sets a cell of a table, where an empty cell takes no memory. */
  public void setUnlessEmpty(int row, String cell) {
    // One cell stays, so that a wholly empty column is not taken for an absent one.
    if (!cell.isEmpty() || cells.isEmpty()) {
      set(row, cell);
    }
  }

  /** Takes over the first cells of another column, each into the row that a function gives. */
  public void copy(Column other, int rowCount, IntUnaryOperator rowOf) {
    ownEstimator = other.ownEstimator;
    for (int row = 0; row < rowCount; row++) {
      if (other.isStated(row)) {
        set(rowOf.applyAsInt(row), other.cell(row));
      }
    }
  }

  /** Returns a column like this one that has only some of its rows. */
  Column part(RawNetwork partOwner, int[] rows) {
    Column part = new Column(name, id, partOwner, isUnused() ? null : row -> cell(rows[row]));
    part.fallback = fallback;
    part.isDrawing = isDrawing;
    part.isKey = isKey;
    part.ownEstimator = ownEstimator;
    return part;
  }

  /** Sets the value of those for which the file states none, not even an empty one. */
  public void setDefault(String value) {
    fallback = value;
  }

  /** Marks a colour, font size, line width or the like, which is a weight only if it is named. */
  public void markAsDrawing() {
    isDrawing = true;
  }

  /** Tells whether the column only says how to draw something. */
  public boolean isDrawing() {
    return isDrawing;
  }

  /** Marks a column that only numbers or dates the rows, and is a weight only if it is named. */
  public void markAsKey() {
    isKey = true;
  }

  /** Tells whether the column was so marked. */
  public boolean isKey() {
    return isKey;
  }

  /** Sets the estimator that counts unless the user chooses one. */
  public void setEstimator(Estimator estimator) {
    ownEstimator = estimator;
  }

  /** Returns how a history becomes one value. */
  public Estimator estimator() {
    return owner.estimator().orElse(ownEstimator);
  }

  /** Tells whether a value, be it empty, is stated for this node or edge. */
  public boolean isStated(int row) {
    return cell(row) != null;
  }

  /** Tells whether a file states no value at all. */
  public boolean isUnused() {
    return source == null && cells.isEmpty();
  }

  /** Returns the value in the network's interval, or the default, or else "". */
  public String get(int row) {
    return text(resolve(cell(row)));
  }

  /** Returns the values of the first so many rows. */
  public List<String> cells(int rowCount) {
    return IntStream.range(0, rowCount).mapToObj(this::get).collect(Collectors.toList());
  }

  /** Returns those of the first so many rows that may have a value, in order. */
  public IntStream filledRows(int rowCount) {
    return source != null || fallback != null
        ? IntStream.range(0, rowCount)
        : cells.rows().filter(row -> row < rowCount);
  }

  /** Returns the times for which a cell states values. */
  public Stream<Span> times(int row) {
    Object cell = withHistory(cell(row));
    return cell instanceof History ? ((History) cell).times() : Stream.empty();
  }

  /** Returns a number, a text or null, and takes a history that was written as text for one. */
  public Object measure(int row) {
    return resolve(withHistory(cell(row)));
  }

  /** Tells whether {@link #measure} depends on the interval. */
  public boolean changesOverTime(int row) {
    return withHistory(cell(row)) instanceof History;
  }

  /** Writes a number, a text or null as the text of a cell. */
  public static String text(Object value) {
    if (value instanceof Double || value instanceof Float) {
      return Cells.text(Cells.number((Number) value));
    }
    return value == null ? "" : value.toString();
  }

  private Object cell(int row) {
    if (source != null) {
      return source.apply(row);
    }
    return cells.get(row);
  }

  private static Object withHistory(Object cell) {
    History history = cell instanceof String ? History.parse((String) cell) : null;
    return history == null ? cell : history;
  }

  private Object resolve(Object cell) {
    if (cell instanceof History) {
      return ((History) cell).valueIn(owner.interval(), estimator());
    }
    return cell == null ? fallback : cell;
  }
}
