package org.pqlayout.weights.shared.settings;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.bridge.EmptyWeights;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.Merge;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.bridge.SpineStyle;

/** The form in which projects store settings. Its names and values must never change. */
public final class SettingsText {
  private SettingsText() {}

  /** Returns the settings as one line. */
  public static String write(LayoutSettings settings) {
    return new Fields()
        .put("weightColumn", settings.weightColumn().orElse(null))
        .put("heaviestFirst", settings.heaviestFirst())
        .put("orderColumn", settings.orderColumn().orElse(null))
        .put("order", settings.order())
        .put("time", settings.time().orElse(null))
        .put("seed", settings.seed())
        .put("threads", settings.threads())
        .put("defaultWeight", settings.defaultWeight())
        .put("emptyWeights", settings.emptyWeights())
        .put("merge", settings.merge())
        .put("decimalMark", settings.decimalMark())
        .put("dateOrder", settings.dateOrder())
        .toString();
  }

  /** Reads such a line. A setting that is missing or not understood keeps its default. */
  public static LayoutSettings read(String text) {
    // A column and a default weight also switch the setting after them, so they come first.
    return new Reader<>(text, LayoutSettings.defaults())
        .read("weightColumn", Function.identity(), LayoutSettings::withWeightColumn)
        .read("heaviestFirst", Boolean::valueOf, LayoutSettings::withHeaviestFirst)
        .read("orderColumn", Function.identity(), LayoutSettings::withOrderColumn)
        .read("order", NodeOrder::valueOf, LayoutSettings::withOrder)
        .read("time", Duration::parse, LayoutSettings::withTime)
        .read("seed", Long::valueOf, LayoutSettings::withSeed)
        .read("threads", Integer::valueOf, LayoutSettings::withThreads)
        .read("defaultWeight", Double::valueOf, SettingsText::withIdleDefaultWeight)
        .read("emptyWeights", EmptyWeights::valueOf, LayoutSettings::withEmptyWeights)
        .read("merge", Merge::valueOf, LayoutSettings::withMerge)
        .read("decimalMark", DecimalMark::valueOf, LayoutSettings::withDecimalMark)
        .read("dateOrder", DateOrder::valueOf, LayoutSettings::withDateOrder)
        .value;
  }

  public static String writeStyle(SpineStyle style) {
    return new Fields()
        .put("spacing", style.spacing())
        .put("shrinkNodes", style.shrinkNodes())
        .put("colorEdges", style.colorEdges())
        .put("moveSettled", style.moveSettled())
        .toString();
  }

  public static SpineStyle readStyle(String text) {
    return new Reader<>(text, SpineStyle.defaults())
        .read("spacing", Double::valueOf, SpineStyle::withSpacing)
        .read("shrinkNodes", Boolean::valueOf, SpineStyle::withShrinkNodes)
        .read("colorEdges", Boolean::valueOf, SpineStyle::withColorEdges)
        .read("moveSettled", Boolean::valueOf, SpineStyle::withMoveSettled)
        .value;
  }

  private static LayoutSettings withIdleDefaultWeight(LayoutSettings settings, double weight) {
    return settings.withDefaultWeight(weight).withEmptyWeights(settings.emptyWeights());
  }

  /** Applies the fields of a line to an immutable value, one by one. */
  private static final class Reader<T> {
    private final String text;
    private T value;

    Reader(String text, T defaults) {
      this.text = text;
      this.value = defaults;
    }

    <V> Reader<T> read(String name, Function<String, V> parse, BiFunction<T, V, T> with) {
      try {
        Optional<V> field = Fields.parse(text).find(name).map(parse);
        value = field.isPresent() ? with.apply(value, field.get()) : value;
      } catch (IllegalArgumentException | DateTimeParseException unknownValue) {
        // A later release may have written it.
      }
      return this;
    }
  }
}
