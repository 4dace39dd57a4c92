package org.pqlayout.layout.internal;

import java.beans.PropertyEditor;
import java.util.Map;
import java.util.function.Supplier;
import org.gephi.layout.spi.LayoutProperty;
import org.openide.nodes.PropertySupport;
import org.pqlayout.core.shared.Bundle;

/**
 * One row of the Layout's property sheet. Gephi reloads only strings and boxed primitives, and
 * finds them by {@code pq.} and the key, so keys must never change.
 */
final class Setting<T> extends PropertySupport.ReadWrite<T> {
  private static final Bundle TEXTS = Bundle.of(Setting.class);
  private final String key;
  private final String category;
  private final T defaultValue;
  private final Supplier<Map<String, String>> choices;
  private volatile T value;

  Setting(String category, String key, Class<T> type, T defaultValue) {
    this(category, key, type, defaultValue, null);
  }

  private Setting(
      String category,
      String key,
      Class<T> type,
      T defaultValue,
      Supplier<Map<String, String>> choices) {
    super(TEXTS.get(key), type, TEXTS.get(key), TEXTS.get(key + ".help"));
    this.key = key;
    this.category = category;
    this.defaultValue = defaultValue;
    this.value = defaultValue;
    this.choices = choices;
  }

  static Setting<String> choice(
      String category, String key, String defaultKey, Supplier<Map<String, String>> wordingByKey) {
    return new Setting<>(category, key, String.class, defaultKey, wordingByKey);
  }

  LayoutProperty asLayoutProperty() {
    return new LayoutProperty(this, TEXTS.get("category." + category), "pq." + key);
  }

  @Override
  public T getValue() {
    return value;
  }

  @Override
  public void setValue(T newValue) {
    value = newValue == null ? defaultValue : getValueType().cast(newValue);
  }

  @Override
  public boolean supportsDefaultValue() {
    return true;
  }

  @Override
  public boolean isDefaultValue() {
    return defaultValue.equals(value);
  }

  @Override
  public void restoreDefaultValue() {
    value = defaultValue;
  }

  @Override
  public PropertyEditor getPropertyEditor() {
    return choices == null ? super.getPropertyEditor() : new ChoiceEditor(choices);
  }
}
