package org.pqlayout.weights.shared.values;

import java.util.Locale;
import java.util.OptionalDouble;

/**
 * Reads one number with a known decimal mark. Thousands marks must stand where they belong, which
 * is what lets a column rule out the wrong decimal mark.
 */
final class NumberText {
  private static final int LONGEST_EXPONENT = 4;

  private final String text;
  private final char decimalMark;
  private final StringBuilder plain = new StringBuilder();
  private int start;
  private int end;
  private int signs;
  private boolean negative;
  private boolean percent;
  private boolean currency;

  private NumberText(String text, char decimalMark) {
    this.text = text;
    this.decimalMark = decimalMark;
    this.end = text.length();
  }

  /** Returns the value of a trimmed cell, or nothing if it is no number with this mark. */
  static OptionalDouble parse(String text, char decimalMark) {
    return new NumberText(text, decimalMark).read();
  }

  /** Returns the cell's currency sign, or 0. */
  static char currencyOf(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isCurrency(text.charAt(i))) {
        return text.charAt(i);
      }
    }
    return 0;
  }

  private OptionalDouble read() {
    stripAffixes();
    if (start == end || signs > 1) {
      return OptionalDouble.empty();
    }
    if (!isDigit(text.charAt(start)) && text.charAt(start) != decimalMark) {
      return readWord();
    }
    if (!readWholePart()) {
      return OptionalDouble.empty();
    }
    int digits = plain.length();
    if (take(decimalMark)) {
      plain.append('.');
      digits += copyDigits();
    }
    if (digits == 0 || !readExponent() || start < end) {
      return OptionalDouble.empty();
    }
    return signed(Double.parseDouble(plain.toString()));
  }

  private void stripAffixes() {
    if (end > 2 && text.charAt(0) == '(' && text.charAt(end - 1) == ')') {
      takeAffix('-');
      start++;
      end--;
    }
    while (start < end && takeAffix(text.charAt(start))) {
      start++;
    }
    // "5+" means "five or more", which is no weight.
    while (start < end && text.charAt(end - 1) != '+' && takeAffix(text.charAt(end - 1))) {
      end--;
    }
  }

  private boolean takeAffix(char c) {
    if (isMinus(c) || c == '+') {
      signs++;
      negative = c != '+';
    } else if (c == '%' && !percent) {
      percent = true;
    } else if (isCurrency(c) && !currency) {
      currency = true;
    } else {
      return CellText.isSpace(c);
    }
    return true;
  }

  private OptionalDouble readWord() {
    switch (text.substring(start, end).toLowerCase(Locale.ROOT)) {
      case "nan":
        return OptionalDouble.of(Double.NaN);
      case "inf":
      case "infinity":
      case "∞":
        return signed(Double.POSITIVE_INFINITY);
      default:
        return OptionalDouble.empty();
    }
  }

  /** Reads 1234567, 1,234,567 or, as in India, 12,34,567. */
  private boolean readWholePart() {
    int first = copyDigits();
    if (start == end || !isThousandsMark(text.charAt(start))) {
      return true;
    }
    if (first == 0 || first > 3 || plain.charAt(0) == '0') {
      return false;
    }
    char mark = text.charAt(start);
    int inner = 0;
    int last = 0;
    while (take(mark)) {
      if (inner != 0 && inner != last) {
        return false;
      }
      inner = last;
      last = copyDigits();
      if (last == 0) {
        return false;
      }
    }
    return last == 3 && (inner == 0 || inner == 3 || inner == 2 && first <= 2 && mark == ',');
  }

  private boolean readExponent() {
    int exponent = 0;
    if (take('e') || take('E')) {
      boolean below = start < end && isMinus(text.charAt(start));
      if (below || start < end && text.charAt(start) == '+') {
        start++;
      }
      int from = start;
      while (start < end && isDigit(text.charAt(start)) && start - from < LONGEST_EXPONENT) {
        exponent = 10 * exponent + text.charAt(start++) - '0';
      }
      if (start == from) {
        return false;
      }
      exponent = below ? -exponent : exponent;
    }
    // Moving the point, unlike dividing, makes 7% the very same double as 0.07.
    exponent -= percent ? 2 : 0;
    if (exponent != 0) {
      plain.append('e').append(exponent);
    }
    return true;
  }

  private int copyDigits() {
    int from = start;
    while (start < end && isDigit(text.charAt(start))) {
      plain.append(text.charAt(start++));
    }
    return start - from;
  }

  private boolean take(char c) {
    boolean found = start < end && text.charAt(start) == c;
    if (found) {
      start++;
    }
    return found;
  }

  private OptionalDouble signed(double value) {
    return OptionalDouble.of(negative ? -value : value);
  }

  private boolean isThousandsMark(char c) {
    return c != decimalMark
        && (c == ',' || c == '.' || c == '\'' || c == '’' || Character.isSpaceChar(c));
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isMinus(char c) {
    return c == '-' || c == '−' || c == '–';
  }

  private static boolean isCurrency(char c) {
    return Character.getType(c) == Character.CURRENCY_SYMBOL;
  }
}
