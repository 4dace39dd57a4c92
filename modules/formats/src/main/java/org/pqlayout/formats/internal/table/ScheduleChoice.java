package org.pqlayout.formats.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.formats.ReadOptions;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.ColumnNames;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.ValueKind;

/**
 * Decides whether a table is a schedule. Nothing else does: all later steps ask the network.
 *
 * <p>The user's word counts first. Then two columns that hold the ends of edges make it a network,
 * whose times only say when. Otherwise dates or times under a start and an end make it a schedule.
 * Plain numbers could be nodes too, so they need more evidence, and a doubt is a warning.
 */
final class ScheduleChoice {
  private static final int MOST_TITLE_ROWS = 30;
  private static final int MOST_COMPARED = 40;

  /** A wider table is a matrix, and weighing up its columns would take long. */
  private static final int MOST_COLUMNS = 1000;

  final List<String> names;
  final int firstLine;
  final boolean hasHeader;

  /** Null if no columns could hold a schedule. */
  final ScheduleColumns columns;

  private final Sample body;
  private final List<TimeColumn> all;
  private final boolean isGuessed;

  private ScheduleChoice(List<Row> sample, Row first, boolean hasHeader, ReadOptions options) {
    this.hasHeader = hasHeader;
    firstLine = first.line() + (hasHeader ? 1 : 0);
    body =
        Sample.from(sample, firstLine)
            .where(row -> !hasHeader || !row.cells().equals(first.cells()));
    List<String> header = new ArrayList<>(first.cells());
    if (hasHeader && !body.rows().isEmpty() && TableStart.lacksCorner(first, body)) {
      header.add(0, "");
    }
    names = hasHeader ? withoutOurOwn(header) : EdgeColumns.numbered(body.rows());
    all =
        IntStream.range(0, names.size())
            .mapToObj(at -> new TimeColumn(at, names.get(at), body))
            .collect(Collectors.toList());
    ScheduleColumns named = isGiven(options) ? given(options) : ScheduleColumns.byNames(all, body);
    isGuessed = named == null;
    columns = named != null || isGiven(options) ? named : byValues();
  }

  /** Returns the schedule in a table, or nothing for a network, and tells the user of any doubt. */
  static Optional<ScheduleChoice> of(Source file, List<Row> sample, ReadOptions options) {
    boolean isWanted = options.table().orElse(null) == ReadOptions.Table.SCHEDULE;
    if (options.table().isPresent() && !isWanted || EdgeTable.isKonect(sample)) {
      return Optional.empty();
    }
    Optional<ScheduleChoice> found = candidate(sample, options);
    if (isWanted && found.isEmpty()) {
      throw file.error(
          "it is not clear when the jobs start and end; name those columns with --source-column and --target-column");
    }
    found = found.filter(choice -> isWanted || choice.isSchedule(file, isGiven(options)));
    found.ifPresent(choice -> file.note("a schedule, whose " + choice.columns.describe()));
    return found;
  }

  /** Tells whether a sheet has columns that are named as a schedule's are. */
  static boolean isNamedIn(List<Row> sample) {
    return candidate(sample, ReadOptions.defaults())
        .filter(choice -> !choice.isGuessed)
        .isPresent();
  }

  private static Optional<ScheduleChoice> candidate(List<Row> sample, ReadOptions options) {
    List<Row> top = Sample.from(sample, 0).rows();
    int width = Headers.usualWidth(top);
    if (width > MOST_COLUMNS) {
      return Optional.empty();
    }
    Optional<Row> first =
        top.stream().filter(row -> row.width() >= Math.max(2, width - 1)).findFirst();
    Stream<ScheduleChoice> named =
        top.stream()
            .limit(options.header().orElse(true) ? MOST_TITLE_ROWS : 0)
            .filter(
                row ->
                    row.cells().stream()
                        .anyMatch(
                            cell ->
                                TimeColumn.namesStart(cell) && !ParsedColumn.looksLikeValue(cell)))
            .filter(
                row ->
                    row.cells().stream()
                            .noneMatch(
                                cell -> ParsedColumn.kindOf(cell).orElse(null) == ValueKind.NUMBER)
                        || row == Headers.findEnds(sample))
            .filter(
                row ->
                    top.stream()
                        .filter(above -> above.line() < row.line())
                        .noneMatch(
                            above ->
                                above.width() >= width
                                    && !above.cells().contains("")
                                    && Headers.holdsValue(above)))
            .map(row -> new ScheduleChoice(sample, row, true, options))
            .filter(choice -> choice.columns != null && !choice.isGuessed);
    return named
        .findFirst()
        .or(
            () ->
                first
                    .map(
                        row ->
                            new ScheduleChoice(
                                sample,
                                row,
                                options.header().orElse(!Headers.holdsValue(row)),
                                options))
                    .filter(choice -> choice.columns != null));
  }

  private static boolean isGiven(ReadOptions options) {
    return options.sourceColumn().isPresent() || options.targetColumn().isPresent();
  }

  /** A plan that we wrote is read by the planner's columns, which may have been edited since. */
  private static List<String> withoutOurOwn(List<String> header) {
    int source = header.indexOf("Source");
    boolean isPlan =
        source > 0
            && header.get(source - 1).matches("(pq_)?crew")
            && header.contains(ResultColumns.PAGE);
    return IntStream.range(0, header.size())
        .mapToObj(
            at ->
                isPlan && at >= source - 1 && at <= header.indexOf("pq_target_order")
                    ? ""
                    : header.get(at))
        .collect(Collectors.toList());
  }

