package org.pqlayout.viewer.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The results that moving nodes has led through. It applies only while the workspace shows the
 * result at its cursor, so a new search ends it without anybody having to tell.
 */
final class MoveHistory {
  private static final int MAX_RESULTS = 101;

  private final List<StoredResult> results = new ArrayList<>();
  private int cursor;

  void add(StoredResult before, StoredResult after) {
    if (isAt(before)) {
      results.subList(cursor + 1, results.size()).clear();
    } else {
      results.clear();
      results.add(before);
    }
    results.add(after);
    if (results.size() > MAX_RESULTS) {
      // The first result stays: it is the search's, and carries the proven bound.
      results.remove(1);
    }
    cursor = results.size() - 1;
  }

  /** Returns the result one step back (-1) or forward (+1) from the one shown. */
  Optional<StoredResult> neighbour(StoredResult shown, int step) {
    int index = cursor + step;
    boolean exists = isAt(shown) && index >= 0 && index < results.size();
    return exists ? Optional.of(results.get(index)) : Optional.empty();
  }

  void advance(int step) {
    cursor += step;
  }

  private boolean isAt(StoredResult shown) {
    return !results.isEmpty() && results.get(cursor).layout() == shown.layout();
  }
}
