package org.pqlayout.weights.shared.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The cells of one column, in memory that follows how many are filled. They stand in a list for as
 * long as a fair share of it is filled, and in a map beyond that.
 */
final class CellStore {
  private static final int SLOTS_PER_CELL = 8;

  private final List<Object> dense = new ArrayList<>();
  private final Map<Integer, Object> scattered = new HashMap<>();
  private long writes;

  void set(int row, Object cell) {
    writes++;
    if (row >= Math.max(dense.size(), SLOTS_PER_CELL * writes)) {
      scattered.put(row, cell);
      return;
    }
    while (dense.size() <= row) {
      dense.add(scattered.isEmpty() ? null : scattered.remove(dense.size()));
    }
    dense.set(row, cell);
  }

  Object get(int row) {
    if (row < dense.size()) {
      return dense.get(row);
    }
    return scattered.isEmpty() ? null : scattered.get(row);
  }

  boolean isEmpty() {
    return writes == 0;
  }

  /** Returns, in order, rows among which are all filled ones. */
  IntStream rows() {
    return IntStream.concat(
        IntStream.range(0, dense.size()),
        scattered.keySet().stream().mapToInt(Integer::intValue).sorted());
  }
}
