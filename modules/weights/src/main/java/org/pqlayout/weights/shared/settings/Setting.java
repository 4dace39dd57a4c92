package org.pqlayout.weights.shared.settings;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.core.shared.Bundle;

/**
 * One setting as the user meets it. Its value is a Boolean, a Long, a Double or a String, since
 * Gephi reloads no other type. Projects store its key and its values, so neither may change.
 *
 * @param <S> the immutable settings that hold it
 */
public final class Setting<S> {
  static final Bundle TEXTS = Bundle.of(Setting.class);

  /** Where a form shows a setting. */
  public enum Group {
    COMMON,
    MORE,
    LOOK,
    DATA,
    /** Only for scripts. */
    HIDDEN;

    /** Returns the heading. */
    public String title() {
      return TEXTS.get("group." + this);
    }
  }

  /** The titles of the columns that a choice can name. */
  public interface ColumnTitles {
    List<String> ofEdges();

    List<String> ofNodes();
  }

  private final String key;
  private final Group group;
  private final Object defaultValue;
  private final Function<S, Object> getter;
  private final BiFunction<S, Object, S> setter;
  private final Flag flag;
  private Function<ColumnTitles, Map<String, String>> choices;
  private Predicate<S> applies = settings -> true;

  <V> Setting(
      String key,
      Group group,
      S defaults,
      Class<V> type,
      Function<S, V> get,
      BiFunction<S, V, S> with) {
    this.key = key;
    this.group = group;
    getter = get::apply;
    setter = (settings, value) -> with.apply(settings, type.cast(value));
    defaultValue = get.apply(defaults);
    flag = new Flag(key, type);
  }

  Setting<S> offering(Function<ColumnTitles, Map<String, String>> wordingByValue) {
    choices = wordingByValue;
    return this;
  }

  /** The condition depends on the setting with the other key. */
  Setting<S> onlyIf(String otherKey, Predicate<S> condition) {
    applies = condition;
    flag.companion = otherKey;
    return this;
  }

  Setting<S> flagFor(Flag.Use use) {
    flag.use = use;
    return this;
  }

  Setting<S> flagOf(Class<?> type) {
    flag.type = type;
    return this;
  }

  /** Where a form takes 0 for "none", the flag is left out, so its range may start at 1. */
  Setting<S> flagFrom(int least) {
    flag.least = least;
    return this;
  }

  Setting<S> flagUpTo(int most) {
    flag.most = most;
    return this;
  }

  public String key() {
    return key;
  }

  public Group group() {
    return group;
  }

  public String name() {
    return TEXTS.get(key);
  }

  public String help() {
    return TEXTS.get(key + ".help");
  }

  public Flag flag() {
    return flag;
  }

  public Object defaultValue() {
    return defaultValue;
  }

  public Object get(S settings) {
    return getter.apply(settings);
  }

  /**
   * Returns the settings with this one changed.
   *
   * @throws BadInputException if the value is not allowed
   */
  public S with(S settings, Object value) {
    return setter.apply(settings, value);
  }

  /** Tells whether the value is picked from a list. */
  public boolean isChoice() {
    return choices != null;
  }

  /** Returns the wording of each value in that list. */
  public Map<String, String> choices(ColumnTitles columns) {
    return choices.apply(columns);
  }

  /** Tells whether the setting has an effect, given the others. */
  public boolean appliesTo(S settings) {
    return applies.test(settings);
  }
}
