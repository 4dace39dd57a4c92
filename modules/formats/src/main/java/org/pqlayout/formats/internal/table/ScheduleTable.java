package org.pqlayout.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.Schedule;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.CellText;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.TimeScale;
import org.pqlayout.weights.shared.values.ValueKind;

/** Reads a table with one job in each row. Its nodes are instants, and it keeps every column. */
final class ScheduleTable {
  private final Source file;
  private final ScheduleChoice layout;
  private final RawNetwork network;
  private final List<Row> jobs = new ArrayList<>();
  private final List<Integer> undatedLines = new ArrayList<>();
  private final List<Integer> skippedLines = new ArrayList<>();
  private int lastLine;
  private boolean isOver;

  ScheduleTable(Source file, ScheduleChoice layout, RawNetwork network) {
    this.file = file;
    this.layout = layout;
    this.network = network;
  }

  void read(Sheet sheet, boolean isEndInclusive) throws IOException {
    sheet.forEachFrom(layout.firstLine, this::sort);
    if (!skippedLines.isEmpty()) {
      file.note(
          "skipped comments, totals or repeated headers on "
              + Words.list(skippedLines, line -> "line " + line));
    }
    if (!undatedLines.isEmpty()) {
      file.warn(
          "skipped "
              + Words.count(undatedLines.size(), "row")
              + " with neither a start nor an end, on "
              + Words.list(undatedLines, line -> "line " + line));
    }
    warnOfSummaries();
    String start = layout.columns.start.main().name;
    if (Collections.frequency(layout.names, start) > 1) {
      file.warn(
          "several columns are named "
              + Words.quote(start)
              + ", but a row is one job; give each further period a row of its own");
    }
    addJobs(new JobTimes(file, jobs, layout.columns, network.settings(), isEndInclusive));
    addColumns();
  }

  /** MS Project numbers the levels of its outline, and GanttProject writes 1, 1.1 and so on. */
  private void warnOfSummaries() {
    for (TimeColumn column : layout.columns.all) {
      boolean isNested =
          Headers.plain(column.name).equals("outlinelevel")
              ? Set.copyOf(column.cells).size() > 1
              : Headers.plain(column.name).equals("outlinenumber")
                  && column.cells.stream().anyMatch(cell -> cell.contains("."));
      if (isNested) {
        file.warn(
            Words.quote(column.name)
                + " shows summary rows, which count as jobs; delete those that only span their subtasks");
      }
    }
  }

  private void sort(Row row) {
    boolean followsGap = row.line() > lastLine + 1;
    lastLine = row.line();
    if (isOver) {
      return;
    }
    List<String> times =
        layout.columns.used().map(column -> row.cell(column.index)).collect(Collectors.toList());
    TimeColumn start = layout.columns.start.main();
    if (times.stream().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit))
        && !isRemark(row, start)) {
      add(row);
    } else if (row.isComment() || Totals.isIn(row) || row.cell(start.index).equals(start.name)) {
      skippedLines.add(row.line());
    } else if (followsGap
        && layout.hasHeader
        && row.width() > 2
        && row.cell(0).equals(layout.names.get(0))
        && !row.cell(0).isEmpty()) {
      // GanttProject lists its resources below the tasks.
      file.note("skipped a second table, from line " + row.line() + " on");
      isOver = true;
    } else if (times.stream().allMatch(CellText::isEmpty)) {
      row.requireWhole(file);
      undatedLines.add(row.line());
    } else {
      add(row);
    }
  }

  /** A total may add up the durations, and a comment may hold a digit. */
  private static boolean isRemark(Row row, TimeColumn start) {
    String cell = row.cell(start.index);
    return cell.equals(start.name)
        || (row.isComment() || cell.isEmpty() && Totals.isIn(row))
            && !ParsedColumn.looksLikeValue(cell);
  }

  private void add(Row row) {
    row.requireWhole(file);
    if (row.width() > layout.names.size()) {
      throw file.error(
          row.line(),
          row.width()
              + " cells in a table of "
              + layout.names.size()
              + " columns; quote cells that hold the separator");
    }
    jobs.add(row);
  }

  /**
   * A node keeps the first spelling of its instant, if the file spells each instant in one cell.
   */
  private void addJobs(JobTimes times) {
    ScheduleColumns columns = layout.columns;
    boolean areSpelt =
        columns.end != null
            && columns.used().count() == 2
            && times.inclusive.isEmpty()
            && columns.start.main().kind == columns.end.main().kind
            && (columns.end.clock == null
                || IntStream.range(0, jobs.size())
                    .allMatch(job -> times.ends[job] < TimeScale.DAY));
    Column instants = network.nodeColumns().named(Schedule.INSTANT);
    Map<Double, Integer> nodes = new HashMap<>();
    for (int job = 0; job < jobs.size(); job++) {
      Row row = jobs.get(job);
      double[] sides = {times.starts[job] + 0.0, times.ends[job] + 0.0};
      for (int side = 0; side < sides.length; side++) {
        if (!nodes.containsKey(sides[side])) {
          String instant = times.scale.format(sides[side]);
          int node =
              network.node(
                  areSpelt
                      ? row.cell((side == 0 ? columns.start : columns.end).main().index)
                      : instant);
          nodes.put(sides[side], node);
          instants.set(node, instant);
        }
      }
      network.addEdge(nodes.get(sides[0]), nodes.get(sides[1]), isDirected(row), row.line());
    }
    times.inclusive.stream()
        .forEach(job -> network.edgeColumns().named(Schedule.INCLUSIVE_END).set(job, "true"));
  }

  private boolean isDirected(Row row) {
    return IntStream.range(0, row.width())
        .anyMatch(
            at ->
                layout.names.get(at).equalsIgnoreCase("type")
                    && row.cell(at).equalsIgnoreCase("directed"));
  }

  private void addColumns() {
    List<Column> numbers = new ArrayList<>();
    for (TimeColumn own : layout.columns.all) {
      if (own.name.isEmpty()) {
        continue;
      }
      Column column = network.edgeColumns().add(FormulaGuard.unguard(own.name));
      for (int job = 0; job < jobs.size(); job++) {
        column.setUnlessEmpty(job, FormulaGuard.unguard(jobs.get(job).value(own.index)));
      }
      if (layout.columns.uses(own.index)) {
        column.markAsKey();
      } else if (own.kind == ValueKind.NUMBER && own.index > layout.columns.start.main().index) {
        numbers.add(column);
      }
    }
    if (!layout.hasHeader && numbers.size() == 1) {
      network.implyWeights(numbers.get(0));
    }
  }
}
