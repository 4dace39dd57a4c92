package org.pqlayout.weights.shared.settings;

import static org.pqlayout.weights.shared.settings.Setting.TEXTS;

import java.util.Arrays;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A setting as the command takes it. The bundle may give it a {@code key.flagHelp} in place of the
 * setting's help, and a {@code key.flagValue} as the word for its value.
 */
public final class Flag {
  /** Which subcommands take a flag. */
  public enum Use {
    /** Those that lay out. */
    SEARCH,
    /** All that read a graph. */
    READING,
    /** None: the command asks for this setting in words of its own. */
    NONE
  }

  private final String key;
  Use use = Use.SEARCH;
  Class<?> type;
  int least = Integer.MIN_VALUE;
  int most = Integer.MAX_VALUE;
  String companion;

  Flag(String key, Class<?> type) {
    this.key = key;
    this.type = type;
  }

  public Use use() {
    return use;
  }

  /** Returns {@code --max-pages} for the key {@code maxPages}. */
  public String name() {
    return nameOf(key);
  }

  /** Returns the type of the setting's value, or else Integer for a count and a choice's enum. */
  public Class<?> type() {
    return type;
  }

  public String help() {
    return text("flagHelp").orElseGet(() -> TEXTS.get(key + ".help"));
  }

  /** Returns what the help shows for the value, such as {@code N} or {@code edges|weight}. */
  public String valueLabel() {
    return text("flagValue").orElseGet(this::labelOfType);
  }

  /** Returns a value of the flag's {@link #type} as the setting takes it. */
  public Object toSettingValue(Object value) {
    if (value instanceof Enum) {
      return ((Enum<?>) value).name();
    }
    return value instanceof Integer ? Long.valueOf((Integer) value) : value;
  }

  /** Says what to type instead of a number that is out of range. */
  public Optional<String> objectionTo(Object value) {
    if (!(value instanceof Integer) || (int) value >= least && (int) value <= most) {
      return Optional.empty();
    }
    return Optional.of(
        TEXTS.get(most == Integer.MAX_VALUE ? "flag.from" : "flag.range", name(), least, most));
  }

  /** Says what the flag lacks when its setting has no effect. */
  public String whyNoEffect() {
    return TEXTS.get("flag.goesWith", name(), nameOf(companion));
  }

  private String labelOfType() {
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
          .collect(Collectors.joining("|"));
    }
    return type == String.class ? "NAME" : "N";
  }

  private Optional<String> text(String part) {
    try {
      return Optional.of(TEXTS.get(key + "." + part));
    } catch (MissingResourceException notNeeded) {
      return Optional.empty();
    }
  }

  private static String nameOf(String key) {
    return "--" + key.replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }
}
