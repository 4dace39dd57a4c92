package org.pqlayout.weights.shared.values;

import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Small judgements on single values, which several formats share. */
public final class Cells {
  /** Up to here, every whole number is a double. */
  public static final double LARGEST_EXACT = 0x1p53;

  private static final Pattern ZERO = Pattern.compile("[+-]?0*[.,]?0*([eE][+-]?\\d+)?");

  private Cells() {}

  /** Tells whether a matrix cell means "no edge". */
  public static boolean isZeroOrEmpty(String cell) {
    return cell.equals("0") || ZERO.matcher(cell).matches();
  }

  /** Tells whether each cell is the whole number after the one before it. */
  public static boolean countUp(Stream<String> cells) {
    Iterator<String> each = cells.iterator();
    String first = each.hasNext() ? each.next() : "";
    if (!first.matches("\\d{1,18}")) {
      return false;
    }
    for (long next = Long.parseLong(first) + 1; each.hasNext(); next++) {
      if (!each.next().equals(Long.toString(next))) {
        return false;
      }
    }
    return true;
  }

  /** Returns a number as it was typed: the float 0.1 is 0.1. */
  public static double number(Number value) {
    return value instanceof Float ? Double.parseDouble(value.toString()) : value.doubleValue();
  }

  /** Writes a number so that it reads back the same, with no ".0" on a whole one. */
  public static String text(double number) {
    long whole = (long) number;
    return whole == number && Math.abs(number) < 1e15
        ? Long.toString(whole)
        : Double.toString(number);
  }
}
