package org.pqlayout.weights.shared.columns;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.pqlayout.core.shared.Words;

/**
 * The attributes of the nodes or the edges. Letter case matters in a name only where one file has
 * two spellings of it.
 */
public final class Columns {
  private final Map<String, Column> byName = new LinkedHashMap<>();
  private final Map<String, Column> byTitle = new HashMap<>();
  private final Map<String, Column> byId = new HashMap<>();
  private final Map<String, Column> bySpelling = new HashMap<>();
  private final Map<Column, String> spellingOf = new HashMap<>();
  private final RawNetwork owner;

  Columns(RawNetwork owner) {
    this.owner = owner;
  }

  /** Returns the column of this name, or null. Gephi's titles can repeat, so its ids count too. */
  public Column find(String name) {
    Column exact = bySpelling.get(name.strip());
    return exact != null
        ? exact
        : byTitle.getOrDefault(name, byId.getOrDefault(key(name), byName.get(key(name))));
  }

  /** Returns the column that has this id in Gephi, or null. */
  public Column withId(String id) {
    return byId.get(key(id));
  }

  /** Returns the column of this name, which is added if it is new. */
  public Column named(String name) {
    Limits.check(byName.size(), Limits.COLUMNS, "column", owner.name());
    return byName.computeIfAbsent(
        key(name), unused -> new Column(name.strip(), name.strip(), owner, null));
  }

  /** Returns the column that the file spells just so, which is added if it is new. */
  public Column spelt(String name) {
    String spelling = name.strip();
    Column column = bySpelling.get(spelling);
    if (column == null) {
      column = named(spelling);
      if (spellingOf.containsKey(column)) {
        column.respell(spellingOf.get(column));
        column = named(free(spelling));
        column.respell(spelling);
      }
      bySpelling.put(spelling, column);
    }
    spellingOf.putIfAbsent(column, spelling);
    return column;
  }

  /** Adds a column, as "name (2)" if the name is taken in this spelling or by the format itself. */
  public Column add(String name) {
    boolean isOtherSpelling =
        spellingOf.containsKey(byName.get(key(name))) && !bySpelling.containsKey(name.strip());
    return spelt(isOtherSpelling ? name : free(name));
  }

  /** Lets the next file spell the columns in its own way. */
  public void forgetSpellings() {
    spellingOf.clear();
  }

  /** Adds a column of Gephi's, whose cells stay where they are. */
  public Column present(String title, String id, IntFunction<Object> cells) {
    Column column = new Column(free(title), id, owner, cells);
    byName.put(key(column.name()), column);
    byTitle.putIfAbsent(title, column);
    byId.put(key(id), column);
    return column;
  }

  /** Shows some rows of other columns under the same names, and returns what each has become. */
  Map<Column, Column> take(Columns whole, int[] rows) {
    Map<Column, Column> parts = new HashMap<>();
    whole.byName.values().forEach(column -> parts.put(column, column.part(owner, rows)));
    whole.byName.forEach((name, column) -> byName.put(name, parts.get(column)));
    whole.byTitle.forEach((title, column) -> byTitle.put(title, parts.get(column)));
    whole.byId.forEach((id, column) -> byId.put(id, parts.get(column)));
    whole.bySpelling.forEach((spelling, column) -> bySpelling.put(spelling, parts.get(column)));
    return parts;
  }

  private String free(String name) {
    String free = name;
    for (int copy = 2; byName.containsKey(key(free)); copy++) {
      free = name + " (" + copy + ")";
    }
    return free;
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
