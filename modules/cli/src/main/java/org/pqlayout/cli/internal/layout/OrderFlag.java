package org.pqlayout.cli.internal.layout;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.cli.internal.Console;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.shared.ReadOptions;
import org.pqlayout.formats.shared.Values;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.ValueOrder;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * The value of --order.
 *
 * @param column the node column to sort by, or null
 */
public record OrderFlag(NodeOrder kind, String column) {
  private static final String COLUMN_PREFIX = "column:";

  /** Reads the flag. */
  public static final class Converter implements ITypeConverter<OrderFlag> {
    @Override
    public OrderFlag convert(String text) {
      String word = text.toLowerCase(Locale.ROOT);
      if (word.startsWith(COLUMN_PREFIX) && text.length() > COLUMN_PREFIX.length()) {
        return new OrderFlag(NodeOrder.COLUMN, text.substring(COLUMN_PREFIX.length()));
      }
      NodeOrder kind =
          switch (word) {
            case "optimize", "optimise" -> NodeOrder.OPTIMIZE;
            case "separated" -> NodeOrder.SEPARATED;
            case "input" -> NodeOrder.INPUT;
            case "label" -> NodeOrder.LABEL;
            default ->
                throw new TypeConversionException(
                    "give optimize, separated, input, label or column:NAME");
          };
      return new OrderFlag(kind, null);
    }
  }

  /** Adds the order to the options of a search. */
  LayoutOptions apply(
      LayoutOptions options, Network network, ReadOptions reading, Console console) {
    if (kind == NodeOrder.SEPARATED) {
      return options.withSeparatedSides();
    }
    int[] fixed = fixedOrder(network, reading, console);
    return fixed == null ? options : options.withFixedOrder(fixed);
  }

  /** Returns the nodes from left to right, or null if the search is to choose their order. */
  public int[] fixedOrder(Network network, ReadOptions reading, Console console) {
    return switch (kind) {
      case INPUT -> IntStream.range(0, network.graph().nodeCount()).toArray();
      case LABEL -> ValueOrder.ofText(network.labels());
      case COLUMN -> byColumn(network.raw(), reading, console);
      default -> null;
    };
  }

  /** Adds the order to the settings that a Gephi project stores. */
  LayoutSettings apply(LayoutSettings settings) {
    return kind == NodeOrder.COLUMN ? settings.withOrderColumn(column) : settings.withOrder(kind);
  }

  private int[] byColumn(RawNetwork raw, ReadOptions reading, Console console) {
    boolean meansIds = column.equalsIgnoreCase("id") && raw.nodeColumns().find(column) == null;
    List<String> cells =
        meansIds ? raw.ids() : raw.nodeColumn(column, "--order").cells(raw.ids().size());
    IntPredicate isEmpty = node -> cells.get(node).isBlank();
    // A typo among numbers is to be refused, not to turn the whole column into text.
    long filled = cells.stream().filter(cell -> !cell.isBlank()).count();
    if (ValueOrder.isValues(cells)
        || 2 * cells.stream().filter(ParsedColumn::looksLikeValue).count() > filled) {
      IntFunction<String> place = node -> "node " + Words.quote(raw.ids().get(node));
      ParsedColumn values =
          Values.parse("--order", raw.numbers(), column, cells, place, reading, console);
      isEmpty = node -> Double.isNaN(values.value(node));
    } else {
      String text =
          cells.stream()
              .filter(cell -> !ValueOrder.isValues(List.of(cell)))
              .findFirst()
              .orElseThrow();
      console.note(
          Words.quote(column) + " is sorted as text, because it holds " + Words.quote(text));
    }
    List<String> last =
        IntStream.range(0, cells.size()).filter(isEmpty).mapToObj(raw.ids()::get).toList();
    if (!last.isEmpty()) {
      console.warn(
          "nodes with no "
              + Words.quote(column)
              + " stand last: "
              + Words.list(last, Words::quote));
    }
    return ValueOrder.of(cells, reading.decimalMark(), reading.dateOrder());
  }
}
