package org.pqlayout.formats.internal.table;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.ReadOptions;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** The way in to tables: picks the sheet and the kind of table. */
public final class Tables {
  private static final String OLD_EXCEL_SIGNATURE = "\u00d0\u00cf\u0011\u00e0";

  private Tables() {}

  private interface Work {
    void on(List<Sheet> sheets) throws IOException;
  }

  /** Adds the edges of a table to a network. */
  public static void readEdges(Source file, ReadOptions options, RawNetwork network)
      throws IOException {
    boolean isList =
        options.table().orElse(null) == ReadOptions.Table.ADJACENCY && !isWorkbook(file);
    open(
        file,
        options.separator().isEmpty() && isList
            ? TextSheet.separatorOfLists(file)
            : options.separator().orElse(null),
        sheets ->
            readEdges(
                file, edgeSheet(file, sheets, options.sheet().orElse(null)), options, network));
    warnOfLookalikes(file, network.ids());
  }

  private static void readEdges(Source file, Sheet sheet, ReadOptions options, RawNetwork network)
      throws IOException {
    boolean hasSemicolons = sheet instanceof TextSheet && ((TextSheet) sheet).separator() == ';';
    network.setNumbers(
        hasSemicolons ? RawNetwork.Numbers.BY_HAND_WITH_SEMICOLONS : RawNetwork.Numbers.BY_HAND);
    List<Row> sample = sheet.sample();
    Optional<ScheduleChoice> schedule = ScheduleChoice.of(file, sample, options);
    if (schedule.isPresent()) {
      new ScheduleTable(file, schedule.get(), network).read(sheet, options.inclusiveEnd());
      return;
    }
    List<Row> rows = Sample.from(sample, 0).rows();
    ReadOptions.Table shape = TableShape.of(file, sample, options);
    if (shape == ReadOptions.Table.ADJACENCY) {
      NeighbourLists.read(file, sheet, sample, options, network);
    } else if (shape == ReadOptions.Table.MATRIX && rows.size() > 1) {
      Matrices.read(file, sheet, Grid.of(rows, options.header().orElse(null)), options, network);
    } else {
      EdgeTable.read(file, sheet, sample, options, network);
      network.ids().stream()
          .filter(Totals::isName)
          .findFirst()
          .ifPresent(
              id ->
                  file.warn(
                      Words.quote(id) + " counts as a node; if its rows hold totals, delete them"));
    }
  }

  /** Adds the nodes of a table, with their attributes, to a network. */
  public static void readNodes(Source file, ReadOptions options, RawNetwork network)
      throws IOException {
    open(
        file,
        isWorkbook(file)
            ? null
            : TextSheet.separatorOfOneColumn(file, options.idColumn().orElse(null)),
        sheets -> {
          List<Sheet> tables =
              matching(
                  sheets, rows -> Headers.findIds(rows) != null && Headers.findEnds(rows) == null);
          NodeTable.read(file, (tables.isEmpty() ? sheets : tables).get(0), options, network);
        });
  }

  /** Keeps POI from complaining that it has no logger, unless the program has chosen one. */
  public static void silenceWorkbookLog() {
    System.getProperties()
        .putIfAbsent(
            "log4j2.loggerContextFactory",
            "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
  }

  /** Tells whether the content is that of an Excel file. */
  public static boolean isWorkbook(Source file) throws IOException {
    return file.isZip() || file.startsWith(OLD_EXCEL_SIGNATURE);
  }

  /** Returns the node of an id such as 2.0, in a column of whole numbers that were saved so. */
  static int nodeOfFloat(RawNetwork network, String cell, boolean keepsSpelling) {
    String whole = cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
    return network.node(whole, keepsSpelling ? cell : whole);
  }

  /** Returns the node of an id. An accent counts the same, be it one character or two. */
  static int node(RawNetwork network, String cell) {
    String id = FormulaGuard.unguard(cell);
    for (int i = 0; i < id.length(); i++) {
      if (id.charAt(i) > Byte.MAX_VALUE) {
        return network.node(Normalizer.normalize(id, Normalizer.Form.NFC), id);
      }
    }
    return network.node(id);
  }

  private static void open(Source file, Character separator, Work work) throws IOException {
    if (file.isZip()) {
      try (XlsxWorkbook workbook = new XlsxWorkbook(file)) {
        work.on(nonEmpty(file, workbook.sheets()));
      }
    } else if (file.startsWith(OLD_EXCEL_SIGNATURE)) {
      silenceWorkbookLog();
      work.on(nonEmpty(file, XlsWorkbook.sheets(file)));
    } else {
      work.on(List.of(TextSheet.of(file, separator)));
    }
  }

  private static List<Sheet> nonEmpty(Source file, List<Sheet> sheets) throws IOException {
    List<Sheet> filled = matching(sheets, rows -> !rows.isEmpty());
    if (filled.isEmpty()) {
      throw file.error("no visible sheet holds any cell");
    }
    return filled;
  }

  private static List<Sheet> matching(List<Sheet> sheets, Predicate<List<Row>> test)
      throws IOException {
    List<Sheet> matches = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (test.test(sheet.sample())) {
        matches.add(sheet);
      }
    }
    return matches;
  }

  private static Sheet edgeSheet(Source file, List<Sheet> sheets, String wanted)
      throws IOException {
    if (sheets.size() == 1 && (wanted == null || sheets.get(0) instanceof TextSheet)) {
      return sheets.get(0);
    }
    List<Sheet> matches =
        wanted == null
            ? matching(
                sheets, rows -> Headers.findEnds(rows) != null || ScheduleChoice.isNamedIn(rows))
            : sheets.stream()
                .filter(sheet -> sheet.name().equalsIgnoreCase(wanted))
                .collect(Collectors.toList());
    if (matches.size() != 1) {
      throw file.error(
          "choose the sheet of edges with --sheet: "
              + Words.list(sheets, sheet -> Words.quote(sheet.name())));
    }
    if (wanted == null) {
      file.note("the edges are those of the sheet " + Words.quote(matches.get(0).name()));
    }
    return matches.get(0);
  }

  private static void warnOfLookalikes(Source file, List<String> ids) {
    Map<String, String> seen = new HashMap<>();
    for (String id : ids) {
      String plain =
          Normalizer.normalize(Row.trim(id), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      int ending = plain.endsWith(".0") ? 2 : plain.endsWith(".") ? 1 : 0;
      String twin = seen.put(plain.substring(0, plain.length() - ending), id);
      if (twin != null) {
        file.warn(
            "ids such as "
                + Words.quote(twin)
                + " and "
                + Words.quote(id)
                + " look alike, but count as different nodes");
        return;
      }
    }
  }
}
