package org.pqlayout.weights.shared.values;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;

/** Sorts the cells of an order column. Ties keep their order, and empty cells come last. */
public final class ValueOrder {
  private ValueOrder() {}

  /**
   * Returns the cells' indices in rising order: by value if they are numbers, dates or times, and
   * in {@link NaturalOrder} if they are text.
   *
   * @throws UnreadableValueException if the column is ambiguous, or holds only values but in mixed
   *     formats, where sorting them as text would look right and be wrong
   */
  public static int[] of(List<String> cells, DecimalMark mark, DateOrder order) {
    if (!isValues(cells)) {
      return ofText(cells);
    }
    ParsedColumn column = ParsedColumn.parse(cells, mark, order);
    // Adding 0.0 turns -0.0 into 0.0.
    return sort(
        cells.size(), column::isEmpty, Comparator.comparingDouble(i -> column.value(i) + 0.0));
  }

  /** Returns whether {@link #of} sorts these cells by value. */
  public static boolean isValues(List<String> cells) {
    return cells.stream()
        .allMatch(cell -> CellText.isEmpty(cell) || ParsedColumn.looksLikeValue(cell));
  }

  /** Returns a sentence for the user if a few stray cells make a column of values sort as text. */
  public static Optional<String> doubt(List<String> cells) {
    List<String> filled =
        cells.stream().filter(cell -> !CellText.isEmpty(cell)).collect(Collectors.toList());
    List<String> stray =
        filled.stream()
            .filter(cell -> !ParsedColumn.looksLikeValue(cell))
            .collect(Collectors.toList());
    return stray.isEmpty() || 2 * stray.size() >= filled.size()
        ? Optional.empty()
        : Optional.of(
            "The order column was sorted as text, because "
                + CellText.quote(stray.get(0))
                + " is not a number, date or time like most of its cells.");
  }

  /** Returns the cells' indices in {@link NaturalOrder}. Here NA is a name like any other. */
  public static int[] ofText(List<String> cells) {
    return sort(
        cells.size(),
        i -> cells.get(i) == null || cells.get(i).isBlank(),
        Comparator.comparing(cells::get, NaturalOrder.INSTANCE));
  }

  private static int[] sort(int size, IntPredicate isEmpty, Comparator<Integer> order) {
    return IntStream.concat(
            IntStream.range(0, size)
                .filter(isEmpty.negate())
                .boxed()
                .sorted(order)
                .mapToInt(Integer::intValue),
            IntStream.range(0, size).filter(isEmpty))
        .toArray();
  }
}
