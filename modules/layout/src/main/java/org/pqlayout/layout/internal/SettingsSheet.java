package org.pqlayout.layout.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.layout.spi.LayoutProperty;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.bridge.EmptyWeights;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.shared.reading.OrderColumns;
import org.pqlayout.bridge.shared.reading.WeightColumns;
import org.pqlayout.core.shared.Bundle;

/** The Layout's settings. They start at their defaults, because scripts forget to reset them. */
final class SettingsSheet {
  private static final Bundle TEXTS = Bundle.of(SettingsSheet.class);
  private static final String PROBLEM = "problem";
  private static final String CELLS = "cells";
  private static final String LOOK = "look";
  private static final String BY_COLUMN = NodeOrder.COLUMN + ":";
  private static final LayoutSettings DEFAULTS = LayoutSettings.defaults();
  private static final SpineStyle DEFAULT_STYLE = SpineStyle.defaults();

  private final Supplier<GraphModel> model;
  private final List<Setting<?>> rows = new ArrayList<>();

  private final Setting<String> weightColumn =
      add(Setting.choice(PROBLEM, "weightColumn", "", this::weightChoices));
  private final Setting<Boolean> heaviestFirst =
      add(new Setting<>(PROBLEM, "heaviestFirst", Boolean.class, DEFAULTS.heaviestFirst()));
  private final Setting<String> order =
      add(Setting.choice(PROBLEM, "order", DEFAULTS.order().name(), this::orderChoices));
  private final Setting<Double> seconds = add(new Setting<>(PROBLEM, "time", Double.class, 0.0));
  private final Setting<Long> seed =
      add(new Setting<>(PROBLEM, "seed", Long.class, DEFAULTS.seed()));

  private final Setting<Double> spacing =
      add(new Setting<>(LOOK, "spacing", Double.class, DEFAULT_STYLE.spacing()));
  private final Setting<Boolean> shrinkNodes =
      add(new Setting<>(LOOK, "shrinkNodes", Boolean.class, DEFAULT_STYLE.shrinkNodes()));
  private final Setting<Boolean> colorEdges =
      add(new Setting<>(LOOK, "colorEdges", Boolean.class, DEFAULT_STYLE.colorEdges()));
  private final Setting<Boolean> moveSettled =
      add(new Setting<>(LOOK, "moveSettled", Boolean.class, DEFAULT_STYLE.moveSettled()));

  private final Setting<String> emptyWeights = addEnum("emptyWeights", DEFAULTS.emptyWeights());
  private final Setting<Double> defaultWeight =
      add(new Setting<>(CELLS, "defaultWeight", Double.class, DEFAULTS.defaultWeight()));
  private final Setting<String> decimalMark = addEnum("decimalMark", DEFAULTS.decimalMark());
  private final Setting<String> dateOrder = addEnum("dateOrder", DEFAULTS.dateOrder());

  /** The supplier may give null. */
  SettingsSheet(Supplier<GraphModel> model) {
    this.model = model;
  }

  LayoutProperty[] properties() {
    return rows.stream().map(Setting::asLayoutProperty).toArray(LayoutProperty[]::new);
  }

  void reset() {
    rows.forEach(Setting::restoreDefaultValue);
  }

  LayoutSettings settings() {
    LayoutSettings settings =
        DEFAULTS
            .withWeightColumn(weightColumn.getValue())
            .withHeaviestFirst(heaviestFirst.getValue())
            .withTime(time())
            .withSeed(seed.getValue())
            .withDefaultWeight(defaultWeight.getValue())
            .withEmptyWeights(chosen(emptyWeights, EmptyWeights::valueOf))
            .withDecimalMark(chosen(decimalMark, DecimalMark::valueOf))
            .withDateOrder(chosen(dateOrder, DateOrder::valueOf));
    return order.getValue().startsWith(BY_COLUMN)
        ? settings.withOrderColumn(order.getValue().substring(BY_COLUMN.length()))
        : settings.withOrder(chosen(order, NodeOrder::valueOf));
  }

  SpineStyle style() {
    return DEFAULT_STYLE
        .withSpacing(spacing.getValue())
        .withShrinkNodes(shrinkNodes.getValue())
        .withColorEdges(colorEdges.getValue())
        .withMoveSettled(moveSettled.getValue());
  }

  /** Returns the message with the name of the row that cures it. */
  String explain(BadInputException problem) {
    Map<BadInputException.Setting, Setting<?>> cures =
        Map.of(
            BadInputException.Setting.WEIGHT_COLUMN, weightColumn,
            BadInputException.Setting.ORDER, order,
            BadInputException.Setting.EMPTY_WEIGHTS, emptyWeights,
            BadInputException.Setting.DECIMAL_MARK, decimalMark,
            BadInputException.Setting.DATE_ORDER, dateOrder);
    return problem
        .setting()
        .map(cures::get)
        .map(row -> TEXTS.get("layout.seeSetting", problem.getMessage(), row.getDisplayName()))
        .orElse(problem.getMessage());
  }

  private Duration time() {
    double limit = seconds.getValue();
    if (!Double.isFinite(limit) || limit < 0) {
      throw new BadInputException(TEXTS.get("layout.badTime"));
    }
    return limit == 0 ? null : Duration.ofNanos(Math.round(limit * 1e9));
  }

  private static <E> E chosen(Setting<String> setting, Function<String, E> parse) {
    try {
      return parse.apply(setting.getValue());
    } catch (IllegalArgumentException unknown) {
      throw new BadInputException(
          TEXTS.get("layout.badChoice", setting.getDisplayName(), setting.getValue()));
    }
  }

  private Map<String, String> weightChoices() {
    Map<String, String> choices = new LinkedHashMap<>();
    choices.put("", TEXTS.get("weightColumn.automatic"));
    for (Column column : columns(WeightColumns::selectable)) {
      choices.put(column.getTitle(), column.getTitle());
    }
    return choices;
  }

  private Map<String, String> orderChoices() {
    Map<String, String> choices = new LinkedHashMap<>();
    for (NodeOrder each : NodeOrder.values()) {
      if (each != NodeOrder.COLUMN) {
        choices.put(each.name(), TEXTS.get("order." + each));
      }
    }
    for (Column column : columns(OrderColumns::candidates)) {
      choices.put(BY_COLUMN + column.getTitle(), TEXTS.get("order.COLUMN", column.getTitle()));
    }
    return choices;
  }

  private List<Column> columns(Function<GraphModel, List<Column>> list) {
    GraphModel graph = model.get();
    return graph == null ? List.of() : list.apply(graph);
  }

  private Setting<String> addEnum(String key, Enum<?> defaultValue) {
    Map<String, String> choices = new LinkedHashMap<>();
    for (Enum<?> each : defaultValue.getDeclaringClass().getEnumConstants()) {
      choices.put(each.name(), TEXTS.get(key + "." + each.name()));
    }
    return add(Setting.choice(CELLS, key, defaultValue.name(), () -> choices));
  }

  private <T> Setting<T> add(Setting<T> setting) {
    rows.add(setting);
    return setting;
  }
}
