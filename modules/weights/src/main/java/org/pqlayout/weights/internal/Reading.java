package org.pqlayout.weights.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.BadInputException.Setting;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.messages.Remark;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.UnreadableValueException;

/** What the steps of one reading share: the columns, the settings and the remarks so far. */
public final class Reading {
  public final RawNetwork raw;
  public final LayoutSettings settings;
  public final List<Remark> remarks = new ArrayList<>();

  public Reading(RawNetwork raw, LayoutSettings settings) {
    this.raw = raw;
    this.settings = settings;
  }

  public void note(String text, Setting setting) {
    remarks.add(Remark.note(text, setting));
  }

  public void warn(String text, Setting setting) {
    remarks.add(Remark.warning(text, setting));
  }

  /** Returns the node column of this name, or refuses with the ones there are. */
  public Column nodeColumn(String name, Setting setting) {
    Column column = raw.nodeColumns().find(name);
    if (column != null) {
      return column;
    }
    List<Column> all = raw.nodeColumns().all();
    throw new BadInputException(
        "The nodes have no column "
            + Words.quote(name)
            + (all.isEmpty()
                ? "; add a node table with --nodes."
                : "; choose one of " + Columns.names(all) + "."),
        setting);
  }

  /** Reads cells as values, and names the place of one that is unreadable or ambiguous. */
  ParsedColumn values(
      String name,
      IntFunction<Object> cells,
      int count,
      IntFunction<String> place,
      Setting setting) {
    Optional<ParsedColumn> numbers = ParsedColumn.ofNumbers(cells, count);
    if (numbers.isPresent()) {
      return numbers.get();
    }
    List<String> texts =
        IntStream.range(0, count)
            .mapToObj(row -> Column.text(cells.apply(row)))
            .collect(Collectors.toList());
    String in = "In " + name + ", ";
    ParsedColumn parsed;
    try {
      parsed = ParsedColumn.parse(texts, settings.decimalMark(), settings.dateOrder());
    } catch (UnreadableValueException fault) {
      throw new BadInputException(
              in + place.apply(fault.index()) + ": " + fault.getMessage(),
              fault.setting().orElse(setting))
          .causedBy(fault);
    }
    if (parsed.doubt().isPresent() && raw.numbers() == RawNetwork.Numbers.BY_HAND_WITH_SEMICOLONS) {
      int row =
          IntStream.range(0, count)
              .filter(i -> texts.get(i).contains("."))
              .findFirst()
              .orElseThrow();
      throw new BadInputException(
          in
              + place.apply(row)
              + ": the point in "
              + Words.quote(texts.get(row))
              + " may mark decimals or thousands; set the decimal mark.",
          Setting.DECIMAL_MARK);
    }
    if (raw.numbers() == RawNetwork.Numbers.BY_HAND) {
      parsed.doubt().ifPresent(doubt -> warn(doubt, Setting.DECIMAL_MARK));
    }
    return parsed;
  }

  /** Returns "2 nodes have no value in "x": a, b." */
  String nodesWithout(Column column, List<Integer> nodes) {
    return Words.count(nodes.size(), "node has", "nodes have")
        + " no value in "
        + Words.quote(column.name())
        + ": "
        + Words.list(nodes, raw::describeNode)
        + ".";
  }
}
