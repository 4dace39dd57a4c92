package org.pqlayout.cli.internal.input.raw;

import java.util.List;
import java.util.function.IntFunction;
import org.pqlayout.bridge.internal.values.ParsedColumn;
import org.pqlayout.bridge.internal.values.UnreadableValueException;
import org.pqlayout.cli.internal.Console;
import org.pqlayout.cli.internal.UserException;

/** Applies the bridge's parser of numbers and dates with what is known about a file. */
public final class Values {
  private Values() {}

  /** Reads a whole column, and names the place of a cell that is unreadable or ambiguous. */
  public static ParsedColumn parse(
      String origin,
      RawNetwork.Numbers writer,
      String column,
      List<String> cells,
      IntFunction<String> place,
      ReadOptions options,
      Console console) {
    String name = ", column " + Console.quote(column) + ": ";
    ParsedColumn parsed;
    try {
      parsed = ParsedColumn.parse(cells, options.decimalMark(), options.dateOrder());
    } catch (UnreadableValueException fault) {
      throw new UserException(
          origin + ", " + place.apply(fault.index()) + name + ReadOptions.explain(fault), fault);
    }
    if (parsed.doubt().isPresent() && writer != RawNetwork.Numbers.BY_PROGRAM) {
      if (writer == RawNetwork.Numbers.BY_HAND_WITH_SEMICOLONS) {
        int row = 0;
        while (!cells.get(row).contains(".")) {
          row++;
        }
        throw new UserException(
            String.format(
                "%s, %s%sthe point in %s may mark decimals or thousands;"
                    + " say --decimal point or --decimal comma",
                origin, place.apply(row), name, Console.quote(cells.get(row))));
      }
      console.warn(origin + name + parsed.doubt().get() + " (--decimal comma)");
    }
    return parsed;
  }

  /** Reads the value of a flag, as a column of one finite cell. */
  public static ParsedColumn parseOne(String typed, String flag, ReadOptions options) {
    try {
      ParsedColumn parsed =
          ParsedColumn.parse(List.of(typed), options.decimalMark(), options.dateOrder());
      if (parsed.isEmpty(0) || !Double.isFinite(parsed.value(0))) {
        throw new UserException(flag + ": " + Console.quote(typed) + " is not a finite value");
      }
      return parsed;
    } catch (UnreadableValueException fault) {
      throw new UserException(flag + ": " + ReadOptions.explain(fault), fault);
    }
  }
}
