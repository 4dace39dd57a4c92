package org.pqlayout.cli.internal.input;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pqlayout.cli.internal.Console;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.UserException;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.WeightNames;

/** Decides which column holds the weights. */
final class WeightColumnChoice {
  private static final int SAMPLE_CELLS = 50;
  private static final Pattern BOOKKEEPING = Pattern.compile("(?i)(edge[ _]?)?id|key|index|pq_.*");

  private WeightColumnChoice() {}

  /**
   * Returns the column that the user names, or else the one called Weight, or else an obvious one.
   * Returns null if no column holds values, or if it is not obvious which and none is required.
   */
  static Column choose(RawNetwork raw, String wanted, boolean isRequired, Console console) {
    if (raw.settledWeights() != null) {
      return raw.settledWeights();
    }
    if (wanted != null) {
      return named(raw, wanted);
    }
    Column own = raw.edgeColumns().find(RawNetwork.WEIGHT);
    List<Column> candidates = candidates(raw);
    if (own != null && !own.isUnused() && !isFiller(own, raw, candidates)) {
      return own;
    }
    candidates = candidates.stream().filter(column -> column != own).toList();
    Column obvious = obvious(raw, candidates);
    if (obvious != null) {
      console.note(
          raw.name()
              + ": the weights come from "
              + Words.quote(obvious.name())
              + "; --weight-column chooses another column");
    } else if (isRequired && !candidates.isEmpty()) {
      throw new UserException(
          raw.name()
              + ": no column is clearly the weight; choose one of "
              + Columns.names(candidates)
              + " with --weight-column, or say --unweighted");
    }
    return obvious;
  }

  /** Gephi exports a weight of 1 for each edge, also when the real ones are in "value". */
  private static boolean isFiller(Column own, RawNetwork raw, List<Column> candidates) {
    return candidates.stream()
            .anyMatch(other -> other != own && WeightNames.isObvious(other.name()))
        && IntStream.range(0, raw.edgeCount())
            .allMatch(edge -> own.get(edge).matches("1([.,]0+)?"));
  }

  private static Column named(RawNetwork raw, String wanted) {
    Column column = raw.edgeColumns().find(wanted);
    if (column == null) {
      column = raw.edgeColumns().find("column " + wanted);
    }
    if (column == null) {
      List<Column> candidates = candidates(raw);
      throw new UserException(
          raw.name()
              + " has no edge column "
              + Words.quote(wanted)
              + (candidates.isEmpty()
                  ? ", and none that holds numbers or dates; leave out --weight-column"
                  : "; give --weight-column one of " + Columns.names(candidates)));
    }
    return column;
  }

  private static Column obvious(RawNetwork raw, List<Column> candidates) {
    if (raw.impliedWeights() != null) {
      return raw.impliedWeights();
    }
    List<Column> wellNamed =
        raw.edgeColumns().all().stream()
            .filter(column -> !column.isUnused() && WeightNames.isObvious(column.name()))
            .toList();
    List<Column> usable = wellNamed.stream().filter(candidates::contains).toList();
    if (!usable.isEmpty()) {
      return Collections.min(
          usable, Comparator.comparingInt(column -> WeightNames.rank(column.name())));
    }
    // A table's only column of values is its weight; graph formats also store widths and the like.
    if (raw.numbers() != RawNetwork.Numbers.BY_PROGRAM && candidates.size() == 1) {
      return candidates.get(0);
    }
    // A well-named column that is unreadable is to be reported, not passed over.
    return wellNamed.size() == 1 && candidates.isEmpty() ? wellNamed.get(0) : null;
  }

  /** Returns the columns whose first cells are mostly numbers, dates or times. */
  static List<Column> candidates(RawNetwork raw) {
    return raw.edgeColumns().all().stream()
        .filter(column -> !column.isUnused() && !BOOKKEEPING.matcher(column.name()).matches())
        .filter(column -> !column.isDrawing() && holdsValues(column, raw.edgeCount()))
        .toList();
  }

  private static boolean holdsValues(Column column, int edgeCount) {
    List<String> sample =
        IntStream.range(0, edgeCount)
            .mapToObj(column::get)
            .filter(cell -> !cell.isBlank())
            .limit(SAMPLE_CELLS)
            .toList();
    return !sample.isEmpty()
        && 2 * sample.stream().filter(ParsedColumn::looksLikeValue).count() >= sample.size();
  }
}
