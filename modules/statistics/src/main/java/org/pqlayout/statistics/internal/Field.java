package org.pqlayout.statistics.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.DefaultFormatter;
import org.pqlayout.weights.shared.settings.Setting;

/** The widget for one setting, chosen by the type of its value. */
final class Field {
  private static final int COLUMNS = 8;

  final JComponent component;
  private final Supplier<Object> value;

  private Field(JComponent component, Supplier<Object> value) {
    this.component = component;
    this.value = value;
  }

  static Field of(
      Setting<?> setting, Object initial, Setting.ColumnTitles columns, Runnable onChange) {
    if (setting.isChoice()) {
      Map<String, String> choices = new LinkedHashMap<>(setting.choices(columns));
      // A column may be named by its id, or be gone.
      if (!choices.containsKey(initial)) {
        String title =
            choices.keySet().stream()
                .filter(((String) initial)::equalsIgnoreCase)
                .findFirst()
                .orElse((String) initial);
        choices.put((String) initial, Objects.requireNonNullElse(choices.remove(title), title));
      }
      ChoiceBox<String> box = new ChoiceBox<>();
      choices.forEach(box::add);
      box.select((String) initial);
      box.component().addActionListener(event -> onChange.run());
      return new Field(box.component(), box::selected);
    }
    if (initial instanceof Boolean) {
      JCheckBox box = new JCheckBox("", (Boolean) initial);
      box.addItemListener(event -> onChange.run());
      return new Field(box, box::isSelected);
    }
    return initial instanceof String
        ? text((String) initial, onChange)
        : number((Number) initial, onChange);
  }

  Object value() {
    return value.get();
  }

  private static Field number(Number initial, Runnable onChange) {
    boolean isWhole = initial instanceof Long;
    JSpinner spinner = new JSpinner(new SpinnerNumberModel(initial, null, null, 1));
    JSpinner.NumberEditor editor =
        new JSpinner.NumberEditor(spinner, isWhole ? "0" : "0.###############");
    spinner.setEditor(editor);
    editor.getTextField().setColumns(COLUMNS);
    ((DefaultFormatter) editor.getTextField().getFormatter()).setCommitsOnValidEdit(true);
    spinner.addChangeListener(event -> onChange.run());
    return new Field(
        spinner,
        () ->
            isWhole
                ? (Object) ((Number) spinner.getValue()).longValue()
                : (Object) ((Number) spinner.getValue()).doubleValue());
  }

  private static Field text(String initial, Runnable onChange) {
    JTextField field = new JTextField(initial, 2 * COLUMNS);
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                onChange.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                onChange.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {
                onChange.run();
              }
            });
    return new Field(field, field::getText);
  }
}
