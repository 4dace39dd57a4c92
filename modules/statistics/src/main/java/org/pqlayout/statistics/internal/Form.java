package org.pqlayout.statistics.internal;

import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.text.DefaultFormatter;
import org.pqlayout.bridge.shared.Paragraphs;
import org.pqlayout.core.shared.Bundle;

/** Lays out labelled fields under headings. A field's key names it, its label and its tool tip. */
final class Form {
  private static final int PARAGRAPH_WIDTH = 460;

  private final JPanel panel;
  private final Bundle texts;
  private final Runnable onChange;
  private int row;

  Form(JPanel panel, Bundle texts, Runnable onChange) {
    this.panel = panel;
    this.texts = texts;
    this.onChange = onChange;
    panel.setLayout(new GridBagLayout());
  }

  void heading(String key) {
    JLabel heading = new JLabel(texts.get(key));
    heading.setFont(heading.getFont().deriveFont(Font.BOLD));
    addWide(heading, new Insets(10, 0, 2, 0));
  }

  void paragraph(String name, String text) {
    JTextArea area = Paragraphs.of(text);
    area.setName(name);
    // Wrapped text knows its height only once it has a width.
    area.setSize(PARAGRAPH_WIDTH, Short.MAX_VALUE);
    addWide(area, new Insets(0, 0, 6, 0));
  }

  void field(String key, ChoiceBox<?> choices) {
    JComboBox<?> box = choices.component();
    box.addActionListener(event -> onChange.run());
    addField(key, box, GridBagConstraints.HORIZONTAL);
  }

  void field(String key, JSpinner spinner) {
    JSpinner.DefaultEditor editor = (JSpinner.DefaultEditor) spinner.getEditor();
    editor.getTextField().setColumns(8);
    ((DefaultFormatter) editor.getTextField().getFormatter()).setCommitsOnValidEdit(true);
    spinner.addChangeListener(event -> onChange.run());
    addField(key, spinner, GridBagConstraints.NONE);
  }

  private void addField(String key, JComponent field, int fill) {
    JLabel label = new JLabel(texts.get(key));
    label.setLabelFor(field);
    label.setToolTipText(texts.get(key + ".tip"));
    field.setName(key);
    field.setToolTipText(label.getToolTipText());
    field.addPropertyChangeListener("enabled", event -> label.setEnabled(field.isEnabled()));
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridy = row++;
    cell.anchor = GridBagConstraints.LINE_START;
    cell.insets = new Insets(2, 10, 2, 0);
    panel.add(label, cell);
    cell.fill = fill;
    cell.weightx = 1;
    panel.add(field, cell);
  }

  private void addWide(JComponent component, Insets insets) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridy = row++;
    cell.gridwidth = 2;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = insets;
    panel.add(component, cell);
  }
}
