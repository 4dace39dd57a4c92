package org.pqlayout.core.shared;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** The sentences in a package's {@code Bundle.properties}, each a {@link MessageFormat}. */
public final class Bundle {
  private final ResourceBundle sentences;

  private Bundle(ResourceBundle sentences) {
    this.sentences = sentences;
  }

  /** Opens the bundle beside a class, through its loader, since each Gephi module has its own. */
  public static Bundle of(Class<?> owner) {
    return new Bundle(
        ResourceBundle.getBundle(
            owner.getPackageName() + ".Bundle", Locale.ROOT, owner.getClassLoader()));
  }

  /** Returns a sentence as plain text, with numbers written alike in every locale. */
  public String get(String key, Object... arguments) {
    return new MessageFormat(sentences.getString(key), Locale.ROOT).format(arguments);
  }
}
