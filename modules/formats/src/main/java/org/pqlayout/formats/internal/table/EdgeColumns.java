package org.pqlayout.formats.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.ReadOptions;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;

/** Where an edge table's data starts, and what its columns are. */
final class EdgeColumns {
  static final Pattern BOTH_ENDS = Pattern.compile("(.+) \\([^()]+\\) (.+)");

  final int firstLine;
  final boolean hasHeader;

  /** One for each column; "" for a column that is not to be kept. */
  final List<String> names;

  final int source;

  /** The same as the source if one cell holds both ends, as Cytoscape's "a (pp) b". */
  final int target;

  /** The columns that only number or date the rows. */
  final BitSet keys = new BitSet();

  /** Works it out from the first rows, and says what it assumed. */
  EdgeColumns(Source file, List<Row> sample, ReadOptions options) {
    TableStart start = TableStart.find(file, sample, options);
    hasHeader = start.isHeader;
    firstLine = start.row.line() + (hasHeader ? 1 : 0);
    Sample body =
        Sample.from(sample, firstLine)
            .where(
                row -> !Totals.isIn(row) && !(hasHeader && row.cells().equals(start.row.cells())));
    names =
        hasHeader ? named(file, start.row, body) : numbered(Sample.from(sample, firstLine).rows());
    boolean isOpen = options.sourceColumn().isEmpty() && options.targetColumn().isEmpty();
    EndChoice choice = new EndChoice(file, names, body, hasHeader);
    EndChoice.Ends ends = isOpen ? prescribed(file, sample, body) : null;
    ends = ends != null ? ends : choice.choose(options);
    source = ends.source;
    target = ends.target;
    IntStream.range(0, Math.min(source, target)).filter(choice::isKey).forEach(keys::set);
  }

  private static List<String> named(Source file, Row header, Sample body) {
    List<String> names = new ArrayList<>(header.cells());
    if (TableStart.lacksCorner(header, body)) {
      file.note("the first column has no name, and was taken for row names");
      names.add(0, "");
    }
    return names;
  }

  static List<String> numbered(List<Row> rows) {
    int start = rows.stream().mapToInt(Row::firstFilled).min().orElse(0);
    int widest = rows.stream().mapToInt(Row::width).max().orElse(0);
    int width = Math.max(Headers.usualWidth(rows), Math.min(widest, start + 3));
    return IntStream.range(0, width)
        .mapToObj(at -> at < start ? "" : "column " + (at + 1))
        .collect(Collectors.toList());
  }

  /** Returns the ends where the tool that wrote the table prescribes them, or else null. */
  private EndChoice.Ends prescribed(Source file, List<Row> sample, Sample body) {
    if (EdgeTable.isKonect(sample) && names.size() > 1) {
      return new EndChoice.Ends(0, 1);
    }
    for (int at = 0; at < names.size(); at++) {
      if (names.get(at).matches("(?i)(shared )?name")
          && body.all(at, BOTH_ENDS.asMatchPredicate())
          && EndNames.in(names).stream().noneMatch(EndNames::isPlain)) {
        file.note("the ends of each edge are taken from " + Words.quote(names.get(at)));
        return new EndChoice.Ends(at, at);
      }
    }
    return null;
  }
}
