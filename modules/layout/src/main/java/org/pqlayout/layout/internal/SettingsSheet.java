package org.pqlayout.layout.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gephi.graph.api.GraphModel;
import org.gephi.layout.spi.LayoutProperty;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.shared.GephiColumns;
import org.pqlayout.weights.shared.settings.Setting;
import org.pqlayout.weights.shared.settings.Settings;

/** The Layout's settings. They start at their defaults, because scripts forget to reset them. */
final class SettingsSheet {
  private final Map<Setting<?>, SheetRow<?>> rows = new LinkedHashMap<>();

  /** The supplier may give null. */
  SettingsSheet(Supplier<GraphModel> model) {
    Stream.<Setting<?>>concat(Settings.LAYOUT.stream(), Settings.STYLE.stream())
        .filter(setting -> setting.group() != Setting.Group.HIDDEN)
        .sorted(Comparator.comparing(Setting::group))
        .forEach(
            setting ->
                rows.put(setting, SheetRow.of(setting, () -> GephiColumns.titles(model.get()))));
  }

  LayoutProperty[] properties() {
    return rows.values().stream().map(SheetRow::asLayoutProperty).toArray(LayoutProperty[]::new);
  }

  void reset() {
    rows.values().forEach(SheetRow::restoreDefaultValue);
  }

  LayoutSettings settings() {
    return applied(Settings.LAYOUT, LayoutSettings.defaults());
  }

  SpineStyle style() {
    return applied(Settings.STYLE, SpineStyle.defaults());
  }

  private <S> S applied(List<Setting<S>> table, S defaults) {
    S settings = defaults;
    for (Setting<S> setting : table) {
      settings =
          rows.containsKey(setting)
              ? setting.with(settings, rows.get(setting).getValue())
              : settings;
    }
    return settings;
  }
}
