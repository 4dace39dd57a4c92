package org.pqlayout.weights.shared;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.BadInputException.Setting;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.core.Keep;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.internal.WordScale;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.CellText;
import org.pqlayout.weights.shared.values.Cells;
import org.pqlayout.weights.shared.values.ParsedColumn;

/** Decides which edge column holds the weights. */
public final class WeightChoice {
  private static final int SAMPLED_CELLS = 50;
  private static final int SHORT_RUN = 3;
  private static final int LONG_RUN = 6;
  private static final Pattern NO_MEASURE =
      Pattern.compile("(?i)pq_.*|(label)?fontsize|(pen|line)width|arrowsize");
  private static final Pattern ONE = Pattern.compile("1([.,]0+)?");

  private static final Pattern COUNT = Pattern.compile("[1-9]\\d*(\\.0+)?");

  private WeightChoice() {}

  /**
   * Returns the column that the user names. Else it is Weight, unless that holds only ones, which
   * Gephi fills in where there are no weights. Else it is the one with an obvious name, or the only
   * one of values that is no running number. In a schedule it is Weight or a column of priorities.
   * Returns null if there is none at all.
   *
   * @param isRequired whether to refuse, and not return null, if several columns could be meant
   */
  public static Column of(RawNetwork raw, LayoutSettings settings, boolean isRequired) {
    if (settings.weightColumn().isPresent()) {
      return named(raw, settings.weightColumn().get());
    }
    if (!settings.weightOrder().isEmpty()) {
      return inWords(raw, WordScale.of(settings.weightOrder()));
    }
    List<Column> spellings = spellingsOfWeight(raw);
    spellings.removeIf(column -> isAllOnes(column, raw));
    if (spellings.size() == 1) {
      return spellings.get(0);
    }
    if (spellings.isEmpty() && Instants.areIn(raw)) {
      return priorities(raw);
    }
    Column own = spellings.isEmpty() ? ownWeights(raw) : null;
    List<Column> candidates = spellings.isEmpty() ? candidates(raw, own) : spellings;
    candidates.removeIf(column -> isRunningNumber(column, raw));
    Column obvious = spellings.isEmpty() ? obvious(raw, candidates, own) : null;
    if (obvious == null && isRequired && areNeeded(settings) && !candidates.isEmpty()) {
      throw new BadInputException(
          "No column is clearly the weight; choose one of " + Columns.names(candidates) + ".",
          Setting.WEIGHT_COLUMN);
    }
    return obvious == null ? own : obvious;
  }

  /** Tells whether the run cannot do without weights. */
  public static boolean areNeeded(LayoutSettings settings) {
    return shapeTheLayout(settings) || settings.compareRules();
  }

  /** Stacks and queues ignore the weights, unless a limit on the pages keeps the most of them. */
  public static boolean shapeTheLayout(LayoutSettings settings) {
    return settings.rule() == PageRule.PRIORITY
        || settings.maxPages() > 0 && settings.keep() == Keep.WEIGHT;
  }

  /** In a schedule, hours, costs or progress are no priorities unless the user says so. */
  private static Column priorities(RawNetwork raw) {
    return raw.edgeColumns().all().stream()
        .filter(column -> column != ownWeights(raw) && !sample(column, raw).isEmpty())
        .filter(
            column ->
                ColumnNames.isPriority(column.name())
                    || WeightNames.isSynonym(column.name())
                    || column == raw.impliedWeights())
        .min(
            Comparator.<Column, Boolean>comparing(column -> !ColumnNames.isPriority(column.name()))
                .thenComparing(column -> ColumnNames.words(column.name()).size()))
        .orElse(null);
  }

  private static Column inWords(RawNetwork raw, WordScale scale) {
    List<Column> fitting = new ArrayList<>(raw.edgeColumns().all());
    fitting.removeIf(
        column ->
            column.name().startsWith("pq_")
                || sample(column, raw).stream().allMatch(cell -> scale.weightOf(cell) == 0));
    if (fitting.stream().anyMatch(column -> ColumnNames.isPriority(column.name()))) {
      fitting.removeIf(column -> !ColumnNames.isPriority(column.name()));
    }
    if (fitting.isEmpty()) {
      throw new BadInputException(
          "No column holds the words of the weight order; check their spelling.",
          Setting.WEIGHT_ORDER);
    }
    if (fitting.size() > 1) {
      throw new BadInputException(
          "Several columns hold the words of the weight order; choose one of "
              + Columns.names(fitting)
              + ".",
          Setting.WEIGHT_COLUMN);
    }
    return fitting.get(0);
  }

  /**
   * Returns the columns that may be meant instead of a Weight that looks like a count of merged
   * rows: whole numbers, of which at least half are 1. Gephi's import makes such a Weight.
   */
  static List<Column> behindCountOfRows(RawNetwork raw, Column weights) {
    long ones = 0;
    for (int edge = 0; edge < raw.edgeCount(); edge++) {
      Object cell = weights.measure(edge);
      if (isOne(cell)) {
        ones++;
      } else if (!COUNT.matcher(Column.text(cell)).matches()) {
        return List.of();
      }
    }
    List<Column> meant =
        2 * ones < raw.edgeCount() || ones == raw.edgeCount()
            ? new ArrayList<>()
            : candidates(raw, weights);
    meant.removeIf(
        column ->
            !WeightNames.isObvious(column.name()) && !ColumnNames.isPriority(column.name())
                || IntStream.range(0, raw.edgeCount())
                    .allMatch(edge -> column.get(edge).equals(weights.get(edge))));
    return meant;
  }

