package org.pqlayout.formats.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.ReadOptions;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.ColumnNames;
import org.pqlayout.weights.shared.messages.UserException;

/**
 * Decides which two columns of a table hold the ends of its edges. The evidence, strongest first:
 *
 * <ol>
 *   <li>The user names them.
 *   <li>Their names pair, and no other two columns have as good a claim.
 *   <li>Their values overlap, once keys, amounts and flags are set aside. Whole numbers also
 *       overlap by chance, so they must come first too.
 *   <li>No other two columns can be ends. That gets a warning, since nothing confirms it.
 * </ol>
 *
 * <p>Where the evidence does not decide, the error names the flags that will.
 */
final class EndChoice {
  /** The ends stand among the first columns, and each two of those are compared. */
  private static final int MOST_COMPARED = 64;

  /** An overlap of whole numbers that is too large for chance. */
  private static final double STRONG = 0.5;

  /** From so many rows on, the first ends of a list seldom count up by chance. */
  private static final int LONG_RUN = 8;

  private final Source file;
  private final List<String> names;
  private final Sample body;
  private final boolean hasHeader;

  /** The columns that may hold ends, from left to right. */
  private final List<Evidence> possible = new ArrayList<>();

  private int filledColumns;

  /** Two columns, by their numbers from 0. */
  static final class Ends {
    final int source;
    final int target;

    Ends(int source, int target) {
      this.source = source;
      this.target = target;
    }
  }

  EndChoice(Source file, List<String> names, Sample body, boolean hasHeader) {
    this.file = file;
    this.names = names;
    this.body = body;
    this.hasHeader = hasHeader;
  }

  Ends choose(ReadOptions options) {
    int source = options.sourceColumn().map(this::given).orElse(-1);
    int target = options.targetColumn().map(this::given).orElse(-1);
    if (source >= 0 && source == target) {
      throw file.error("source and target are one column; give both flags that name them");
    }
    if (source >= 0 && target >= 0) {
      return new Ends(source, target);
    }
    List<EndNames> pairs = hasHeader ? EndNames.in(names) : List.of();
    if (source >= 0 || target >= 0) {
      int other = partner(Math.max(source, target), pairs);
      return noted(source >= 0 ? new Ends(source, other) : new Ends(other, target));
    }
    Optional<EndNames> plain = plainPair(pairs);
    if (plain.isPresent()) {
      return new Ends(plain.get().source, plain.get().target);
    }
    findPossible();
    return byNames(pairs).orElseGet(this::byValues);
  }

  /** Tells whether a column before the ends only numbers the rows, or dates their amounts. */
  boolean isKey(int column) {
    Evidence evidence = evidence(column);
    // R and pandas give these names to row numbers that they read back.
    return evidence.isRunningNumber()
        || isDateOfRow(evidence)
        || column == 0
            && evidence.isDistinct()
            && Headers.plain(evidence.name).matches("x|rn|level0");
  }

  private boolean isDateOfRow(Evidence first) {
    boolean isDate =
        hasHeader
            ? Headers.plain(first.name).matches("date|day|year|timestamp")
            : first.kind == Evidence.Kind.MOMENT;
    Evidence last = evidence(names.size() - 1);
    return isDate && last.kind == Evidence.Kind.NUMBER && last.column > first.column + 2;
  }

  private int given(String wanted) {
    int column = Headers.column(names, wanted);
    if (column < 0) {
      throw file.error(
          "no column " + Words.quote(wanted) + "; it has " + Words.list(names, Words::quote));
    }
    return column;
  }

  private Evidence evidence(int column) {
    return new Evidence(body, column, names.get(column));
  }

  private int partner(int known, List<EndNames> pairs) {
    for (EndNames pair : pairs) {
      if (pair.has(known)) {
        return pair.source + pair.target - known;
      }
    }
    findPossible();
    Evidence end = evidence(known);
    possible.removeIf(other -> other.column == known || other.namesRows() && possible.size() > 2);
    if (possible.size() > 1) {
      possible.removeIf(other -> other.overlap(end) == 0);
    }
    if (possible.size() != 1) {
      throw undecided();
    }
    return possible.get(0).column;
  }

  /** Beside two columns of places, "from" and "to" over dates only say when. */
  private Optional<EndNames> plainPair(List<EndNames> pairs) {
    return pairs.stream().filter(EndNames::isPlain).min(Comparator.comparing(this::holdsMoments));
  }

  private boolean holdsMoments(EndNames pair) {
    return evidence(pair.source).kind == Evidence.Kind.MOMENT;
  }

