package org.pqlayout.formats.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.weights.shared.values.ParsedColumn;

/** Knows the names that people give to columns. */
final class Headers {
  private static final List<String> IDS =
      words("id nodeid node vertex key code name nodename label");
  private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");

  private Headers() {}

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  /** Returns the row that names a source and a target column, or null. */
  static Row findEnds(List<Row> rows) {
    return find(
        rows,
        row ->
            EndNames.in(row.cells()).stream()
                .anyMatch(
                    pair -> pair.isUsual() && !(pair.isBySymbol() && recurs(pair, row, rows))));
  }

  /** Returns the row that names a column of node ids, or null. */
  static Row findIds(List<Row> rows) {
    return find(rows, row -> id(row.cells()) >= 0);
  }

  /** Returns the first row of names that passes a test, unless data comes before it. */
  static Row find(List<Row> rows, Predicate<Row> test) {
    int usualWidth = usualWidth(rows);
    int fullRows = 0;
    for (Row original : rows) {
      Row row = withoutCommentMark(original, usualWidth);
      boolean isFull = row.width() >= usualWidth;
      boolean isProse = row.isComment() && row.width() != usualWidth;
      // A title may be as wide as the table, but words such as "from" and "to" can be node ids.
      boolean isInPlace = fullRows == 0 || fullRows <= 2 && usualWidth > 2;
      if (!isProse
          && isInPlace
          && test.test(row)
          && (!holdsValue(row) || namesEndsPlainly(row, rows))) {
        return row;
      }
      fullRows += isFull && !row.isComment() ? 1 : 0;
    }
    return null;
  }

  /** pandas calls a column of counts 0, and wide tables name theirs by dates. */
  private static boolean namesEndsPlainly(Row row, List<Row> rows) {
    return row.cells().stream()
            .allMatch(
                cell ->
                    cell.equals("0")
                        || ParsedColumn.looksLikeMoment(cell)
                        || !ParsedColumn.looksLikeValue(cell))
        && EndNames.in(row.cells()).stream()
            .anyMatch(pair -> pair.isPlain() && !pair.isBySymbol() && !recurs(pair, row, rows));
  }

  private static boolean recurs(EndNames pair, Row row, List<Row> rows) {
    List<String> names = List.of(row.cell(pair.source), row.cell(pair.target));
    return rows.stream()
        .filter(other -> other.line() != row.line() && !other.cells().equals(row.cells()))
        .anyMatch(other -> !Collections.disjoint(names, other.cells()));
  }

  private static Row withoutCommentMark(Row row, int usualWidth) {
    if (!row.isComment()) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells());
    cells.set(0, cells.get(0).replaceFirst("^[#%\\s]+", ""));
    if (cells.get(0).isEmpty() && cells.size() > Math.max(usualWidth, 1)) {
      cells.remove(0);
    }
    return row.with(cells);
  }

  static boolean holdsValue(Row row) {
    return row.cells().stream()
        .anyMatch(cell -> !isYear(cell) && ParsedColumn.looksLikeValue(cell));
  }

  static boolean isYear(String cell) {
    return YEAR.matcher(cell).matches();
  }

  /** Tells whether a column of this name describes a node or a job, and so is no end. */
  static boolean isLabel(String name) {
    return plain(name)
        .matches("label|name|title|description|task|job|type|kind|class|category|group|status");
  }

  static int id(List<String> header) {
    List<String> names = header.stream().map(Headers::plain).collect(Collectors.toList());
    return IDS.stream().mapToInt(names::indexOf).filter(at -> at >= 0).findFirst().orElse(-1);
  }

  /** Returns the column with this name, or else with this number from 1, or else -1. */
  static int column(List<String> names, String nameOrNumber) {
    if (names.contains(nameOrNumber)) {
      return names.indexOf(nameOrNumber);
    }
    for (int column = 0; column < names.size(); column++) {
      if (names.get(column).equalsIgnoreCase(nameOrNumber.strip())) {
        return column;
      }
    }
    int number = nameOrNumber.matches("\\d{1,5}") ? Integer.parseInt(nameOrNumber) : 0;
    return number <= names.size() ? number - 1 : -1;
  }

  /** Returns the most frequent width of the rows that are not comments, the larger on a tie. */
  static int usualWidth(List<Row> rows) {
    Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    rows.stream()
        .filter(row -> !row.isComment())
        .forEach(row -> counts.merge(row.width(), 1, Integer::sum));
    return counts.isEmpty()
        ? 0
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  static String plain(String cell) {
    return NOT_LETTERS.matcher(cell).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
