package org.pqlayout.bridge.internal.stored;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.internal.Fields;
import org.pqlayout.weights.shared.settings.Setting;
import org.pqlayout.weights.shared.settings.Settings;

/** The form in which projects store settings. Its names and values must never change. */
public final class SettingsText {
  private static final String TIME = "time";
  private static final String ORDER = "order";
  private static final String ORDER_COLUMN = "orderColumn";

  private SettingsText() {}

  /** Returns the settings as one line. */
  public static String write(LayoutSettings settings) {
    // A form shows these two more briefly than they are stored.
    Fields fields =
        fields(Settings.LAYOUT, settings)
            .put(TIME, settings.time().map(Duration::toString).orElse(""))
            .put(ORDER_COLUMN, settings.orderColumn().orElse(null));
    return (settings.order() == NodeOrder.COLUMN ? fields.put(ORDER, NodeOrder.COLUMN) : fields)
        .toString();
  }

  /** Reads such a line. A setting that is missing or not understood keeps its default. */
  public static LayoutSettings read(String text) {
    Fields fields = Fields.parse(text);
    LayoutSettings start =
        LayoutSettings.defaults()
            .withOrderColumn(fields.find(ORDER_COLUMN).orElse(null))
            .withAutomaticOrder();
    LayoutSettings settings = apply(Settings.LAYOUT, start, fields);
    try {
      return settings.withTime(Duration.parse(fields.get(TIME)));
    } catch (IllegalArgumentException | DateTimeParseException noTime) {
      return settings;
    }
  }

  /** Returns the style as one line. */
  public static String writeStyle(SpineStyle style) {
    return fields(Settings.STYLE, style).toString();
  }

  /** Reads such a line, as {@link #read} does. */
  public static SpineStyle readStyle(String text) {
    return apply(Settings.STYLE, SpineStyle.defaults(), Fields.parse(text));
  }

  private static <S> Fields fields(List<Setting<S>> table, S settings) {
    Fields fields = new Fields();
    table.forEach(setting -> fields.put(setting.key(), setting.get(settings)));
    return fields;
  }

  private static <S> S apply(List<Setting<S>> table, S start, Fields fields) {
    S settings = start;
    for (Setting<S> setting : table) {
      try {
        settings = setting.with(settings, parse(fields.get(setting.key()), setting.defaultValue()));
      } catch (IllegalArgumentException missingOrUnknown) {
        // An earlier or a later release wrote the line.
      }
    }
    return settings;
  }

  private static Object parse(String text, Object like) {
    if (like instanceof Boolean) {
      return Boolean.valueOf(text);
    }
    if (like instanceof Long) {
      return Long.valueOf(text);
    }
    return like instanceof Double ? Double.valueOf(text) : text;
  }
}