  private void findPossible() {
    List<Evidence> filled =
        IntStream.range(0, Math.min(names.size(), MOST_COMPARED))
            .filter(column -> !body.column(column).isEmpty())
            .mapToObj(this::evidence)
            .collect(Collectors.toList());
    filledColumns = filled.size();
    boolean startOverlaps = filled.size() > 1 && filled.get(0).overlap(filled.get(1)) > 0;
    for (Evidence each : filled) {
      boolean isLeading = possible.size() < 2;
      boolean isLoneMoment =
          each.kind == Evidence.Kind.MOMENT
              && filled.stream()
                  .noneMatch(
                      other ->
                          other != each && (other.kind == each.kind || other.overlap(each) > 0));
      boolean isMeasure = each.isAmount() || each.holdsFractions() && !(isLeading && startOverlaps);
      if (filled.size() == 2 && !hasHeader
          || !isLoneMoment && !isMeasure && (isLeading || !each.looksLikeAttribute())) {
        possible.add(each);
      }
    }
  }

  private Optional<Ends> byNames(List<EndNames> all) {
    List<EndNames> pairs = all.stream().filter(this::canHoldEnds).collect(Collectors.toList());
    if (!pairs.stream().allMatch(this::holdsMoments)) {
      pairs.removeIf(this::holdsMoments);
    }
    if (pairs.isEmpty()) {
      return Optional.empty();
    }
    // Columns about the ends, such as sex1 and sex2, follow the ends themselves.
    EndNames pair =
        Collections.min(pairs, Comparator.comparingInt(each -> Math.min(each.source, each.target)));
    int start = Math.min(pair.source, pair.target);
    boolean holdsText = evidence(start).kind == Evidence.Kind.TEXT;
    boolean isContested =
        pairs.stream()
                .anyMatch(other -> other != pair && other.stem.isEmpty() && !pair.stem.isEmpty())
            || overlapping().stream()
                .filter(
                    two ->
                        two.stream()
                            .noneMatch(
                                each ->
                                    pair.has(each.column)
                                        || each.namesRows()
                                        || each.isRunningNumber()))
                .anyMatch(two -> two.get(1).column < start || !holdsText && areText(two));
    if (isContested || !holdsText && !pair.stem.isEmpty() && hasRivalBeside(pair)) {
      throw undecided();
    }
    Ends ends = new Ends(pair.source, pair.target);
    return Optional.of(pair.isUsual() ? ends : noted(ends));
  }

  /** Numbers such as t1 and t2 that share no value are ends only if no other columns can be. */
  private boolean hasRivalBeside(EndNames pair) {
    List<Evidence> others =
        possible.stream()
            .filter(each -> !pair.has(each.column) && !each.namesRows() && !each.isRunningNumber())
            .collect(Collectors.toList());
    return !holdsMoments(pair)
        && evidence(pair.source).overlap(evidence(pair.target)) == 0
        && others.size() > 1
        && (others.get(1).column < pair.source || others.get(0).overlap(others.get(1)) >= STRONG);
  }

  private boolean canHoldEnds(EndNames pair) {
    Evidence source = evidence(pair.source);
    Evidence target = evidence(pair.target);
    boolean areAlike = source.kind == target.kind || source.overlap(target) > 0;
    boolean areAmounts =
        source.kind == Evidence.Kind.NUMBER
            && (source.isAmount() || source.holdsFractions() || target.holdsFractions());
    return pair.isUsual() || !areAmounts && (areAlike || pair.stem.isEmpty());
  }

  private Ends byValues() {
    int columnCount = filledColumns;
    while (possible.size() > 2 && startsWithKey(isListOfEdges(columnCount))) {
      possible.remove(0);
      columnCount--;
    }
    if (possible.size() < 2) {
      throw undecided();
    }
    List<Evidence> leading = List.copyOf(possible.subList(0, 2));
    double overlap = leading.get(0).overlap(leading.get(1));
    List<List<Evidence>> rivals = overlapping();
    rivals.remove(leading);
    boolean thirdIsWeight = isListOfEdges(columnCount);
    boolean isBareList = thirdIsWeight && columnCount == filledColumns;
    rivals.removeIf(two -> !areText(two) && isChance(two, leading, thirdIsWeight));
    if (rivals.isEmpty()
        && (overlap > 0
            || isBareList && !hasHeader && leading.get(0).kind == leading.get(1).kind)) {
      return noted(ends(leading));
    }
    if (overlap == 0 && rivals.size() == 1 && areText(rivals.get(0))) {
      return noted(ends(rivals.get(0)));
    }
    if (!rivals.isEmpty() || !(isBareList && !hasHeader || areAllThatIsLeft(leading))) {
      throw undecided();
    }
    file.warn(
        describe(ends(leading))
            + " only because no other columns fit; check that, or give --source-column and --target-column");
    return ends(leading);
  }

