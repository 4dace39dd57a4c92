package org.pqlayout.statistics.internal;

import java.text.MessageFormat;
import java.util.Locale;
import org.openide.util.NbBundle;

/** The sentences in a package's bundle, with numbers written alike in every locale. */
public final class Texts {
  private final Class<?> owner;

  public Texts(Class<?> owner) {
    this.owner = owner;
  }

  /** Returns the sentence for this key as plain text, with the arguments filled in. */
  public String get(String key, Object... arguments) {
    return new MessageFormat(NbBundle.getMessage(owner, key), Locale.ROOT).format(arguments);
  }
}
