package org.pqlayout.generator.internal;

import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.gephi.io.generator.spi.Generator;
import org.gephi.io.generator.spi.GeneratorUI;
import org.pqlayout.bridge.shared.Paragraphs;

/**
 * A generator's dialog. Gephi opens a new workspace whatever a generator does, so a request that
 * cannot be met is stopped here: the form says why, and turns off OK.
 */
final class SettingsForm implements GeneratorUI {
  private static final int TEXT_COLUMNS = 44;
  private static final int GAP = 6;

  private final GraphGenerator generator;
  private JPanel panel;
  private JTextArea problem;

  SettingsForm(GraphGenerator generator) {
    this.generator = generator;
  }

  @Override
  public void setup(Generator same) {
    panel = null;
  }

  @Override
  public void unsetup() {
    // The settings follow each edit, so there is nothing to copy.
    panel = null;
  }

  @Override
  public JPanel getPanel() {
    if (panel == null) {
      build();
    }
    return panel;
  }

  private void build() {
    panel = new JPanel(new GridBagLayout());
    panel.setBorder(BorderFactory.createEmptyBorder(2 * GAP, 2 * GAP, 0, 2 * GAP));
    add(paragraph(generator.description(), 5), GridBagConstraints.REMAINDER, 1);
    for (Setting setting : generator.settings()) {
      JComponent editor = setting.choices.isEmpty() ? numberField(setting) : choiceBox(setting);
      JLabel label = new JLabel(setting.label);
      label.setLabelFor(editor);
      add(label, 1, 0);
      add(editor, GridBagConstraints.REMAINDER, 1);
    }
    problem = paragraph("", 3);
    problem.setFont(problem.getFont().deriveFont(Font.BOLD));
    problem.setName("problem");
    add(problem, GridBagConstraints.REMAINDER, 1);
    // The OK button exists only once the panel is in its dialog.
    panel.addHierarchyListener(event -> showProblem());
    showProblem();
  }

  private void add(JComponent component, int width, double stretch) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridwidth = width;
    cell.weightx = stretch;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(0, 0, GAP, GAP);
    panel.add(component, cell);
  }

  private static JTextArea paragraph(String text, int rows) {
    JTextArea area = Paragraphs.of(text);
    area.setRows(rows);
    area.setColumns(TEXT_COLUMNS);
    return area;
  }

  private JComponent numberField(Setting setting) {
    JTextField field = new JTextField(setting.text());
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                changedUpdate(event);
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                changedUpdate(event);
              }

              @Override
              public void changedUpdate(DocumentEvent event) {
                setting.setText(field.getText());
                showProblem();
              }
            });
    return field;
  }

  private JComponent choiceBox(Setting setting) {
    JComboBox<String> box = new JComboBox<>(setting.choices.toArray(new String[0]));
    box.setSelectedIndex(setting.value());
    box.addActionListener(
        event -> {
          setting.setText(Integer.toString(box.getSelectedIndex()));
          showProblem();
        });
    return box;
  }

  private void showProblem() {
    String text = generator.problem();
    problem.setText(text);
    JRootPane dialog = problem.getRootPane();
    if (dialog != null && dialog.getDefaultButton() != null) {
      dialog.getDefaultButton().setEnabled(text.isEmpty());
    }
  }
}
