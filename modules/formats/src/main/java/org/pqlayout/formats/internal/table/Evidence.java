package org.pqlayout.formats.internal.table;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pqlayout.weights.shared.ColumnNames;
import org.pqlayout.weights.shared.values.CellText;
import org.pqlayout.weights.shared.values.Cells;
import org.pqlayout.weights.shared.values.ParsedColumn;

/** What the name and the first cells of one column say about it. */
final class Evidence {
  private static final Pattern ROW_NAMES =
      Pattern.compile("|id|index|edge|edgeid|no|suid|row(name|id|number)?s?|unnamed0\\d?");
  private static final Pattern WHOLE = Pattern.compile("-?\\d+");
  private static final Pattern FLAG = Pattern.compile("(?i)true|false|yes|no|[tfyn]|(un)?directed");

  /** What most cells of a column are. */
  enum Kind {
    TEXT,
    NUMBER,
    MOMENT
  }

  final int column;
  final String name;
  final Kind kind;
  private final List<String> cells;
  private final Set<String> values;
  private final int rowCount;

  Evidence(Sample body, int column, String name) {
    this.column = column;
    this.name = name;
    rowCount = body.rows().size();
    cells =
        body.column(column).stream()
            .map(cell -> cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell)
            .collect(Collectors.toList());
    values = cells.stream().filter(cell -> !CellText.isEmpty(cell)).collect(Collectors.toSet());
    kind =
        most(ParsedColumn::looksLikeMoment)
            ? Kind.MOMENT
            : most(ParsedColumn::looksLikeValue) ? Kind.NUMBER : Kind.TEXT;
  }

  private boolean most(Predicate<String> test) {
    return 2 * values.stream().filter(test).count() > values.size();
  }

  /** Returns the share of both columns' values that stand in each of them, from 0 to 1. */
  double overlap(Evidence other) {
    long shared = values.stream().filter(other.values::contains).count();
    return shared == 0 ? 0 : (double) shared / (values.size() + other.values.size() - shared);
  }

  /** Tells whether the cells count the rows. Two rows show that only if they start as counts do. */
  boolean isRunningNumber() {
    return cells.size() == rowCount
        && (rowCount > 2 || rowCount == 2 && cells.get(0).matches("[01]"))
        && !isAmount()
        && Cells.countUp(cells.stream());
  }

  /** Tells whether the name is one that programs give to the numbers of rows. */
  boolean namesRows() {
    return ROW_NAMES.matcher(Headers.plain(name)).matches();
  }

  boolean isDistinct() {
    return values.size() == rowCount;
  }

  boolean isAmount() {
    return kind != Kind.TEXT && (ColumnNames.isAmount(name) || ColumnNames.isCoordinate(name));
  }

  boolean holdsFractions() {
    return kind == Kind.NUMBER
        && values.stream()
            .anyMatch(
                value -> !WHOLE.matcher(value).matches() && ParsedColumn.looksLikeValue(value));
  }

  /** An end is never missing, and is more than yes or no. */
  boolean looksLikeAttribute() {
    return cells.size() < rowCount || values.stream().allMatch(FLAG.asMatchPredicate());
  }
}
