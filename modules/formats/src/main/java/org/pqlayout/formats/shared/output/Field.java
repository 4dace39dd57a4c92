package org.pqlayout.formats.shared.output;

import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** An attribute that is written for each node or edge. */
public final class Field {
  private static final int ROWS_PER_RARE_VALUE = 50;
  private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");
  private static final Pattern DECIMAL =
      Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?(E-?\\d{1,2})?");

  private final String name;
  private final Type type;
  private final IntFunction<String> values;

  /** The rows that may have a value, if those are few; or else null. */
  private int[] rareRows;

  public Field(String name, Type type, IntFunction<String> values) {
    this.name = name;
    this.type = type;
    this.values = values;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  /** Returns the value of each row, which is "" where there is none. */
  public IntFunction<String> values() {
    return values;
  }

  /** The types that GEXF, GraphML and Gephi share. */
  public enum Type {
    INTEGER(Integer.class, Integer::valueOf),
    LONG(Long.class, Long::valueOf),
    DOUBLE(Double.class, Double::valueOf),
    BOOLEAN(Boolean.class, Boolean::valueOf),
    STRING(String.class, text -> text);

    private final Class<?> javaClass;
    private final Function<String, Object> parser;

    Type(Class<?> javaClass, Function<String, Object> parser) {
      this.javaClass = javaClass;
      this.parser = parser;
    }

    public Class<?> javaClass() {
      return javaClass;
    }

    public Object parse(String text) {
      return parser.apply(text);
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Takes the narrowest type that keeps every value, so that 007 stays text. */
  static Field typed(String name, int count, IntStream filledRows, IntFunction<String> values) {
    int[] rows = filledRows.filter(row -> !values.apply(row).isEmpty()).toArray();
    Predicate<Pattern> allMatch =
        form -> IntStream.of(rows).mapToObj(values).allMatch(form.asMatchPredicate());
    Type type =
        allMatch.test(WHOLE) ? Type.LONG : allMatch.test(DECIMAL) ? Type.DOUBLE : Type.STRING;
    Field field = new Field(name, type, values);
    field.rareRows = rows.length < count / ROWS_PER_RARE_VALUE ? rows : null;
    return field;
  }

  boolean isRare() {
    return rareRows != null;
  }

  IntStream rareRows() {
    return IntStream.of(rareRows).distinct();
  }

  public String value(int row) {
    return values.apply(row);
  }

  /** Returns a row's value as an object of the field's type, or null. */
  public Object cell(int row) {
    String text = value(row);
    return text.isEmpty() ? null : type.parse(text);
  }
}
