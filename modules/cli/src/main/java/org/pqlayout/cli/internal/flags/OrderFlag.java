package org.pqlayout.cli.internal.flags;

import java.util.Locale;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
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
            case "directed" -> NodeOrder.DIRECTED;
            case "time" -> NodeOrder.TIME;
            case "input" -> NodeOrder.INPUT;
            case "label" -> NodeOrder.LABEL;
            default ->
                throw new TypeConversionException(
                    "give optimize, directed, separated, time, input, label or column:NAME");
          };
      return new OrderFlag(kind, null);
    }
  }

  /** Adds the order to some settings. */
  public LayoutSettings apply(LayoutSettings settings) {
    return kind == NodeOrder.COLUMN ? settings.withOrderColumn(column) : settings.withOrder(kind);
  }
}
