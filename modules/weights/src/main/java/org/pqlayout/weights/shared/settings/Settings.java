package org.pqlayout.weights.shared.settings;

import static org.pqlayout.weights.shared.settings.Setting.TEXTS;

import java.time.Duration;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.bridge.EmptyWeights;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.Merge;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.core.Keep;
import org.pqlayout.core.PageRule;
import org.pqlayout.weights.shared.messages.Remark;
import org.pqlayout.weights.shared.settings.Flag.Use;
import org.pqlayout.weights.shared.settings.Setting.Group;

/**
 * Every setting, the common ones first. The Layout's sheet, the Statistic's panel, the command's
 * flags and the stored text follow from these lists, with the names and help in this package's
 * bundle.
 */
public final class Settings {
  private static final LayoutSettings DEFAULTS = LayoutSettings.defaults();
  private static final String AUTOMATIC = "AUTO";
  private static final int MOST_THREADS = 1024;
  private static final double NANOS_PER_SECOND = 1e9;

  /** Starts the value of an order by a column, whose title follows. */
  private static final String BY_COLUMN = NodeOrder.COLUMN + ":";

  /** What to lay out, and how hard to search. */
  public static final List<Setting<LayoutSettings>> LAYOUT =
      List.of(
          column(
                  "weightColumn",
                  Group.COMMON,
                  LayoutSettings::weightColumn,
                  LayoutSettings::withWeightColumn,
                  Setting.ColumnTitles::ofEdges)
              .flagFor(Use.READING),
          new Setting<>(
                  "heaviestFirst",
                  Group.COMMON,
                  DEFAULTS,
                  Boolean.class,
                  LayoutSettings::heaviestFirst,
                  LayoutSettings::withHeaviestFirst)
              .flagFor(Use.READING),
          new Setting<>(
                  "order",
                  Group.COMMON,
                  DEFAULTS,
                  String.class,
                  Settings::orderOf,
                  Settings::withOrder)
              .offering(Settings::orders),
          column(
              "groupBy",
              Group.COMMON,
              LayoutSettings::groupBy,
              LayoutSettings::withGroupBy,
              Settings::groupingColumns),
          choice(
              "rule", Group.COMMON, PageRule.class, LayoutSettings::rule, LayoutSettings::withRule),
          count("capacity", Group.COMMON, LayoutSettings::capacity, LayoutSettings::withCapacity)
              .flagFrom(1),
          count("maxPages", Group.COMMON, LayoutSettings::maxPages, LayoutSettings::withMaxPages)
              .flagFrom(1),
          new Setting<>(
              "time",
              Group.COMMON,
              DEFAULTS,
              Double.class,
              Settings::secondsOf,
              Settings::withSeconds),
          choice("keep", Group.MORE, Keep.class, LayoutSettings::keep, LayoutSettings::withKeep)
              .onlyIf("maxPages", settings -> settings.maxPages() > 0),
          column(
              "colorBy",
              Group.MORE,
              LayoutSettings::colorBy,
              LayoutSettings::withColorBy,
              Settings::groupingColumns),
          text("first", Group.MORE, LayoutSettings::first, LayoutSettings::withFirst),
          text("last", Group.MORE, LayoutSettings::last, LayoutSettings::withLast),
          count("shuffles", Group.MORE, LayoutSettings::shuffles, LayoutSettings::withShuffles),
          new Setting<>(
              "compareRules",
              Group.MORE,
              DEFAULTS,
              Boolean.class,
              LayoutSettings::compareRules,
              LayoutSettings::withCompareRules),
          new Setting<>(
              "seed",
              Group.MORE,
              DEFAULTS,
              Long.class,
              LayoutSettings::seed,
              LayoutSettings::withSeed),
          count("threads", Group.HIDDEN, LayoutSettings::threads, LayoutSettings::withThreads)
              .flagFrom(1)
              .flagUpTo(MOST_THREADS),
          new Setting<>(
                  "weightOrder",
                  Group.DATA,
                  DEFAULTS,
                  String.class,
                  settings -> String.join(",", settings.weightOrder()),
                  (settings, words) ->
                      settings.withWeightOrder(
                          words.isBlank() ? List.of() : List.of(words.split(",", -1))))
              .flagFor(Use.READING),
          choice("merge", Group.DATA, Merge.class, LayoutSettings::merge, LayoutSettings::withMerge)
              .flagFor(Use.READING),
          choice(
                  "emptyWeights",
                  Group.DATA,
                  EmptyWeights.class,
                  LayoutSettings::emptyWeights,
                  LayoutSettings::withEmptyWeights)
              .flagFor(Use.NONE),
          new Setting<>(
                  "defaultWeight",
                  Group.DATA,
                  DEFAULTS,
                  Double.class,
                  LayoutSettings::defaultWeight,
                  (settings, weight) ->
                      settings.withDefaultWeight(weight).withEmptyWeights(settings.emptyWeights()))
              .onlyIf(
                  "emptyWeights", settings -> settings.emptyWeights() == EmptyWeights.USE_DEFAULT)
              .flagFor(Use.NONE),
          choice(
                  "decimalMark",
                  Group.DATA,
                  DecimalMark.class,
                  LayoutSettings::decimalMark,
                  LayoutSettings::withDecimalMark)
              .flagFor(Use.NONE),
          choice(
                  "dateOrder",
                  Group.DATA,
                  DateOrder.class,
                  LayoutSettings::dateOrder,
                  LayoutSettings::withDateOrder)
              .flagFor(Use.NONE));

