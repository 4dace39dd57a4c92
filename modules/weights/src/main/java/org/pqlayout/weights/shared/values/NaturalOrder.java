package org.pqlayout.weights.shared.values;

import java.text.Normalizer;
import java.util.Comparator;

/**
 * Orders text as people expect, the same way in every locale: case and accents are ignored, and
 * runs of digits go by value. Texts that differ only in those ways go by their characters.
 */
public enum NaturalOrder implements Comparator<String> {
  /** The only instance. */
  INSTANCE;

  private static final char LAST_ASCII = 127;

  @Override
  public int compare(String left, String right) {
    int i = 0;
    int j = 0;
    while (i < left.length() && j < right.length()) {
      int difference;
      if (isDigit(left, i) && isDigit(right, j)) {
        int leftEnd = endOfDigits(left, i);
        int rightEnd = endOfDigits(right, j);
        difference = compareDigits(left, i, leftEnd, right, j, rightEnd);
        i = leftEnd;
        j = rightEnd;
      } else {
        char a = left.charAt(i++);
        char b = right.charAt(j++);
        difference = a == b ? 0 : fold(a) - fold(b);
      }
      if (difference != 0) {
        return difference;
      }
    }
    int longer = Integer.compare(left.length() - i, right.length() - j);
    return longer != 0 ? longer : left.compareTo(right);
  }

  /** Compares two runs of digits of any length, the shorter padded with zeros. */
  private static int compareDigits(
      String left, int leftStart, int leftEnd, String right, int rightStart, int rightEnd) {
    for (int back = Math.max(leftEnd - leftStart, rightEnd - rightStart); back > 0; back--) {
      char a = leftEnd - back < leftStart ? '0' : left.charAt(leftEnd - back);
      char b = rightEnd - back < rightStart ? '0' : right.charAt(rightEnd - back);
      if (a != b) {
        return a - b;
      }
    }
    return 0;
  }

  private static int endOfDigits(String text, int start) {
    int end = start;
    while (end < text.length() && isDigit(text, end)) {
      end++;
    }
    return end;
  }

  private static boolean isDigit(String text, int index) {
    return text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private static char fold(char c) {
    char base =
        c <= LAST_ASCII
            ? c
            : Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD).charAt(0);
    return Character.toLowerCase(base);
  }
}
