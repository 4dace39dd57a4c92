package org.pqlayout.weights.shared;

import java.util.List;
import java.util.Locale;

/** Column names that plainly mean "the weight of the edge". */
final class WeightNames {
  private static final List<String> BEST_FIRST =
      List.of(
          "weight",
          "weights",
          "edgeweight",
          "value",
          "values",
          "w",
          "wt",
          "priority",
          "strength",
          "count",
          "cost");

  private WeightNames() {}

  /** Returns whether a column of this name may be taken as the weight without asking. */
  static boolean isObvious(String name) {
    return rank(name) != Integer.MAX_VALUE;
  }

  /** Returns whether the name is a word for "weight" itself, and not for an amount such as cost. */
  static boolean isSynonym(String name) {
    return rank(name) < rank("priority");
  }

  /** Returns 0 for the most obvious name, more for others, and the largest int for the rest. */
  static int rank(String name) {
    int index = BEST_FIRST.indexOf(name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.-]", ""));
    return index < 0 ? Integer.MAX_VALUE : index;
  }
}
