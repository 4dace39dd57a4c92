package org.pqlayout.weights.shared.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.weights.shared.values.UnreadableValueException.Problem;

/**
 * A column of text read as numbers, dates or times.
 *
 * <p>The format is decided once for the whole column: every format is tried, and drops out at the
 * first cell that it cannot read. If two formats survive and disagree, the column is refused, so no
 * cell is read by a guess. The one exception is a point that could also mark thousands: it is a
 * decimal point, and {@link #doubt()} says so. The cost is linear in the text.
 */
public final class ParsedColumn {
  private final CellFormat format;
  private final double[] values;
  private final BitSet empty;

  /** The index of the first cell that the format cannot read, or the number of cells. */
  private final int readUpTo;

  private String doubt;

  private ParsedColumn(int count) {
    format = CellFormat.POINT;
    values = new double[count];
    empty = new BitSet();
    readUpTo = count;
  }

  private ParsedColumn(CellFormat format, List<String> cells, BitSet empty) {
    this.format = format;
    this.empty = empty;
    this.values = new double[cells.size()];
    int index = 0;
    for (String cell : cells) {
      OptionalDouble value = empty.get(index) ? OptionalDouble.of(Double.NaN) : format.parse(cell);
      if (value.isEmpty()) {
        break;
      }
      values[index++] = value.getAsDouble();
    }
    this.readUpTo = index;
  }

  /**
   * Reads the cells, which may be null.
   *
   * @throws UnreadableValueException if no format fits all cells, or two fit and disagree
   */
  public static ParsedColumn parse(List<String> cells, DecimalMark mark, DateOrder order) {
    BitSet empty = new BitSet();
    for (int i = 0; i < cells.size(); i++) {
      empty.set(i, CellText.isEmpty(cells.get(i)));
    }
    List<ParsedColumn> fitting = new ArrayList<>();
    ParsedColumn furthest = null;
    for (CellFormat format : CellFormat.values()) {
      boolean settled = !fitting.isEmpty() && fitting.get(0).kind() != format.kind();
      if (!settled && format.isAllowedBy(mark, order)) {
        ParsedColumn attempt = new ParsedColumn(format, cells, empty);
        if (attempt.readUpTo == cells.size()) {
          fitting.add(attempt);
        } else if (furthest == null || attempt.readUpTo > furthest.readUpTo) {
          furthest = attempt;
        }
      }
    }
    if (fitting.isEmpty()) {
      throw furthest.failure(cells);
    }
    ParsedColumn column = fitting.get(0);
    if (fitting.size() > 1) {
      column.settleAgainst(fitting.get(1), cells);
    }
    column.requireOneCurrency(cells);
    return column;
  }

  /** Takes cells that are all numbers or null as they are. Returns nothing if one is text. */
  public static Optional<ParsedColumn> ofNumbers(IntFunction<Object> cells, int count) {
    ParsedColumn column = new ParsedColumn(count);
    for (int index = 0; index < count; index++) {
      Object cell = cells.apply(index);
      if (cell != null && !(cell instanceof Number)) {
        return Optional.empty();
      }
      column.empty.set(index, cell == null);
      column.values[index] = cell == null ? Double.NaN : Cells.number((Number) cell);
    }
    return Optional.of(column);
  }

  /** Returns whether the cell is a number, date or time in some format. */
  public static boolean looksLikeValue(String cell) {
    return !CellText.isEmpty(cell)
        && Arrays.stream(CellFormat.values()).anyMatch(format -> format.parse(cell).isPresent());
  }

  /** Returns whether the cell is a date or a time in some format. */
  public static boolean looksLikeMoment(String cell) {
    return Arrays.stream(CellFormat.values())
        .anyMatch(format -> format.kind() != ValueKind.NUMBER && format.parse(cell).isPresent());
  }

  /** Returns what one cell stands for, or nothing if it is empty or text. */
  public static Optional<ValueKind> kindOf(String cell) {
    return Arrays.stream(CellFormat.values())
        .filter(format -> format.parse(cell).isPresent())
        .map(CellFormat::kind)
        .findFirst();
  }

  /** Returns what the values stand for. */
  public ValueKind kind() {
    return format.kind();
  }

  /** Returns whether the cell is blank or marked as having no value. */
  public boolean isEmpty(int index) {
    return empty.get(index);
  }

  /** Returns the cell's value: NaN if it is empty, and NaN or infinite if it says so. */
  public double value(int index) {
    return values[index];
  }

  /** Returns a sentence for the user if the points may be thousands marks and it would matter. */
  public Optional<String> doubt() {
    return Optional.ofNullable(doubt);
  }

  private void settleAgainst(ParsedColumn rival, List<String> cells) {
    int differing = -1;
    boolean someAgree = false;
    for (int i = empty.nextClearBit(0); i < values.length; i = empty.nextClearBit(i + 1)) {
      if (Double.compare(values[i], rival.values[i]) == 0) {
        someAgree |= values[i] != 0;
      } else if (isUsualReading(cells.get(i))) {
        differing = differing < 0 ? i : differing;
      } else {
        throw ambiguity(i, cells.get(i), rival);
      }
    }
    // If every cell has such a point, both readings put the cells in the same order.
    if (differing >= 0 && someAgree && format == CellFormat.POINT) {
      doubt =
          "The point in "
              + CellText.quote(cells.get(differing))
              + " was read as a decimal point. If it marks thousands, set the decimal mark to"
              + " comma.";
    }
  }

  private boolean isUsualReading(String cell) {
    return format == CellFormat.POINT
        ? cell.indexOf(',') < 0
        : DateText.isDotted(CellText.trim(cell));
  }

  private UnreadableValueException ambiguity(int index, String cell, ParsedColumn rival) {
    boolean number = kind() == ValueKind.NUMBER;
    return new UnreadableValueException(
        index,
        number ? Problem.AMBIGUOUS_DECIMAL : Problem.AMBIGUOUS_DATE,
        CellText.quote(cell)
            + " may be "
            + kind().format(values[index])
            + " or "
            + kind().format(rival.values[index])
            + (number
                ? "; set the decimal mark to point or comma."
                : "; set the date order to day first or month first."));
  }

  private UnreadableValueException failure(List<String> cells) {
    String cell = cells.get(readUpTo);
    String cause;
    if (!looksLikeValue(cell)) {
      cause = " is not a number, date or time; correct it or choose another column.";
    } else if (empty.nextClearBit(0) == readUpTo) {
      cause = " does not fit the chosen decimal mark or date order; change that setting.";
    } else {
      boolean sameKind =
          Arrays.stream(CellFormat.values())
              .anyMatch(other -> other.kind() == kind() && other.parse(cell).isPresent());
      cause =
          " is not "
              + (sameKind ? format.description() : "a " + kind().name().toLowerCase(Locale.ROOT))
              + " like the cells before it; write them all the same way.";
    }
    return new UnreadableValueException(
        readUpTo, Problem.NOT_A_VALUE, CellText.quote(cell) + cause);
  }

  private void requireOneCurrency(List<String> cells) {
    char first = 0;
    for (int i = empty.nextClearBit(0); i < values.length; i = empty.nextClearBit(i + 1)) {
      char sign = NumberText.currencyOf(cells.get(i));
      first = first == 0 ? sign : first;
      if (sign != 0 && sign != first) {
        throw new UnreadableValueException(
            i,
            Problem.NOT_A_VALUE,
            CellText.quote(cells.get(i))
                + " is not in "
                + first
                + " like the cells before it; convert them to one currency.");
      }
    }
  }
}