  /** How the Layout changes the look of the graph. */
  public static final List<Setting<SpineStyle>> STYLE =
      List.of(
          look("spacing", Double.class, SpineStyle::spacing, SpineStyle::withSpacing),
          look("shrinkNodes", Boolean.class, SpineStyle::shrinkNodes, SpineStyle::withShrinkNodes),
          look("colorEdges", Boolean.class, SpineStyle::colorEdges, SpineStyle::withColorEdges),
          look("moveSettled", Boolean.class, SpineStyle::moveSettled, SpineStyle::withMoveSettled));

  private Settings() {}

  /** Returns a complaint with the name of the setting that cures it. */
  public static String explain(BadInputException problem) {
    return explain(problem.getMessage(), problem.setting());
  }

  /** Does the same for a remark. */
  public static String explain(Remark remark) {
    return explain(remark.text(), remark.setting());
  }

  private static String explain(String sentence, Optional<BadInputException.Setting> setting) {
    return setting
        .map(cure -> TEXTS.get("seeSetting", sentence, nameOf(cure.name())))
        .orElse(sentence);
  }

  /**
   * Returns the name of the setting behind a constant or a flag, such as MAX_PAGES or --max-pages.
   */
  public static String nameOf(String words) {
    String key = words.replaceAll("[-_]", "");
    return LAYOUT.stream()
        .filter(setting -> setting.key().equalsIgnoreCase(key))
        .findFirst()
        .orElseThrow()
        .name();
  }

  private static <V> Setting<SpineStyle> look(
      String key,
      Class<V> type,
      Function<SpineStyle, V> get,
      BiFunction<SpineStyle, V, SpineStyle> with) {
    return new Setting<>(key, Group.LOOK, SpineStyle.defaults(), type, get, with);
  }

  private static Setting<LayoutSettings> count(
      String key,
      Group group,
      ToIntFunction<LayoutSettings> get,
      BiFunction<LayoutSettings, Integer, LayoutSettings> with) {
    return new Setting<>(
            key,
            group,
            DEFAULTS,
            Long.class,
            settings -> (long) get.applyAsInt(settings),
            (settings, count) ->
                with.apply(settings, (int) Math.max(-1, Math.min(count, Integer.MAX_VALUE))))
        .flagOf(Integer.class)
        .flagFrom(0);
  }