  /**
   * Tells whether so many columns have the form of most edge lists: two ends, and maybe a value.
   */
  private boolean isListOfEdges(int columnCount) {
    int last = possible.get(1).column + 1;
    return columnCount == 2
        || columnCount == 3 && last < names.size() && evidence(last).kind != Evidence.Kind.TEXT;
  }

  /** The first ends of a path or a tree count up too, but they recur as second ends. */
  private boolean startsWithKey(boolean isBareList) {
    Evidence first = possible.get(0);
    double asEnd = first.overlap(possible.get(1));
    double asKey = possible.get(1).overlap(possible.get(2));
    if (first.namesRows()) {
      return true;
    }
    if (!first.isRunningNumber()) {
      return ColumnNames.isCode(first.name) && first.isDistinct() && asEnd == 0 && asKey > 0;
    }
    boolean isLong = body.rows().size() >= LONG_RUN;
    if (possible.get(1).kind != Evidence.Kind.NUMBER || asKey > asEnd && asKey >= STRONG) {
      return true;
    }
    if (asEnd >= STRONG || isBareList && !isLong) {
      return false;
    }
    if (isBareList || asKey == 0 || !isLong && asKey < asEnd) {
      throw undecided();
    }
    return true;
  }

  /** Small whole numbers meet by chance, so they must outdo the first two columns to count. */
  private boolean isChance(List<Evidence> two, List<Evidence> leading, boolean thirdIsWeight) {
    double rival = two.get(0).overlap(two.get(1));
    double own = leading.get(0).overlap(leading.get(1));
    boolean areApart = possible.indexOf(two.get(1)) - possible.indexOf(two.get(0)) > 1;
    if (areApart && (thirdIsWeight || !hasHeader) || own > 0 && areText(leading)) {
      return true;
    }
    return thirdIsWeight ? own > 0 || rival < STRONG : rival < Math.min(own, STRONG);
  }

  /** The two sides of a two-mode network share no ids. Nor do the columns of a node table. */
  private boolean areAllThatIsLeft(List<Evidence> two) {
    boolean describesNodes =
        two.stream()
            .anyMatch(
                each -> each.namesRows() || each.isRunningNumber() || Headers.isLabel(each.name));
    if (describesNodes || two.get(0).kind != two.get(1).kind) {
      return false;
    }
    return areText(two)
        ? possible.stream().skip(2).noneMatch(other -> other.kind == Evidence.Kind.TEXT)
        : two.get(1).column == 1 && (possible.size() == 2 || !hasHeader);
  }

  private List<List<Evidence>> overlapping() {
    List<List<Evidence>> pairs = new ArrayList<>();
    for (int second = 1; second < possible.size(); second++) {
      for (Evidence first : possible.subList(0, second)) {
        if (first.overlap(possible.get(second)) > 0) {
          pairs.add(List.of(first, possible.get(second)));
        }
      }
    }
    return pairs;
  }

  private static boolean areText(List<Evidence> two) {
    return two.stream().allMatch(each -> each.kind == Evidence.Kind.TEXT);
  }

  private static Ends ends(List<Evidence> two) {
    return new Ends(two.get(0).column, two.get(1).column);
  }

  private Ends noted(Ends ends) {
    file.note(describe(ends) + "; --source-column and --target-column choose others");
    return ends;
  }

  private String describe(Ends ends) {
    return hasHeader
        ? "edges run from column "
            + Words.quote(names.get(ends.source))
            + " to "
            + Words.quote(names.get(ends.target))
        : "no header; edges run from column "
            + (ends.source + 1)
            + " to column "
            + (ends.target + 1);
  }

  private UserException undecided() {
    return file.error(
        "it is not clear which columns hold the ends; give --source-column and --target-column"
            + (hasHeader
                ? ", from " + Words.list(names, Words::quote)
                : ", as numbers from 1 to " + names.size())
            + (hasHeader && Headers.id(names) >= 0 ? " (a table of nodes goes after --nodes)" : "")
            + (possible.stream().anyMatch(each -> each.kind == Evidence.Kind.MOMENT)
                ? "; for jobs in time, add --table schedule"
                : ""));
  }
}
