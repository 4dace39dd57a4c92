package org.pqlayout.formats.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.shared.FileOptions;
import org.pqlayout.weights.shared.values.WeightNames;

/**
 * Where an edge table's data starts, and what its columns are. Names decide first, and then what
 * the cells hold. Where neither does, the error names the flag that will.
 *
 * @param names one for each column; "" for a column that is not to be kept
 * @param target the same as the source if one cell holds both ends, as Cytoscape's "a (pp) b"
 */
record EdgeColumns(int firstLine, boolean hasHeader, List<String> names, int source, int target) {
  static final Pattern BOTH_ENDS = Pattern.compile("(.+) \\([^()]+\\) (.+)");
  private static final Pattern ROW_NUMBERS =
      Pattern.compile("|id|index|edge|edgeid|no|suid|unnamed0\\d?");

  /** What R and pandas call row numbers that they read back. These count only if the cells do. */
  private static final Pattern MAYBE_ROW_NUMBERS =
      Pattern.compile("x|1|level0|row(name|id|number)?s?|rn");

  /** Works it out from the first rows, and says what it assumed. */
  static EdgeColumns find(Source file, List<Row> sample, FileOptions options) {
    Row named = Boolean.FALSE.equals(options.hasHeader()) ? null : namedHeader(sample, options);
    if (named != null) {
      noteTitle(file, sample, named);
      return withHeader(file, named, sample, options);
    }
    List<Row> rows = withoutTitle(sample);
    if (rows.isEmpty()) {
      throw file.error(
          sample.isEmpty()
              ? "the file is empty"
              : "no row has two cells, a source and a target; check --separator or --format");
    }
    Row first = rows.get(0);
    noteTitle(file, sample, first);
    boolean hasHeader =
        options.hasHeader() != null
            ? options.hasHeader()
            : !EdgeTable.isKonect(sample) && isHeader(file, rows);
    return hasHeader
        ? withHeader(file, first, sample, options)
        : withoutHeader(file, rows, options);
  }

  private static Row namedHeader(List<Row> sample, FileOptions options) {
    return Headers.find(
        sample,
        row ->
            names(row, options.sourceColumn(), Headers.source(row))
                && names(row, options.targetColumn(), Headers.target(row)));
  }

  private static boolean names(Row row, String given, int usual) {
    return given == null ? usual >= 0 : row.cells().stream().anyMatch(given::equalsIgnoreCase);
  }

  private static List<Row> withoutTitle(List<Row> sample) {
    int width = Headers.usualWidth(sample);
    return sample.stream()
        .filter(row -> !row.isComment())
        .dropWhile(
            row ->
                row.cells().stream().filter(cell -> !cell.isEmpty()).count() < 2
                    || row.width() != width && row.cell(0).matches("[#%].*"))
        .toList();
  }

  private static void noteTitle(Source file, List<Row> sample, Row first) {
    long skipped = sample.stream().filter(r -> r.line() < first.line() && !r.isComment()).count();
    if (skipped > 0) {
      file.note("skipped " + Words.count(skipped, "line") + " above the table");
    }
  }

  /** A header holds words where the rows hold values, and its words are not node ids. */
  private static boolean isHeader(Source file, List<Row> rows) {
    Row first = rows.get(0);
    Sample rest = new Sample(rows.subList(1, rows.size()));
    int start = firstFilled(first);
    if (start > 0 && !rest.rows().isEmpty() && rest.column(0).size() == rest.rows().size()) {
      // The corner above a column of row names.
      return true;
    }
    List<String> ends = List.of(first.cell(start), first.cell(start + 1));
    boolean recurs =
        !Collections.disjoint(ends, rest.column(start))
            || !Collections.disjoint(ends, rest.column(start + 1));
    if (Sample.counts(first.cells(), 0) && !rest.rows().isEmpty()) {
      // pandas numbers the columns that have no names.
      if (!recurs && !rest.holdsValues(0)) {
        return true;
      }
      if (!recurs || first.width() > 2) {
        file.warn(
            "line "
                + first.line()
                + " was read as an edge; say --header yes if it numbers the columns");
      }
    }
    if (Headers.holdsValue(first) || recurs) {
      return false;
    }
    if (!rest.rows().isEmpty()
        && Headers.holdsValue(rest.rows().get(0))
        && (first.width() >= rest.rows().get(0).width() || lacksCorner(first, rest))) {
      return true;
    }
    throw file.error(
        first.line(), "this could be a header or an edge; say --header yes or --header no");
  }

  /** R's write.table puts a name before each row, and none above those. */
  private static boolean lacksCorner(Row header, Sample body) {
    boolean isOneShort = body.rows().stream().allMatch(row -> row.width() == header.width() + 1);
    // Under "source,target", three numbers are more likely an edge with an unnamed weight.
    return isOneShort
        && body.isDistinct(0)
        && (body.holdsValues(2) ? header.width() > 2 && body.counts(0) : body.holdsValues(0));
  }