  private static Setting<LayoutSettings> text(
      String key,
      Group group,
      Function<LayoutSettings, Optional<String>> get,
      BiFunction<LayoutSettings, String, LayoutSettings> with) {
    return new Setting<>(
        key, group, DEFAULTS, String.class, settings -> get.apply(settings).orElse(""), with);
  }

  private static Setting<LayoutSettings> column(
      String key,
      Group group,
      Function<LayoutSettings, Optional<String>> get,
      BiFunction<LayoutSettings, String, LayoutSettings> with,
      Function<Setting.ColumnTitles, List<String>> titles) {
    return text(key, group, get, with)
        .offering(
            columns -> {
              Map<String, String> choices = new LinkedHashMap<>();
              choices.put("", TEXTS.get(key + ".none"));
              titles.apply(columns).forEach(title -> choices.put(title, title));
              return choices;
            });
  }

  private static <E extends Enum<E>> Setting<LayoutSettings> choice(
      String key,
      Group group,
      Class<E> type,
      Function<LayoutSettings, E> get,
      BiFunction<LayoutSettings, E, LayoutSettings> with) {
    Map<String, String> choices = new LinkedHashMap<>();
    EnumSet.allOf(type).forEach(value -> choices.put(value.name(), TEXTS.get(key + "." + value)));
    return new Setting<>(
            key,
            group,
            DEFAULTS,
            String.class,
            settings -> get.apply(settings).name(),
            (settings, name) -> with.apply(settings, constant(type, key, name)))
        .offering(columns -> choices)
        .flagOf(type);
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String key, String name) {
    return EnumSet.allOf(type).stream()
        .filter(value -> value.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new BadInputException(TEXTS.get("badChoice", TEXTS.get(key), name)));
  }

  private static String orderOf(LayoutSettings settings) {
    if (settings.order() == NodeOrder.COLUMN) {
      return BY_COLUMN + settings.orderColumn().orElse("");
    }
    return settings.isOrderAutomatic() ? AUTOMATIC : settings.order().name();
  }

  private static LayoutSettings withOrder(LayoutSettings settings, String value) {
    if (value.startsWith(BY_COLUMN)) {
      return settings.withOrderColumn(value.substring(BY_COLUMN.length()));
    }
    return value.equals(AUTOMATIC)
        ? settings.withAutomaticOrder()
        : settings.withOrder(constant(NodeOrder.class, "order", value));
  }

  private static Map<String, String> orders(Setting.ColumnTitles columns) {
    Map<String, String> choices = new LinkedHashMap<>();
    for (String value :
        List.of(
            AUTOMATIC, "OPTIMIZE", "DIRECTED", "SEPARATED", "TIME", "INPUT", "POSITION", "LABEL")) {
      choices.put(value, TEXTS.get("order." + value));
    }
    columns
        .ofNodes()
        .forEach(title -> choices.put(BY_COLUMN + title, TEXTS.get("order.COLUMN", title)));
    return choices;
  }

  private static double secondsOf(LayoutSettings settings) {
    return settings
        .time()
        .map(time -> time.getSeconds() + time.getNano() / NANOS_PER_SECOND)
        .orElse(0.0);
  }

  private static LayoutSettings withSeconds(LayoutSettings settings, double seconds) {
    if (!Double.isFinite(seconds) || seconds < 0) {
      throw new BadInputException(TEXTS.get("badTime"));
    }
    return settings.withTime(
        seconds == 0 ? null : Duration.ofNanos(Math.round(seconds * NANOS_PER_SECOND)));
  }

  /** No two nodes share an id or a place on the spine. */
  private static List<String> groupingColumns(Setting.ColumnTitles columns) {
    return columns.ofNodes().stream()
        .filter(title -> !title.equals("Id") && !title.equals(ResultColumns.ORDER))
        .collect(Collectors.toList());
  }
}
