package org.pqlayout.formats.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.UnreadableValueException;

/** Knows the rows and columns of totals that spreadsheets, pandas and R add to a table. */
final class Totals {
  private static final Pattern NAME =
      Pattern.compile(
          "(?iu)((grand|sub|row|col|column)[ ._-]?)?(total|sum)s?:?|\\(?all\\)?|overall|summe|gesamt(ergebnis|summe)?"
              + "|totale?( g[eé]n[eé]ral| complessivo| geral)?|(eind)?totaal");
  private static final Pattern SUBTOTAL = Pattern.compile("(?i).+ (total|ergebnis)");
  private static final double ROUNDING = 1e-6;

  private Totals() {}

  static boolean isName(String cell) {
    return NAME.matcher(cell).matches();
  }

  /** Tells whether a row has the name of a total in it, and a gap as such rows do. */
  static boolean isIn(Row row) {
    return row.cells().stream().anyMatch(cell -> isName(cell) || SUBTOTAL.matcher(cell).matches())
        && (row.width() == 1 || row.cells().contains(""));
  }

  /** Tells whether the last of these cells is the sum of those before it. */
  static boolean addUp(List<String> cells) {
    ParsedColumn numbers;
    try {
      numbers = ParsedColumn.parse(cells, DecimalMark.AUTO, DateOrder.AUTO);
    } catch (UnreadableValueException noNumbers) {
      return false;
    }
    double[] values =
        IntStream.range(0, cells.size())
            .mapToDouble(at -> numbers.isEmpty(at) ? 0 : numbers.value(at))
            .toArray();
    double total = values[values.length - 1];
    return Math.abs(Arrays.stream(values, 0, values.length - 1).sum() - total)
        <= ROUNDING * Math.abs(total);
  }
}
