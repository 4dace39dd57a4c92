package org.pqlayout.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.ReadOptions;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.ParsedColumn;

/** Reads a table with one edge in each row. */
final class EdgeTable {
  private static final Set<String> DIRECTIONS = Set.of("directed", "undirected");

  /** The names that R, pandas and Power Query make up for columns that have none. */
  private static final Pattern MADE_UP_NAME = Pattern.compile("(?i)(v|x|column ?)?\\d{1,2}");

  private static final Pattern KONECT = Pattern.compile("% ?(bip|a?sym) \\w+");

  private final Source file;
  private final EdgeColumns layout;
  private final RawNetwork network;
  private final Column[] columns;
  private final List<Integer> skippedLines = new ArrayList<>();
  private final List<Integer> commentedLines = new ArrayList<>();
  private final Sample body;
  private final String konect;
  private final boolean hasComments;
  private final boolean hasFloatSources;
  private final boolean hasFloatTargets;
  private final Set<String> sampledIds = new HashSet<>();
  private final int[] labelColumns = {-1, -1};
  private int directionColumn = -1;

  private EdgeTable(
      Source file, boolean hasComments, EdgeColumns layout, List<Row> sample, RawNetwork network) {
    this.file = file;
    this.hasComments = hasComments;
    this.layout = layout;
    this.network = network;
    columns = new Column[layout.names.size()];
    body = Sample.from(sample, layout.firstLine);
    konect = konectKind(sample);
    hasFloatSources = body.holdsFloatIds(layout.source);
    hasFloatTargets = body.holdsFloatIds(layout.target);
    sampledIds.addAll(body.column(layout.source));
    sampledIds.addAll(body.column(layout.target));
    for (int at = 0; at < columns.length; at++) {
      String name = FormulaGuard.unguard(layout.names.get(at));
      if (name.equalsIgnoreCase("type") && holdsDirections(at)) {
        directionColumn = at;
      } else if (name.matches("(?i)(source|target) label")) {
        labelColumns[Headers.plain(name).startsWith("s") ? 0 : 1] = at;
      } else if (at != layout.source && at != layout.target && !name.isEmpty()) {
        addColumn(at, name);
      }
    }
  }

  static void read(
      Source file, Sheet sheet, List<Row> sample, ReadOptions options, RawNetwork network)
      throws IOException {
    EdgeColumns layout = new EdgeColumns(file, sample, options);
    EdgeTable table = new EdgeTable(file, sheet.hasComments(), layout, sample, network);
    sheet.forEachFrom(layout.firstLine, table::addRow);
    table.implyWeights();
    if (!table.commentedLines.isEmpty()) {
      file.warn(
          (table.hasComments
                  ? "skipped edges that are commented out on "
                  : "kept edges that seem commented out on ")
              + Words.list(table.commentedLines, line -> "line " + line)
              + (table.hasComments
                  ? "; quote an id that starts with # or %"
                  : "; this format has no comments, so delete such lines"));
    }
    if (!table.skippedLines.isEmpty()) {
      file.note(
          "skipped comments, totals or repeated headers on "
              + Words.list(table.skippedLines, line -> "line " + line));
    }
  }

  /** The one column beside the ends that nobody has named holds the weights, as KONECT's third. */
  private void implyWeights() {
    int[] others =
        IntStream.range(0, columns.length)
            .filter(at -> columns[at] != null && !columns[at].isKey())
            .toArray();
    if (others.length == 1
            && MADE_UP_NAME.matcher(columns[others[0]].name()).matches()
            && body.column(others[0]).stream().anyMatch(ParsedColumn::looksLikeValue)
        || others.length > 0 && !konect.isEmpty()) {
      network.implyWeights(columns[others[0]]);
    }
  }

  static boolean isKonect(List<Row> sample) {
    return !konectKind(sample).isEmpty();
  }

  /** Returns bip, sym or asym from the first line of a KONECT file, or else "". */
  private static String konectKind(List<Row> sample) {
    Matcher first = KONECT.matcher(sample.isEmpty() ? "" : String.join(" ", sample.get(0).cells()));
    return first.lookingAt() ? first.group(1) : "";
  }

