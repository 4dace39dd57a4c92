package org.pqlayout.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pqlayout.weights.shared.ColumnNames;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.ValueKind;

/** What the name and the first cells of a column say about it as a job's start, end or length. */
final class TimeColumn {
  /** In each list, the words that say it most plainly come first. */
  private static final List<String> STARTS =
      words(
          "start starts begin begins beginning started starting beginn anfang début debut inicio início comienzo inizio"
              + " from von checkin in arrival arrive arrives pickup open opens opened release created");

  private static final List<String> ENDS =
      words(
          "end ends finish finishes stop ended ending finished  ende fertig fin fim fine término until till to bis checkout out"
              + " departure depart departs dropoff return close closes due deadline completion completed closed resolved");
  private static final List<String> LENGTHS =
      words(
          "duration dauer durée duree duración duracion duração durata burst length days weeks minutes mins hours");
  private static final Set<String> WHEN =
      Set.copyOf(
          words(
              "date time datetime timestamp day weekday week month year hour minute min sec ms period slot dt ts utc"
                  + " datum zeit tag uhrzeit termin heure jour fecha hora data"));
  private static final Set<String> FILLERS = Set.copyOf(words("at on of de di custom field"));
  private static final Pattern GLUED =
      Pattern.compile("(?<=start|end|begin|finish|due|anfangs)(?=date|time|datum|zeit|termin)");
  private static final int NOT_NAMED = Integer.MAX_VALUE;

  final int index;
  final String name;

  /** What most cells that are not text stand for, or null if all are text. */
  final ValueKind kind;

  final int startRank;
  final int endRank;
  final int lengthRank;

  /** What the name says besides the side and the time: "actual" in "Actual Start Date". */
  final String stem;

  /** Whether a word of the name is one such as date, time or day. */
  final boolean speaksOfTime;

  final List<String> cells;

  TimeColumn(int index, String name, Sample body) {
    this.index = index;
    this.name = name;
    cells = body.column(index);
    List<String> words =
        ColumnNames.words(name).stream()
            .flatMap(GLUED::splitAsStream)
            .collect(Collectors.toCollection(ArrayList::new));
    startRank = rank(STARTS, words);
    endRank =
        startRank == NOT_NAMED || rank(ENDS, words) < ENDS.indexOf("until")
            ? rank(ENDS, words)
            : NOT_NAMED;
    lengthRank = rank(LENGTHS, words);
    speaksOfTime = words.stream().anyMatch(WHEN::contains);
    words.removeIf(
        word ->
            STARTS.contains(word)
                || ENDS.contains(word)
                || WHEN.contains(word)
                || FILLERS.contains(word));
    stem = String.join(" ", words);
    Map<ValueKind, Integer> counts = new TreeMap<>();
    cells.forEach(
        cell -> ParsedColumn.kindOf(cell).ifPresent(one -> counts.merge(one, 1, Integer::sum)));
    kind =
        counts.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .filter(
                most -> most.getKey() != ValueKind.NUMBER || 2 * most.getValue() >= cells.size())
            .map(Map.Entry::getKey)
            .orElse(null);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  private static int rank(List<String> known, List<String> words) {
    return words.stream().mapToInt(known::indexOf).filter(at -> at >= 0).min().orElse(NOT_NAMED);
  }

  /** Tells, by the name alone, whether a column could hold starts. */
  static boolean namesStart(String name) {
    return new TimeColumn(0, name, new Sample(List.of())).isStart();
  }

  boolean isStart() {
    return startRank != NOT_NAMED && endRank == NOT_NAMED;
  }

  boolean isEnd() {
    return endRank != NOT_NAMED;
  }

  /** Tells whether the name is "start" or a word just like it, and not one such as "from". */
  boolean isPlainStart() {
    return startRank < STARTS.indexOf("from");
  }

  /** Tells whether it is an arrival, which starts a stay but ends a trip. */
  boolean isArrival() {
    return isStart() && STARTS.get(startRank).startsWith("arriv");
  }

  /** Tells whether the name is one such as "deadline", which says less than a duration does. */
  boolean isLooseEnd() {
    return endRank >= ENDS.indexOf("deadline");
  }

  boolean isLength() {
    return lengthRank != NOT_NAMED
        && !isStart()
        && !isEnd()
        && kind != ValueKind.DATE
        && cells.stream().anyMatch(Durations::isOne);
  }

  /** Tells whether the name is "duration" or a word just like it, and not one such as "hours". */
  boolean isPlainLength() {
    return lengthRank < LENGTHS.indexOf("length");
  }

  boolean holdsMoments() {
    return kind == ValueKind.DATE || kind == ValueKind.TIME;
  }

  /** Tells whether it could say on which day a time of day lies. */
  boolean namesDays() {
    return kind == null && !cells.isEmpty() && name.matches("(?i)(week)?days")
        || !cells.isEmpty()
            && kind != ValueKind.TIME
            && name.matches(
                "(?i)(.*[ _])?(date|(week)?day|datum|tag|jour|fecha)|day.?of.?(the.?)?week");
  }
}
