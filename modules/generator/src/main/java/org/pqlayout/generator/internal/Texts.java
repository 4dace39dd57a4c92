package org.pqlayout.generator.internal;

import org.openide.util.NbBundle;

/** This module's bundle. */
final class Texts {
  private Texts() {}

  static String get(String key, Object... arguments) {
    return NbBundle.getMessage(Texts.class, key, arguments);
  }
}
