package org.pqlayout.formats.internal.source;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** A row that is not empty. */
public final class Row {
  private static final Pattern THREE_DECIMALS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  private final int line;
  private final List<String> cells;
  private final boolean isComment;
  private final boolean isMarked;
  private final boolean looksCut;
  private final BitSet numberCells;

  public Row(
      int line,
      List<String> cells,
      boolean isComment,
      boolean isMarked,
      boolean looksCut,
      BitSet numberCells) {
    this.line = line;
    this.cells = cells;
    this.isComment = isComment;
    this.isMarked = isMarked;
    this.looksCut = looksCut;
    this.numberCells = numberCells;
  }

  public int line() {
    return line;
  }

  /** Returns the cells up to the last filled one. */
  public List<String> cells() {
    return cells;
  }

  /** Returns whether the row starts with # or %, and not as the start of a word. */
  public boolean isComment() {
    return isComment;
  }

  /** Returns whether it starts with # or % at all, outside quotes. */
  public boolean isMarked() {
    return isMarked;
  }

  /** Returns whether the text ends inside this row, with fewer cells than the rows before. */
  public boolean looksCut() {
    return looksCut;
  }

  /** Returns the columns whose cells a workbook stores as numbers. */
  public BitSet numberCells() {
    return numberCells;
  }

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

  /** Returns the first column whose cell is not empty. */
  public int firstFilled() {
    return (int) cells.stream().takeWhile(String::isEmpty).count();
  }

  /** Returns this row as data, though it starts as a comment does. */
  public Row asData() {
    return new Row(line, cells, false, isMarked, looksCut, numberCells);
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
