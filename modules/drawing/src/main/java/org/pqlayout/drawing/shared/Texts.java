package org.pqlayout.drawing.shared;

import org.pqlayout.core.shared.Words;

/** Prepares and measures text without loading a font, so that geometry is the same everywhere. */
public final class Texts {

  private static final int FIRST_WIDE_SCRIPT = 0x2E80;

  private Texts() {}

  /**
   * Returns a width at font size 1 that the usual sans-serif fonts, DejaVu Sans too, stay within.
   */
  public static double width(String text) {
    return text.codePoints().mapToDouble(Texts::width).sum();
  }

  private static double width(int character) {
    if ("ijlI.,:;'| \u00b7".indexOf(character) >= 0) {
      return 0.32;
    }
    if ("frt()[]-/!".indexOf(character) >= 0) {
      return 0.41;
    }
    if ("mwMW@%".indexOf(character) >= 0) {
      return 1;
    }
    if (character < 0x250) {
      return Character.isLowerCase(character) || Character.isDigit(character) ? 0.635 : 0.8;
    }
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    if (Character.isSupplementaryCodePoint(character)) {
      return 1.3;
    }
    return character >= FIRST_WIDE_SCRIPT || !Character.isLowerCase(character) ? 1.05 : 0.8;
  }

  /** Escapes text for the content or a quoted attribute of an XML or HTML element. */
  public static String escape(String text) {
    return Words.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Writes a coordinate to two decimals, in any locale and much faster than a format would. */
  public static String decimal(double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    StringBuilder text =
        new StringBuilder(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
    if (hundredths % 100 != 0) {
      text.append('.').append(hundredths / 10 % 10);
      if (hundredths % 10 != 0) {
        text.append(hundredths % 10);
      }
    }
    return text.toString();
  }
}
