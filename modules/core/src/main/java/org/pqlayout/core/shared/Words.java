package org.pqlayout.core.shared;

import java.text.BreakIterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Numbers, names and lists in sentences, the same in every locale. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 8;
  private static final int REPLACEMENT = 0xFFFD;

  private Words() {}

  /** Returns "1,234". */
  public static String number(Number number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Returns "1 edge" or "1,234 edges". */
  public static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  /** Returns "1 edge has" or "1,234 edges have". */
  public static String count(long number, String one, String many) {
    return number(number) + " " + (number == 1 ? one : many);
  }

  /** Returns a share as "61%". Only nothing is 0%, and only everything is 100%. */
  public static String percent(double share) {
    long rounded = Math.round(100 * share);
    if (rounded == 0 && share > 0) {
      return "under 1%";
    }
    return rounded == 100 && share < 1 ? "over 99%" : rounded + "%";
  }

  /** Returns text on one line that can neither steer a terminal nor break XML. */
  public static String printable(String text) {
    StringBuilder line = new StringBuilder(text.length());
    text.codePoints().map(Words::printable).forEach(line::appendCodePoint);
    return line.toString();
  }

  private static int printable(int character) {
    if (Character.isISOControl(character) || character == 0x2028 || character == 0x2029) {
      return ' ';
    }
    boolean illegal =
        Character.getType(character) == Character.SURROGATE
            || character == 0xFFFE
            || character == 0xFFFF;
    return illegal ? REPLACEMENT : character;
  }

  /** Cuts a text to about the given length, between whole characters, and marks the cut. */
  public static String shorten(String text, int length) {
    return text.length() <= length ? text : head(text, length) + "\u2026";
  }

  /** Quotes users' text for a message, shortened if it is long. Adds nothing beyond ASCII. */
  public static String quote(String text) {
    return '"' + (text.length() <= LONGEST_QUOTE ? text : head(text, LONGEST_QUOTE) + "...") + '"';
  }

  private static String head(String text, int length) {
    BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
    characters.setText(text);
    return text.substring(0, characters.preceding(length)).stripTrailing();
  }

  /** Names the first few of some items, and counts the rest. */
  public static <T> String list(List<T> items, Function<T, String> describe) {
    String first =
        items.stream().limit(LONGEST_LIST).map(describe).collect(Collectors.joining(", "));
    int rest = items.size() - LONGEST_LIST;
    return rest > 0 ? first + " and " + number(rest) + " more" : first;
  }
}