  private static EdgeColumns withHeader(
      Source file, Row line, List<Row> sample, FileOptions options) {
    Sample body = Sample.from(sample, line.line() + 1);
    List<String> names = new ArrayList<>(line.cells());
    if (lacksCorner(line, body)) {
      file.note("the first column has no name, and was taken for row names");
      names.add(0, "");
    } else if (MAYBE_ROW_NUMBERS.matcher(Headers.plain(names.get(0))).matches()
        && names.size() > 2
        && body.counts(0)
        && !body.shareIds(0, 1)
        && options.sourceColumn() == null) {
      names.set(0, "");
    }
    Row header = line.with(names);
    int usualSource = Headers.source(header);
    int usualTarget = Headers.target(header);
    // A letter such as v is the first end as often as the second, so it needs its partner.
    boolean isLoneLetter =
        Math.min(usualSource, usualTarget) < 0
            && header.cell(Math.max(0, Math.max(usualSource, usualTarget))).length() == 1;
    int source = given(file, names, options.sourceColumn(), isLoneLetter ? -1 : usualSource);
    int target = given(file, names, options.targetColumn(), isLoneLetter ? -1 : usualTarget);
    if (source < 0 && target < 0) {
      for (int at = 0; at < names.size(); at++) {
        if (names.get(at).matches("(?i)(shared )?name")
            && body.all(at, BOTH_ENDS.asMatchPredicate())) {
          file.note("the ends of each edge are taken from " + Words.quote(names.get(at)));
          return new EdgeColumns(header.line() + 1, true, names, at, at);
        }
      }
    }
    if (source < 0 || target < 0) {
      boolean isNodeTable =
          Headers.id(header) == 0 && Headers.plain(header.cell(1)).equals("label");
      int needed = (source < 0 ? 1 : 0) + (target < 0 ? 1 : 0);
      int[] free = freeColumns(names, source, target);
      if (isNodeTable || free.length < needed) {
        throw file.error(
            "no source and target among the columns "
                + Words.list(names, Words::quote)
                + "; use --source-column and --target-column, or --nodes for a node table");
      }
      int next = needed == 2 ? firstEnd(file, body, free) : 0;
      source = source < 0 ? free[next++] : source;
      target = target < 0 ? free[next] : target;
      file.note(
          "edges run from column "
              + Words.quote(names.get(source))
              + " to "
              + Words.quote(names.get(target))
              + "; --source-column and --target-column choose others");
    }
    return checked(file, new EdgeColumns(header.line() + 1, true, names, source, target));
  }

  /**
   * Returns where the two ends start among these columns. They are the first two, unless the first
   * holds dates or row numbers and the second something else.
   */
  private static int firstEnd(Source file, Sample body, int[] free) {
    if (free.length < 3 || body.shareIds(free[0], free[1])) {
      return 0;
    }
    boolean isNoEnd =
        body.holdsMoments(free[0]) != body.holdsMoments(free[1])
            || body.counts(free[0]) && !body.holdsValues(free[1]) && !body.holdsValues(free[2]);
    int[] pairs =
        IntStream.range(1, free.length - 1)
            .filter(
                at ->
                    body.shareIds(free[at], free[at + 1])
                        && (isNoEnd || !body.holdsValues(free[at])))
            .toArray();
    if (pairs.length == 1
        && (body.counts(free[0]) || free.length == 3 && body.holdsValues(free[0]))) {
      return pairs[0];
    }
    boolean hasRival = free.length > 3 || !body.holdsValues(free[2]);
    if (pairs.length > 0 || isNoEnd && hasRival) {
      throw file.error(
          "it is not clear which columns hold the ends; give --source-column and --target-column");
    }
    return 0;
  }

  private static int[] freeColumns(List<String> names, int source, int target) {
    // Beside a better name for the weights, w is a node.
    boolean hasWeight =
        names.stream().anyMatch(name -> name.length() > 1 && WeightNames.isObvious(name));
    return IntStream.range(0, names.size())
        .filter(
            at ->
                at != source
                    && at != target
                    && !ROW_NUMBERS.matcher(Headers.plain(names.get(at))).matches())
        .filter(
            at ->
                !WeightNames.isObvious(names.get(at))
                    || names.get(at).length() == 1 && (hasWeight || names.size() == 2))
        .toArray();
  }

  private static EdgeColumns withoutHeader(Source file, List<Row> rows, FileOptions options) {
    int start = rows.stream().mapToInt(EdgeColumns::firstFilled).min().orElseThrow();
    int widest = rows.stream().mapToInt(Row::width).max().orElseThrow();
    int width = Math.max(Headers.usualWidth(rows), Math.min(widest, start + 3));
    Sample body = new Sample(rows);
    int first =
        options.sourceColumn() != null
            ? start
            : start + firstEnd(file, body, IntStream.range(start, width).toArray());
    List<String> names =
        IntStream.range(0, width)
            .mapToObj(at -> at < start || at < first && body.counts(at) ? "" : "column " + (at + 1))
            .toList();
    int source = given(file, names, options.sourceColumn(), first);
    int target = given(file, names, options.targetColumn(), first + 1);
    file.note("no header; edges run from column " + (source + 1) + " to column " + (target + 1));
    return checked(file, new EdgeColumns(rows.get(0).line(), false, names, source, target));
  }

  private static EdgeColumns checked(Source file, EdgeColumns columns) {
    if (columns.source == columns.target) {
      throw file.error("source and target are one column; give both flags that name them");
    }
    return columns;
  }

  private static int firstFilled(Row row) {
    return (int) row.cells().stream().takeWhile(String::isEmpty).count();
  }

  private static int given(Source file, List<String> names, String wanted, int otherwise) {
    int column = wanted == null ? otherwise : Headers.column(names, wanted);
    if (wanted != null && column < 0) {
      throw file.error(
          "no column " + Words.quote(wanted) + "; it has " + Words.list(names, Words::quote));
    }
    return column;
  }
}
