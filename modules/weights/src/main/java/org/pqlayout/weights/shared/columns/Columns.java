package org.pqlayout.weights.shared.columns;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pqlayout.core.shared.Words;

/** The attributes of the nodes or the edges. Letter case does not matter in their names. */
public final class Columns {
  private final Map<String, Column> byName = new LinkedHashMap<>();
  private final String fileName;

  Columns(String fileName) {
    this.fileName = fileName;
  }

  /** Returns the column of this name, or null. */
  public Column find(String name) {
    return byName.get(key(name));
  }

  /** Returns the column of this name, which is added if it is new. */
  public Column named(String name) {
    Limits.check(byName.size(), Limits.COLUMNS, "column", fileName);
    return byName.computeIfAbsent(key(name), unused -> new Column(name.strip()));
  }

  /** Adds a column, as "name (2)" if the name is taken. */
  public Column add(String name) {
    String free = name;
    for (int copy = 2; find(free) != null; copy++) {
      free = name + " (" + copy + ")";
    }
    return named(free);
  }

  /** Returns the columns in the file's order. */
  public List<Column> all() {
    return List.copyOf(byName.values());
  }

  /** Returns the names, for a message. */
  public static String names(List<Column> columns) {
    return Words.list(columns, column -> Words.quote(column.name()));
  }

  private static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }
}
