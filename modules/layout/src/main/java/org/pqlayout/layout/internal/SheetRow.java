package org.pqlayout.layout.internal;

import java.beans.PropertyEditor;
import java.util.function.Supplier;
import org.gephi.layout.spi.LayoutProperty;
import org.openide.nodes.PropertySupport;
import org.pqlayout.weights.shared.settings.Setting;

/**
 * One row of the Layout's property sheet. Projects find it by {@code pq.} and the setting's key.
 */
final class SheetRow<T> extends PropertySupport.ReadWrite<T> {
  private final Setting<?> setting;
  private final Supplier<Setting.ColumnTitles> columns;
  private volatile T value;

  private SheetRow(Setting<?> setting, Class<T> type, Supplier<Setting.ColumnTitles> columns) {
    super(setting.name(), type, setting.name(), setting.help());
    this.setting = setting;
    this.columns = columns;
    value = type.cast(setting.defaultValue());
  }

  static SheetRow<?> of(Setting<?> setting, Supplier<Setting.ColumnTitles> columns) {
    return new SheetRow<>(setting, setting.defaultValue().getClass(), columns);
  }

  LayoutProperty asLayoutProperty() {
    return new LayoutProperty(this, setting.group().title(), "pq." + setting.key());
  }

  @Override
  public T getValue() {
    return value;
  }

  @Override
  public void setValue(T newValue) {
    Object given = newValue;
    // Scripts write a count as 4, not 4L.
    given =
        given instanceof Integer && getValueType() == Long.class
            ? (Object) ((Integer) given).longValue()
            : given;
    value = getValueType().cast(given == null ? setting.defaultValue() : given);
  }

  @Override
  public boolean supportsDefaultValue() {
    return true;
  }

  @Override
  public boolean isDefaultValue() {
    return setting.defaultValue().equals(value);
  }

  @Override
  public void restoreDefaultValue() {
    setValue(null);
  }

  @Override
  public PropertyEditor getPropertyEditor() {
    return setting.isChoice()
        ? new ChoiceEditor(() -> setting.choices(columns.get()))
        : super.getPropertyEditor();
  }
}
