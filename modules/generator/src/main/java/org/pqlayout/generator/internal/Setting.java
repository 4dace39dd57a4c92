package org.pqlayout.generator.internal;

import java.util.List;

/** One row of a generator's dialog: a whole number as typed, or one of some choices. */
final class Setting {
  final String label;

  /** Empty for a number. */
  final List<String> choices;

  private final int least;
  private final int most;
  private volatile String text;

  private Setting(String key, List<String> choices, int value, int least, int most) {
    label = Texts.get(key);
    this.choices = choices;
    this.least = least;
    this.most = most;
    text = Integer.toString(value);
  }

  static Setting number(String key, int value, int least, int most) {
    return new Setting(key, List.of(), value, least, most);
  }

  static Setting seed() {
    return number("Setting.seed", 1, 0, Integer.MAX_VALUE);
  }

  /** The value is the index of the choice. */
  static Setting choice(String key, List<String> choices) {
    return new Setting(key, choices, 0, 0, choices.size() - 1);
  }

  String text() {
    return text;
  }

  void setText(String typed) {
    text = typed;
  }

  /** Returns the value, or throws an IllegalArgumentException that says what to type. */
  int value() {
    return valueFrom(least);
  }

  /** As {@link #value}, with a least value that another setting decides. */
  int valueFrom(int lowest) {
    String digits = text.strip();
    long value = digits.matches("[0-9]{1,18}") ? Long.parseLong(digits) : -1;
    if (value < lowest || value > most) {
      throw new IllegalArgumentException(
          Texts.get("Setting.range", label, Integer.toString(lowest), Integer.toString(most)));
    }
    return (int) value;
  }
}