  /** Returns the columns, but for one, whose first cells are mostly numbers, dates or times. */
  public static List<Column> candidates(RawNetwork raw, Column except) {
    return raw.edgeColumns().all().stream()
        .filter(column -> column != except && !column.isUnused() && !column.isDrawing())
        .filter(column -> !column.isKey() && mayMeasure(column.name()) && holdsValues(column, raw))
        .collect(Collectors.toList());
  }

  /** Returns the column called Weight, or null if there is none or it is unused. */
  static Column ownWeights(RawNetwork raw) {
    Column own = raw.edgeColumns().find(RawNetwork.WEIGHT);
    return own == null || own.isUnused() ? null : own;
  }

  /** A file may have both weight and Weight. Gephi tells such columns apart by their ids. */
  private static List<Column> spellingsOfWeight(RawNetwork raw) {
    Column own = ownWeights(raw);
    return raw.edgeColumns().all().stream()
        .filter(
            column ->
                column == own
                    || raw.edgeColumns().withId(column.id()) == null
                        && column.name().equalsIgnoreCase(RawNetwork.WEIGHT)
                        && !column.isUnused())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static boolean mayMeasure(String name) {
    return !NO_MEASURE.matcher(name).matches()
        && !ColumnNames.isCode(name)
        && !ColumnNames.isCoordinate(name);
  }

  /** A few small amounts, such as 2, 3 and 4, may follow each other by chance. */
  private static boolean isRunningNumber(Column column, RawNetwork raw) {
    return raw.edgeCount() >= SHORT_RUN
        && (raw.edgeCount() >= LONG_RUN || !column.get(0).matches("[2-9]|\\d\\d"))
        && !ColumnNames.isAmount(column.name())
        && Cells.countUp(IntStream.range(0, raw.edgeCount()).mapToObj(column::get));
  }

  static boolean isAllOnes(Column column, RawNetwork raw) {
    return IntStream.range(0, raw.edgeCount())
        .allMatch(edge -> !column.changesOverTime(edge) && isOne(column.measure(edge)));
  }

  private static boolean isOne(Object cell) {
    return cell instanceof Number
        ? ((Number) cell).doubleValue() == 1
        : ONE.matcher(Column.text(cell)).matches();
  }

  private static Column named(RawNetwork raw, String wanted) {
    Column column = raw.edgeColumns().find(wanted);
    column = column != null ? column : raw.edgeColumns().find("column " + wanted);
    if (column == null || column.id().startsWith(ResultColumns.PAGE)) {
      List<Column> candidates = candidates(raw, null);
      throw new BadInputException(
          "The edges have no column "
              + Words.quote(wanted)
              + " that can give weights"
              + (candidates.isEmpty()
                  ? ", and none that holds numbers, dates or times."
                  : "; choose one of " + Columns.names(candidates) + "."),
          Setting.WEIGHT_COLUMN);
    }
    return column;
  }

  private static Column obvious(RawNetwork raw, List<Column> candidates, Column own) {
    if (raw.impliedWeights() != null) {
      return raw.impliedWeights();
    }
    List<Column> wellNamed =
        raw.edgeColumns().all().stream()
            .filter(
                column ->
                    column != own
                        && !column.isUnused()
                        && !column.isDrawing()
                        && WeightNames.isObvious(column.name()))
            .sorted(Comparator.comparingInt(column -> WeightNames.rank(column.name())))
            .collect(Collectors.toList());
    Column usable = wellNamed.stream().filter(candidates::contains).findFirst().orElse(null);
    if (usable != null || !candidates.isEmpty()) {
      return usable == null && candidates.size() == 1 ? candidates.get(0) : usable;
    }
    // A well-named column that is unreadable is to be reported, not passed over.
    return wellNamed.size() == 1 && !sample(wellNamed.get(0), raw).isEmpty()
        ? wellNamed.get(0)
        : null;
  }

  /** Half is enough: a column with a typing error should be refused by name, not overlooked. */
  private static boolean holdsValues(Column column, RawNetwork raw) {
    List<String> sample = sample(column, raw);
    return ColumnNames.isPriority(column.name()) && WordScale.usualFor(sample).isPresent()
        || !sample.isEmpty()
            && 2 * sample.stream().filter(ParsedColumn::looksLikeValue).count() >= sample.size();
  }

  private static List<String> sample(Column column, RawNetwork raw) {
    return column
        .filledRows(raw.edgeCount())
        .mapToObj(edge -> Column.text(column.measure(edge)))
        .filter(cell -> !CellText.isEmpty(cell))
        .limit(SAMPLED_CELLS)
        .collect(Collectors.toList());
  }
}
