package org.pqlayout.formats.internal.table;

import java.util.regex.Pattern;

/** Keeps text in a CSV file from running as a spreadsheet formula, in a way that can be undone. */
public final class FormulaGuard {
  private static final Pattern FORMULA = Pattern.compile("['\\s]*[=+\\-@＝＋－＠]|'*[\\t\\r\\n]");
  private static final Pattern NUMBER = Pattern.compile("-\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

  private FormulaGuard() {}

  /** Puts an apostrophe before text that could be a formula, or could pass for guarded text. */
  public static String guard(String text) {
    return FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches() ? "'" + text : text;
  }

  /** Undoes {@link #guard}. */
  public static String unguard(String text) {
    boolean isGuarded = text.startsWith("'") && FORMULA.matcher(text.substring(1)).lookingAt();
    return isGuarded ? text.substring(1) : text;
  }
}