  private void addColumn(int at, String name) {
    if (name.equalsIgnoreCase(RawNetwork.WEIGHT) && layout.names.subList(0, at).contains(name)) {
      throw file.error("two columns are named " + Words.quote(name) + "; rename one");
    }
    columns[at] = network.edgeColumns().add(name);
    if (layout.keys.get(at)) {
      columns[at].markAsKey();
    }
  }

  private boolean holdsDirections(int column) {
    return body.column(column).stream()
        .allMatch(cell -> DIRECTIONS.contains(cell.toLowerCase(Locale.ROOT)));
  }

  /**
   * A hashtag is an id. "#3" is a comment if 3 would fit the other ids and "#3" is at no other end.
   */
  private boolean isCommentedOut(Row row) {
    if (!row.isMarked()
        || body.column(layout.target).stream().anyMatch(id -> id.matches("[#%].*"))) {
      return false;
    }
    String bare = row.cell(0).substring(1).strip();
    return layout.source == 0 && sampledIds.contains(bare)
        || layout.source == 0
            && ParsedColumn.looksLikeValue(bare)
            && body.holdsValues(layout.target)
            && body.rows().stream().anyMatch(other -> !other.isMarked());
  }

  private int node(String id, int end, Row row) {
    if (konect.equals("bip")) {
      // Each side is numbered from 1.
      return network.node((end == 0 ? "L" : "R") + id);
    }
    int node =
        (end == 0 ? hasFloatSources : hasFloatTargets)
            ? Tables.nodeOfFloat(network, id, hasFloatSources && hasFloatTargets)
            : Tables.node(network, id);
    if (labelColumns[end] >= 0) {
      network
          .nodeColumns()
          .named(RawNetwork.LABEL)
          .set(node, FormulaGuard.unguard(row.cell(labelColumns[end])));
    }
    return node;
  }

  private void addRow(Row row) {
    String source = row.cell(layout.source);
    String target = row.cell(layout.target);
    if (layout.source == layout.target) {
      Matcher ends = EdgeColumns.BOTH_ENDS.matcher(source);
      source = ends.matches() ? ends.group(1) : "";
      target = source.isEmpty() ? "" : ends.group(2);
    }
    boolean lacksEnd = source.isEmpty() || target.isEmpty();
    boolean isTotal = Totals.isName(source) && Totals.isName(target);
    if (row.isComment() || isTotal || lacksEnd && isRemark(row) || isRepeatedHeader(row)) {
      skippedLines.add(row.line());
      return;
    }
    if (isCommentedOut(row)) {
      commentedLines.add(row.line());
      if (hasComments) {
        return;
      }
    }
    row.requireWhole(file);
    if (lacksEnd) {
      throw file.error(
          row.line(),
          "the edge has no "
              + (source.isEmpty() ? "source" : "target")
              + "; fill it in or remove the row"
              + (layout.hasHeader
                  ? " (lone nodes go in a table for --nodes)"
                  : ", or say --table adjacency"));
    }
    if (row.width() > columns.length) {
      throw file.error(
          row.line(),
          String.format(
              Locale.ROOT,
              "%d cells in a table of %d columns; quote cells that hold the separator,"
                  + " or say --table adjacency for lists of neighbours",
              row.width(),
              columns.length));
    }
    boolean isDirected =
        konect.equals("asym")
            || directionColumn >= 0 && row.cell(directionColumn).equalsIgnoreCase("directed");
    int from = node(source, 0, row);
    int edge = network.addEdge(from, node(target, 1, row), isDirected, row.line());
    for (int at = 0; at < columns.length; at++) {
      if (columns[at] != null) {
        columns[at].setUnlessEmpty(edge, FormulaGuard.unguard(row.value(at)));
      }
    }
  }

  private static boolean isRemark(Row row) {
    return row.cell(0).matches("[#%].*")
        || Totals.isIn(row)
        || row.cells().stream().anyMatch(Totals::isName);
  }

  private boolean isRepeatedHeader(Row row) {
    return layout.hasHeader && row.cells().equals(layout.names);
  }
}
