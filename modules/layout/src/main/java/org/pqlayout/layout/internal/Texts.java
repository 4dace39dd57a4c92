package org.pqlayout.layout.internal;

import java.text.MessageFormat;
import org.openide.util.NbBundle;

/** The Layout's bundle. */
final class Texts {
  private Texts() {}

  static String get(String key) {
    return NbBundle.getMessage(Texts.class, key);
  }

  static String format(String key, Object... arguments) {
    return MessageFormat.format(get(key), arguments);
  }
}
