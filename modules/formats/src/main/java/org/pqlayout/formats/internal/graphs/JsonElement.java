package org.pqlayout.formats.internal.graphs;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pqlayout.weights.shared.columns.Columns;

/**
 * A node or an edge of a JSON file. What the format says about it, such as graphology's key, is
 * kept apart from the user's attributes in a holder such as "attributes" or "data".
 */
final class JsonElement {
  /** The name of the list that it stands in, or "" at the top. */
  final String list;

  final int line;
  final Map<String, String> own = new LinkedHashMap<>();
  final Map<String, String> held = new LinkedHashMap<>();

  /** The keys whose values are JSON numbers. */
  final Set<String> numbers = new HashSet<>();

  JsonElement(String list, int line) {
    this.list = list;
    this.line = line;
  }

  /** Returns the first of these keys that it has, its own before its attributes; or null. */
  String firstKey(List<String> keys) {
    return Stream.concat(
            keys.stream().filter(own::containsKey), keys.stream().filter(held::containsKey))
        .findFirst()
        .orElse(null);
  }

  /** Returns the value of a key, or "". */
  String get(String key) {
    return own.getOrDefault(key, held.getOrDefault(key, ""));
  }

  /** Returns a value as an id, in which the numbers 2 and 2.0 are the same. */
  String id(String key) {
    String value = get(key);
    return numbers.contains(key) && value.endsWith(".0")
        ? value.substring(0, value.length() - 2)
        : value;
  }

  void remove(String key) {
    (own.containsKey(key) ? own : held).remove(key);
  }

  /** Stores all values in a row. Of two under one key, the user's attribute counts. */
  void store(Columns columns, int row) {
    own.forEach((key, value) -> columns.spelt(key).set(row, value));
    held.forEach((key, value) -> columns.spelt(key).set(row, value));
  }
}
