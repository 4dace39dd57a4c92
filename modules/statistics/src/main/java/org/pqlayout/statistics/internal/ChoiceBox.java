package org.pqlayout.statistics.internal;

import java.util.ArrayList;
import java.util.List;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;

/**
 * A drop-down list of values with names. The names stay text, as some are users' column titles.
 *
 * @param <T> the values, which may include null
 */
final class ChoiceBox<T> {
  private final JComboBox<Name> box = new JComboBox<>();
  private final List<T> values = new ArrayList<>();

  ChoiceBox() {
    DefaultListCellRenderer renderer = new DefaultListCellRenderer();
    renderer.putClientProperty("html.disable", true);
    box.setRenderer(renderer);
    // One long column title must not widen the dialog.
    box.setPrototypeDisplayValue(new Name("m".repeat(22)));
  }

  void add(T value, String name) {
    values.add(value);
    box.addItem(new Name(name));
  }

  void select(T value) {
    box.setSelectedIndex(values.indexOf(value));
  }

  T selected() {
    return box.getSelectedIndex() < 0 ? null : values.get(box.getSelectedIndex());
  }

  JComboBox<?> component() {
    return box;
  }

  /** Equal only to itself, because two columns can have one title. */
  private static final class Name {
    private final String text;

    Name(String text) {
      this.text = text;
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
