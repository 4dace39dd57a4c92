package org.pqlayout.formats.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.UnreadableValueException;
import org.pqlayout.weights.shared.values.ValueKind;

/** The columns that say when the jobs of a table start and end. Those that it lacks are null. */
final class ScheduleColumns {
  /** A column of dates or numbers, one of times of day, or both. */
  static final class Side {
    final TimeColumn day;
    final TimeColumn clock;

    private Side(TimeColumn day, TimeColumn clock) {
      this.day = day;
      this.clock = clock;
    }

    Stream<TimeColumn> columns() {
      return Stream.of(day, clock).filter(Objects::nonNull);
    }

    TimeColumn main() {
      return clock != null ? clock : day;
    }

    String describe() {
      return columns()
          .map(column -> Words.quote(column.name))
          .collect(Collectors.joining(" with "));
    }
  }

  final List<TimeColumn> all;
  final Side start;
  final Side end;
  final TimeColumn length;

  /** Takes a start and either an end or a length, and adds the columns that complete them. */
  ScheduleColumns(List<TimeColumn> all, TimeColumn first, TimeColumn last, TimeColumn length) {
    this.all = all;
    this.length = length;
    end = last == null ? null : side(last, first);
    Side own = side(first, last);
    start = own.day != null ? own : new Side(sharedDay(), own.clock);
  }

  /** Returns the columns that their names point to, or null. */
  static ScheduleColumns byNames(List<TimeColumn> all, Sample body) {
    List<List<TimeColumn>> pairs = new ArrayList<>();
    for (TimeColumn first : all) {
      all.stream()
          .filter(last -> first.isStart() && last.isEnd() && fit(first, last))
          .forEach(last -> pairs.add(List.of(first, last)));
    }
    List<TimeColumn> pair =
        pairs.stream()
            .min(
                Comparator.<List<TimeColumn>, Boolean>comparing(two -> !two.get(0).holdsMoments())
                    .thenComparing(two -> two.get(0).kind == null)
                    .thenComparing(two -> !two.get(0).isPlainStart())
                    .thenComparing(two -> !two.get(0).stem.equals(two.get(1).stem))
                    .thenComparing(two -> -two.get(0).cells.size() - two.get(1).cells.size())
                    .thenComparing(two -> !two.get(0).stem.isEmpty())
                    .thenComparingInt(two -> two.get(0).startRank + two.get(1).endRank))
            .orElse(null);
    ScheduleColumns lasting = byLength(all);
    if (pair == null
        || lasting != null
            && lasting.length.isPlainLength()
            && (pair.get(1).isLooseEnd() || pair.get(0).kind == null)) {
      return lasting;
    }
    boolean isTrip = pair.get(0).isArrival() && backwardShare(body, pair.get(0), pair.get(1)) > 0.5;
    return new ScheduleColumns(all, pair.get(isTrip ? 1 : 0), pair.get(isTrip ? 0 : 1), null);
  }

  private static boolean fit(TimeColumn first, TimeColumn last) {
    return !first.cells.isEmpty()
        && !last.cells.isEmpty()
        && (first.holdsMoments()
            ? last.holdsMoments()
                || last.kind == null && !last.isLooseEnd() && first.stem.equals(last.stem)
            : first.kind == last.kind && first.stem.equals(last.stem));
  }

  private static ScheduleColumns byLength(List<TimeColumn> all) {
    Optional<TimeColumn> length =
        all.stream()
            .filter(TimeColumn::isLength)
            .min(Comparator.comparingInt(column -> column.lengthRank));
    return length
        .flatMap(
            lasts ->
                all.stream()
                    .filter(column -> column != lasts && column.kind != null)
                    .filter(
                        column ->
                            column.isStart()
                                    && (column.isPlainStart()
                                        || column.isArrival()
                                        || column.holdsMoments())
                                || lasts.isPlainLength()
                                    && column.holdsMoments()
                                    && column.stem.isEmpty()
                                    && !column.isEnd())
                    .min(
                        Comparator.<TimeColumn>comparingInt(column -> column.startRank)
                            .thenComparing(column -> column.kind != ValueKind.TIME))
                    .map(first -> new ScheduleColumns(all, first, null, lasts)))
        .orElse(null);
  }

  /** Returns the share of the rows whose second cell is before their first; 0 if unreadable. */
  static double backwardShare(Sample body, TimeColumn first, TimeColumn last) {
    List<String> cells =
        body.rows().stream()
            .map(row -> List.of(row.cell(first.index), row.cell(last.index)))
            .filter(two -> two.stream().allMatch(ParsedColumn::looksLikeValue))
            .flatMap(List::stream)
            .collect(Collectors.toList());
    double least = Double.NaN;
    for (DateOrder order : List.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)) {
      try {
        ParsedColumn values = ParsedColumn.parse(cells, DecimalMark.AUTO, order);
        double share =
            IntStream.range(0, cells.size() / 2)
                .map(row -> values.value(2 * row) > values.value(2 * row + 1) ? 1 : 0)
                .average()
                .orElse(0);
        least = least < share ? least : share;
      } catch (UnreadableValueException unreadable) {
        // The reading of all rows names the cell.
      }
    }
    return Double.isNaN(least) ? 0 : least;
  }

  /** Joins "Start Date" and "Start Time", whichever of them was found. */
  private Side side(TimeColumn found, TimeColumn opposite) {
    boolean isClock = found.kind == ValueKind.TIME;
    TimeColumn partner =
        all.stream()
            .filter(
                other ->
                    other != found
                        && other != opposite
                        && other != length
                        && other.stem.equals(found.stem))
            .filter(
                other ->
                    (found.isStart() || found.isEnd())
                        && other.startRank == found.startRank
                        && other.endRank == found.endRank)
            .filter(
                other ->
                    isClock
                        ? other.kind == ValueKind.DATE || other.namesDays()
                        : found.kind == ValueKind.DATE && other.kind == ValueKind.TIME)
            .findFirst()
            .orElse(null);
    return isClock ? new Side(partner, found) : new Side(found, partner);
  }

  private TimeColumn sharedDay() {
    return all.stream()
        .filter(
            column ->
                (column.namesDays() || column.kind == ValueKind.DATE && column.stem.isEmpty())
                    && !column.isEnd()
                    && column != length)
        .filter(column -> column.isPlainStart() || !column.isStart())
        .min(
            Comparator.<TimeColumn, Boolean>comparing(column -> !column.namesDays())
                .thenComparing(column -> column.kind != ValueKind.DATE))
        .orElse(null);
  }

  Stream<TimeColumn> used() {
    return Stream.concat(start.columns(), end == null ? Stream.of(length) : end.columns());
  }

  boolean uses(int index) {
    return used().anyMatch(column -> column.index == index);
  }

  String describe() {
    return end == null
        ? "jobs start at " + start.describe() + " and last for " + Words.quote(length.name)
        : "jobs run from " + start.describe() + " to " + end.describe();
  }
}
