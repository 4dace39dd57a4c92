package org.pqlayout.drawing.shared;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.pqlayout.core.shared.Words;

/** How every picture, window and page cuts a label, and compares it with what a user types. */
public final class Labels {
  /** The most characters of a label that is drawn, its ellipsis included. */
  public static final int LONGEST = 32;

  /** The accents. Other marks, such as the vowel signs of Indic scripts, tell words apart. */
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");

  private Labels() {}

  /** Returns a label on one line, in full. */
  public static String whole(String label) {
    return Words.printable(label).strip();
  }

  /** Returns a label on one line, of at most {@link #LONGEST} characters. */
  public static String cut(String label) {
    return Words.shorten(whole(label), LONGEST);
  }

  /**
   * Returns a text without its accents and case, for searching. A script gets the same from {@code
   * text.normalize('NFKD')}, dropping U+0300 to U+036F, and {@code toUpperCase().trim()}. Upper
   * case, unlike lower, makes one of the two sigmas, and of the sharp s and "ss".
   */
  public static String fold(String text) {
    String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
    return ACCENTS.matcher(decomposed).replaceAll("").toUpperCase(Locale.ROOT).strip();
  }
}