  private ScheduleColumns given(ReadOptions options) {
    ScheduleColumns usual = ScheduleColumns.byNames(all, body);
    Function<String, Integer> place = name -> Headers.column(names, name);
    int first =
        options.sourceColumn().map(place).orElse(usual == null ? -1 : usual.start.main().index);
    int last =
        options
            .targetColumn()
            .map(place)
            .orElse(
                usual == null ? -1 : (usual.end == null ? usual.length : usual.end.main()).index);
    if (first < 0 || last < 0 || first == last || all.get(first).kind == null) {
      return null;
    }
    TimeColumn second = all.get(last);
    boolean isLength =
        second.isLength() || all.get(first).holdsMoments() && second.kind == ValueKind.NUMBER;
    return new ScheduleColumns(
        all, all.get(first), isLength ? null : second, isLength ? second : null);
  }

  /** Under other names, or none, a schedule shows in two columns of moments beside one of text. */
  private ScheduleColumns byValues() {
    List<TimeColumn> moments =
        all.stream()
            .filter(column -> column.holdsMoments() && !column.name.isEmpty())
            .collect(Collectors.toList());
    boolean fits =
        moments.size() == 2
            && moments.get(0).kind == moments.get(1).kind
            && all.stream().anyMatch(column -> column.kind == null && !column.cells.isEmpty())
            && ScheduleColumns.backwardShare(body, moments.get(0), moments.get(1))
                <= (moments.get(0).kind == ValueKind.TIME ? 0.5 : 0);
    return fits ? new ScheduleColumns(all, moments.get(0), moments.get(1), null) : null;
  }

  private boolean isSchedule(Source file, boolean isGiven) {
    TimeColumn first = columns.start.main();
    boolean hasJobs = has(ColumnNames::isAboutJobs);
    boolean hasHints = hasJobs || has(ColumnNames::isPriority) || has(ColumnNames::isTitle);
    List<EndNames> pairs = EndNames.in(names);
    if (pairs.stream().anyMatch(pair -> pair.isPlain() && columns.uses(pair.source))
        && (!hasHints || !first.isStart() || !first.holdsMoments())) {
      return false;
    }
    if (!isGiven && hasEndsOfEdges(file, pairs, hasJobs)) {
      return false;
    }
    if (first.holdsMoments()) {
      if (isGuessed) {
        file.warn(
            "two columns of dates or times make this a schedule; if it is a network, say --table edges");
      }
      return isGuessed || first.isStart() || first.isEnd() || hasHints;
    }
    if (first.name.matches("(?i).*(node|vertex|id)\\b.*") || !first.isPlainStart() && !hasJobs) {
      return false;
    }
    if (first.kind == null) {
      // Unreadable dates are to be reported, not taken for the names of places.
      return hasJobs
          && first.isPlainStart()
          && first.cells.stream().allMatch(cell -> cell.matches(".*\\d.*"));
    }
    return hasJobs || first.speaksOfTime || columns.end == null || areNumbersTimes(file, hasHints);
  }

  private boolean hasEndsOfEdges(Source file, List<EndNames> pairs, boolean hasJobs) {
    for (EndNames pair : pairs) {
      TimeColumn source = all.get(pair.source);
      boolean isOtherTime =
          source.holdsMoments()
              || source.kind != null && source.isPlainStart() && (hasJobs || source.speaksOfTime);
      if (!columns.uses(pair.source)
          && !source.cells.isEmpty()
          && (pair.isPlain() && !source.holdsMoments() || !hasJobs && !isOtherTime)) {
        if (hasJobs && !isGuessed) {
          file.warn(
              "it is read as a network; if its " + columns.describe() + ", say --table schedule");
        }
        return true;
      }
    }
    List<TimeColumn> others =
        all.stream()
            .filter(
                column ->
                    !columns.uses(column.index) && !column.holdsMoments() && !column.name.isEmpty())
            .limit(MOST_COMPARED)
            .collect(Collectors.toList());
    if (hasJobs || has(ColumnNames::isTitle) || has(ColumnNames::isPriority)) {
      return false;
    }
    others.removeIf(column -> new Evidence(body, column.index, column.name).namesRows());
    boolean isLedByTwo = others.size() > 1 && others.get(1).index < columns.start.main().index;
    return isLedByTwo
        && (isGuessed || !Collections.disjoint(others.get(0).cells, others.get(1).cells));
  }

  /** Numbered nodes under "start" and "end" seldom all run upwards, but they may. */
  private boolean areNumbersTimes(Source file, boolean hasHints) {
    if (ScheduleColumns.backwardShare(body, columns.start.main(), columns.end.main()) > 0) {
      return false;
    }
    boolean areTimes =
        hasHints
            && all.stream()
                .noneMatch(
                    column ->
                        ColumnNames.isAmount(column.name)
                            && !ColumnNames.isPriority(column.name)
                            && !column.isPlainLength());
    file.warn(
        "the numbers in "
            + columns.start.describe()
            + " and "
            + columns.end.describe()
            + (areTimes
                ? " are read as times; if they are nodes, say --table edges"
                : " are read as nodes; if they are times, say --table schedule"));
    return areTimes;
  }

  private boolean has(Predicate<String> name) {
    return names.stream().anyMatch(name);
  }
}
