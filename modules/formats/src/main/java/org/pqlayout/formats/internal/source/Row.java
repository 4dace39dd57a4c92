package org.pqlayout.formats.internal.source;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A row that is not empty.
 *
 * @param cells the cells up to the last filled one
 * @param isComment whether the row starts with # or %, and not as the start of a word
 * @param isMarked whether it starts with # or % at all, outside quotes
 * @param looksCut whether the text ends inside this row, with fewer cells than the rows before
 * @param numberCells the columns whose cells a workbook stores as numbers
 */
public record Row(
    int line,
    List<String> cells,
    boolean isComment,
    boolean isMarked,
    boolean looksCut,
    BitSet numberCells) {
  private static final Pattern THREE_DECIMALS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  /** Makes a row of these cells, or returns null if all are empty. */
  public static Row of(int line, List<String> cells, BitSet numberCells) {
    List<String> filled = withoutEmptyEnd(cells);
    return filled.isEmpty() ? null : new Row(line, filled, false, false, false, numberCells);
  }

  static List<String> withoutEmptyEnd(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width == cells.size() ? cells : cells.subList(0, width);
  }

  /** Removes blanks of any kind from both ends. */
  public static String trim(CharSequence text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.subSequence(start, end).toString();
  }

  static boolean isBlank(int c) {
    return c <= ' ' ? c >= 0 : Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
  }

  /** Returns this line with other cells, none of them a stored number. */
  public Row with(List<String> others) {
    return new Row(line, others, isComment, isMarked, looksCut, new BitSet());
  }

  /** Returns the number of cells up to the last filled one. */
  public int width() {
    return cells.size();
  }

  /** Returns a cell, or "" past the end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns a cell as a value. A stored 1.234 becomes 1.2340, which cannot pass for 1234. */
  public String value(int column) {
    String cell = cell(column);
    return numberCells.get(column) && THREE_DECIMALS.matcher(cell).matches() ? cell + "0" : cell;
  }

  /** Refuses a last row that seems to have lost its end. */
  public void requireWhole(Source source) {
    if (looksCut) {
      throw source.error(
          line, "the file seems cut short inside this line; if it is whole, add a line break");
    }
  }
}
