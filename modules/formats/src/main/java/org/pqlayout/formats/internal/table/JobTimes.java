package org.pqlayout.formats.internal.table;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.messages.UserException;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.TimeScale;
import org.pqlayout.weights.shared.values.UnreadableValueException;
import org.pqlayout.weights.shared.values.ValueKind;

/** The instants at which the jobs of a table start and end. */
final class JobTimes {
  private static final Pattern DAY_NUMBER =
      Pattern.compile("(?i)(?:day|tag|jour|d[ií]a)? ?(\\d{1,3})");
  private static final Pattern COMPACT_DATE =
      Pattern.compile("((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)");

  private static final double NOON = 12 * 3600;
  private static final double ONE_PM = 13 * 3600;

  final double[] starts;
  final double[] ends;
  final TimeScale scale;

  /** The jobs whose stated end was their last day. */
  final BitSet inclusive = new BitSet();

  private final Source file;
  private final List<Row> rows;
  private final ScheduleColumns columns;
  private final LayoutSettings settings;
  private ValueKind kind = ValueKind.TIME;

  JobTimes(
      Source file,
      List<Row> rows,
      ScheduleColumns columns,
      LayoutSettings settings,
      boolean isEndInclusive) {
    this.file = file;
    this.rows = rows;
    this.columns = columns;
    this.settings = settings;
    starts = new double[rows.size()];
    ends = new double[rows.size()];
    double[] days = days();
    double[] clocks = clocks(columns.start);
    for (int job = 0; job < starts.length; job++) {
      double day = columns.start.day == null ? 0 : days[2 * job];
      boolean isAllDay =
          columns.start.day != null
              && Double.isNaN(clocks[job])
              && (columns.start.clock == null || columns.end != null && columns.end.day != null);
      starts[job] = required(isAllDay ? day : midnight(day) + clocks[job], job, "start");
    }
    if (columns.end == null) {
      addLengths();
    } else {
      readEnds(days);
    }
    if (isEndInclusive) {
      includeEnds();
    }
    scale = scaleOfAll();
  }

  private TimeScale scaleOfAll() {
    return TimeScale.of(
        kind, DoubleStream.concat(Arrays.stream(starts), Arrays.stream(ends)).toArray());
  }

  private static double midnight(double instant) {
    return Math.floor(instant / TimeScale.DAY) * TimeScale.DAY;
  }

  /** Returns each job's first and last day in turn. One format must fit both columns. */
  private double[] days() {
    TimeColumn[] sides = {columns.start.day, columns.end == null ? null : columns.end.day};
    if (sides[0] == null && sides[1] == null) {
      return new double[2 * rows.size()];
    }
    IntFunction<String> cells =
        at -> sides[at % 2] == null ? "" : rows.get(at / 2).value(sides[at % 2].index);
    List<String> texts =
        IntStream.range(0, 2 * rows.size()).mapToObj(cells).collect(Collectors.toList());
    if (texts.stream().allMatch(text -> text.isEmpty() || COMPACT_DATE.matcher(text).matches())) {
      texts.replaceAll(text -> COMPACT_DATE.matcher(text).replaceAll("$1-$2-$3"));
    } else if (columns.start.clock != null && sides[0] != null && sides[0].kind != ValueKind.DATE) {
      return IntStream.range(0, texts.size())
          .mapToDouble(at -> dayWithoutDate(texts.get(at), at / 2))
          .toArray();
    }
    ParsedColumn values = parse(texts, at -> at / 2, at -> sides[at % 2]);
    kind = values.kind();
    return IntStream.range(0, texts.size()).mapToDouble(values::value).toArray();
  }

  /** Monday, and day 1, begin at 0. */
  private double dayWithoutDate(String cell, int job) {
    Matcher number = DAY_NUMBER.matcher(cell);
    if (cell.isEmpty() || number.matches()) {
      return cell.isEmpty() ? Double.NaN : (Integer.parseInt(number.group(1)) - 1) * TimeScale.DAY;
    }
    return Arrays.stream(DayOfWeek.values())
        .filter(
            day -> cell.length() > 1 && day.name().regionMatches(true, 0, cell, 0, cell.length()))
        .mapToDouble(day -> day.ordinal() * TimeScale.DAY)
        .findFirst()
        .orElseThrow(
            () ->
                error(
                    job,
                    Words.quote(cell)
                        + " is not one day; write a date with its year, a weekday or a day's number"));
  }

  private double[] clocks(ScheduleColumns.Side side) {
    ParsedColumn values =
        side.clock == null ? null : parse(cells(side.clock), job -> job, job -> side.clock);
    return IntStream.range(0, rows.size())
        .mapToDouble(job -> values == null ? Double.NaN : values.value(job))
        .toArray();
  }

