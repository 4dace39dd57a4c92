package org.pqlayout.layout.internal;

import java.beans.PropertyEditorSupport;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** A combo box that shows wording but stores a fixed key, which a project can read back. */
final class ChoiceEditor extends PropertyEditorSupport {
  private final Supplier<Map<String, String>> wordingByKey;

  ChoiceEditor(Supplier<Map<String, String>> wordingByKey) {
    this.wordingByKey = wordingByKey;
  }

  @Override
  public String[] getTags() {
    return wordingByKey.get().values().stream().map(ChoiceEditor::plain).toArray(String[]::new);
  }

  @Override
  public String getAsText() {
    String key = String.valueOf(getValue());
    return plain(wordingByKey.get().getOrDefault(key, key));
  }

  @Override
  public void setAsText(String text) {
    setValue(
        wordingByKey.get().entrySet().stream()
            .filter(choice -> plain(choice.getValue()).equals(text))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(text));
  }

  /** Swing renders a column's title as markup only if it starts with this tag. */
  private static String plain(String wording) {
    return wording.toLowerCase(Locale.ROOT).startsWith("<html") ? " " + wording : wording;
  }
}
