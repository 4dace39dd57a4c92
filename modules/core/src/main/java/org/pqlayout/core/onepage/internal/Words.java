package org.pqlayout.core.onepage.internal;

import java.util.Locale;

/** Numbers in sentences, the same in every locale. */
public final class Words {
  private Words() {}

  /** Returns "1,234". */
  public static String number(Number number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Returns "1 page" or "1,234 pages". */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
