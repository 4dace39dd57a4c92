package org.pqlayout.formats.shared;

import java.util.List;
import java.util.function.IntFunction;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.Remarks;
import org.pqlayout.weights.shared.UserException;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.UnreadableValueException;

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
      Remarks remarks) {
    String name = ", column " + Words.quote(column) + ": ";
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
                origin, place.apply(row), name, Words.quote(cells.get(row))));
      }
      remarks.warn(origin + name + parsed.doubt().get() + " (--decimal comma)");
    }
    return parsed;
  }

  /** Reads the value of a flag, as a column of one finite cell. */
  public static ParsedColumn parseOne(String typed, String flag, ReadOptions options) {
    try {
      ParsedColumn parsed =
          ParsedColumn.parse(List.of(typed), options.decimalMark(), options.dateOrder());
      if (parsed.isEmpty(0) || !Double.isFinite(parsed.value(0))) {
        throw new UserException(flag + ": " + Words.quote(typed) + " is not a finite value");
      }
      return parsed;
    } catch (UnreadableValueException fault) {
      throw new UserException(flag + ": " + ReadOptions.explain(fault), fault);
    }
  }
}