  private void readEnds(double[] days) {
    double[] clocks = clocks(columns.end);
    List<Integer> overnight = new ArrayList<>();
    for (int job = 0; job < ends.length; job++) {
      double day = columns.end.day == null ? Double.NaN : days[2 * job + 1];
      if (Double.isNaN(day)) {
        // A timetable's 25:00 counts from the day of its start's column, or from the first day.
        ends[job] = (columns.start.day == null ? 0 : midnight(days[2 * job])) + clocks[job];
        if (ends[job] < starts[job]) {
          ends[job] += TimeScale.DAY;
          overnight.add(job);
        }
      } else {
        ends[job] = Double.isNaN(clocks[job]) ? day : midnight(day) + clocks[job];
      }
      if (required(ends[job], job, "end") < starts[job]) {
        throw error(
            job,
            "the job ends at "
                + kind.format(ends[job])
                + ", before its start at "
                + kind.format(starts[job])
                + "; correct it, or say --table edges if this is a network");
      }
    }
    warnOfHalfDays(overnight);
    if (!overnight.isEmpty()) {
      file.note(
          Words.count(
                  overnight.size(), "job passes midnight, and ends", "jobs pass midnight, and end")
              + " on the next day: "
              + Words.list(overnight, job -> "line " + rows.get(job).line()));
    }
  }

  /** From 11:00 to 1:00 is more likely two hours than fourteen. */
  private void warnOfHalfDays(List<Integer> overnight) {
    List<Integer> doubtful = new ArrayList<>(overnight);
    doubtful.removeIf(
        job ->
            starts[job] - midnight(starts[job]) >= ONE_PM
                || ends[job] - starts[job] <= NOON
                || ends[job] % TimeScale.DAY == 0);
    if (!doubtful.isEmpty()) {
      file.warn(
          "the jobs on "
              + Words.list(doubtful, job -> "line " + rows.get(job).line())
              + " last over twelve hours; if they end after noon, add PM");
    }
  }

  private void addLengths() {
    List<String> cells = cells(columns.length);
    Map<String, Double> known = new HashMap<>();
    double[] seconds =
        cells.stream()
            .mapToDouble(cell -> known.computeIfAbsent(cell, Durations::seconds))
            .toArray();
    ParsedColumn plain =
        parse(
            IntStream.range(0, seconds.length)
                .mapToObj(job -> Double.isNaN(seconds[job]) ? cells.get(job) : "")
                .collect(Collectors.toList()),
            job -> job,
            job -> columns.length);
    double unit = kind == ValueKind.NUMBER || plain.kind() == ValueKind.TIME ? 1 : unitOf(plain);
    for (int job = 0; job < ends.length; job++) {
      double named = kind == ValueKind.NUMBER ? inUnitOfStarts(seconds[job]) : seconds[job];
      double length =
          required(Double.isNaN(seconds[job]) ? unit * plain.value(job) : named, job, "duration");
      if (length < 0) {
        throw error(job, "the duration is negative; correct it");
      }
      // Decimal sums let a job of 0.2 that starts at 0.1 end where one starts at 0.3.
      double sum = BigDecimal.valueOf(starts[job]).add(BigDecimal.valueOf(length)).doubleValue();
      ends[job] = kind == ValueKind.NUMBER ? sum : Math.round(sum * 1000) / 1000.0;
    }
  }

  private double inUnitOfStarts(double seconds) {
    double unit = Durations.unitIn(columns.start.main().name);
    return seconds / (Double.isNaN(unit) ? TimeScale.DAY : unit);
  }

  private double unitOf(ParsedColumn plain) {
    double named = Durations.unitIn(columns.length.name);
    OptionalDouble longest =
        IntStream.range(0, ends.length)
            .filter(job -> !plain.isEmpty(job))
            .mapToDouble(plain::value)
            .max();
    if (!Double.isNaN(named) || longest.isEmpty()) {
      return named;
    }
    if (TimeScale.of(kind, starts) == TimeScale.DATE) {
      file.note("the durations count calendar days");
      return TimeScale.DAY;
    }
    String unit = Durations.likelyUnit(longest.getAsDouble());
    file.warn(
        "the durations are read as "
            + unit
            + "; for another unit, name it in the header, as in \"Duration (days)\"");
    return Durations.unitIn(unit);
  }

  private void includeEnds() {
    TimeScale stated = scaleOfAll();
    for (int job = 0; columns.end != null && columns.end.day != null && job < ends.length; job++) {
      Row row = rows.get(job);
      if (stated.countsDays()
          || ends[job] % TimeScale.DAY == 0
              && columns.end.columns().noneMatch(column -> row.cell(column.index).contains(":"))) {
        ends[job] += stated.day();
        inclusive.set(job);
      }
    }
    if (inclusive.isEmpty()) {
      file.warn("--inclusive-end has no effect, because no job's end is given as a day");
    }
  }

  private List<String> cells(TimeColumn column) {
    return rows.stream().map(row -> row.value(column.index)).collect(Collectors.toList());
  }

  private ParsedColumn parse(
      List<String> cells, IntUnaryOperator jobAt, IntFunction<TimeColumn> columnAt) {
    try {
      ParsedColumn values = ParsedColumn.parse(cells, settings.decimalMark(), settings.dateOrder());
      values.doubt().ifPresent(file::warn);
      return values;
    } catch (UnreadableValueException fault) {
      throw new BadInputException(
              "In the column "
                  + Words.quote(columnAt.apply(fault.index()).name)
                  + ", line "
                  + rows.get(jobAt.applyAsInt(fault.index())).line()
                  + ": "
                  + fault.getMessage(),
              fault.setting().orElse(null))
          .causedBy(fault);
    }
  }

  private double required(double value, int job, String what) {
    if (!Double.isFinite(value)) {
      throw error(job, "the job has no " + what + "; fill it in or remove the row");
    }
    return value;
  }

  private UserException error(int job, String message) {
    return file.error(rows.get(job).line(), message);
  }
}
