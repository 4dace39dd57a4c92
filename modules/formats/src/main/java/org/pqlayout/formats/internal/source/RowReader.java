package org.pqlayout.formats.internal.source;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pqlayout.weights.shared.columns.Limits;

/** Splits text into rows and cells. Blanks around a cell go, unless they are inside its quotes. */
public final class RowReader implements Closeable {
  /** As a separator, stands for any run of blanks. */
  public static final char BLANKS = ' ';

  private static final BitSet NO_NUMBER_CELLS = new BitSet();

  private final TextCursor text;
  private final char separator;
  private final String quotes;
  private final StringBuilder cell = new StringBuilder();
  private int lastCellCount;
  private int cellCountBeforeLast;

  /** Reads cells that may be enclosed in any one of the given quote characters. */
  public RowReader(TextCursor text, char separator, String quotes) {
    this.text = text;
    this.separator = separator;
    this.quotes = quotes;
  }

  /** Reads lines of words, which may be in double quotes. */
  public static RowReader ofWords(Source source) throws IOException {
    return new RowReader(new TextCursor(source), BLANKS, "\"");
  }

  /** Returns the next row that is not empty, or null at the end. */
  public Row next() throws IOException {
    Row row = null;
    while (row == null && text.peek() != TextCursor.END) {
      if (!text.accept('\n')) {
        row = readRow();
      }
    }
    return row;
  }

  private Row readRow() throws IOException {
    int line = text.line();
    List<String> cells = new ArrayList<>();
    skipBlanks();
    cell.setLength(0);
    boolean isMarked = text.peek() == '#' || text.peek() == '%';
    boolean isComment = isMarked && takeCommentMark();
    do {
      Limits.check(cells.size() + 1L, Limits.COLUMNS, "column", text.source().name());
      cells.add(
          readCell(!isComment || separator != BLANKS && text.peek() == '"' && text.recursInLine()));
      cell.setLength(0);
    } while (takeSeparator());
    boolean looksCut =
        !text.accept('\n') && cells.size() < lastCellCount && lastCellCount == cellCountBeforeLast;
    List<String> filled = Row.withoutEmptyEnd(cells);
    if (filled.isEmpty()) {
      return null;
    }
    cellCountBeforeLast = lastCellCount;
    lastCellCount = cells.size();
    return new Row(line, filled, isComment, isMarked, looksCut, NO_NUMBER_CELLS);
  }

  private boolean takeCommentMark() throws IOException {
    int mark = text.peek();

    text.moveTo(cell);
    return text.peek() == ' ' || text.peek() == mark || text.isAtLineEnd();
  }

  private String readCell(boolean mayBeQuoted) throws IOException {
    if (cell.length() == 0) {
      skipBlanks();
      if (mayBeQuoted && quotes.indexOf(text.peek()) >= 0 && readQuoted()) {
        return cell.toString();
      }
    }
    while (!isAtCellEnd()) {
      text.moveTo(cell);
    }
    return Row.trim(cell);
  }

  /** Returns false if the quotes enclose only the start of the cell, as in {@code "Big" Jim}. */
  private boolean readQuoted() throws IOException {
    int firstLine = text.line();
    char quote = (char) text.next();
    boolean escapesWithBackslash = false;
    while (text.peek() != TextCursor.END) {
      if (!text.accept(quote)) {
        text.moveTo(cell);
        continue;
      }
      boolean afterBackslash = cell.length() > 0 && cell.charAt(cell.length() - 1) == '\\';
      if (afterBackslash && (escapesWithBackslash || !isAtCellEnd() && text.peek() != quote)) {
        escapesWithBackslash = true;
        cell.setCharAt(cell.length() - 1, quote);
      } else if (text.peek() == quote) {
        text.moveTo(cell);
      } else {
        boolean sawBlank = separator != BLANKS && skipBlanks();
        if (isAtCellEnd()) {
          return true;
        }
        if (text.line() > firstLine) {
          break;
        }
        cell.insert(0, quote).append(quote).append(sawBlank ? " " : "");
        return false;
      }
    }
    throw text.source().error(firstLine, "a quote is never closed; is the file cut short?");
  }

  private boolean isAtCellEnd() throws IOException {
    int c = text.peek();
    return c == separator || c == '\n' || c == TextCursor.END || separator == BLANKS && c == '\t';
  }

  private boolean takeSeparator() throws IOException {
    if (separator != BLANKS) {
      return text.accept(separator);
    }
    skipBlanks();
    return !text.isAtLineEnd();
  }

  private boolean skipBlanks() throws IOException {
    boolean sawBlank = false;
    for (int c = text.peek();
        Row.isBlank(c) && c != '\n' && (c != separator || c == BLANKS);
        c = text.peek()) {
      text.next();
      sawBlank = true;
    }
    return sawBlank;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
