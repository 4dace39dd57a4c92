package org.pqlayout.viewer.internal.model;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** The window's words, from its bundle. */
public final class Text {
  private static final ResourceBundle BUNDLE =
      ResourceBundle.getBundle("org.pqlayout.viewer.internal.model.Text");

  private Text() {}

  /** Returns the text of a key with its {@link MessageFormat} arguments filled in. */
  public static String of(String key, Object... arguments) {
    return new MessageFormat(BUNDLE.getString(key), Locale.ENGLISH).format(arguments);
  }

  /** Returns "1 edge" or "1,234 edges". */
  public static String edges(int count) {
    return of("count.edges", count);
  }
}
