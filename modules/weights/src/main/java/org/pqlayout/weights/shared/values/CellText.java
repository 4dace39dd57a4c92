package org.pqlayout.weights.shared.values;

import java.util.Locale;
import java.util.Set;

/** Trims, recognises and quotes the text of one cell. */
public final class CellText {
  private static final Set<String> EMPTY_MARKS =
      Set.of("", "-", "–", "—", "na", "n/a", "#n/a", "null", "none", "\\n");
  private static final int LONGEST_EMPTY_MARK = 4;
  private static final int LONGEST_SHOWN = 40;

  private CellText() {}

  /** Returns whether the cell is null, blank or a usual mark for "no value", such as NA. */
  public static boolean isEmpty(String cell) {
    if (cell == null) {
      return true;
    }
    String text = trim(cell);
    return text.length() <= LONGEST_EMPTY_MARK
        && EMPTY_MARKS.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Returns a user's text in quotation marks, shortened and on one line. */
  public static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  /** Returns a user's text shortened and on one line. */
  public static String shorten(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .limit(LONGEST_SHOWN)
        .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return shown.length() < text.length() ? shown + "…" : shown.toString();
  }

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Unlike {@link String#strip}, this takes no-break spaces too. */
  static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
