package org.pqlayout.viewer.internal.desktop;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.ArcColors;
import org.pqlayout.drawing.PictureOptions.EdgeLabels;
import org.pqlayout.drawing.PictureOptions.View;

/** The export dialog's choices for a still picture. */
final class FigurePanel {
  private final JPanel fields = new JPanel(new GridLayout(0, 1));
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JTextField width = add("width", new JTextField("auto", 10));
  private final JComboBox<String> view = add("view", choices("view", View.values()));
  private final JComboBox<String> colors = add("colors", choices("colors", ArcColors.values()));
  private final JComboBox<String> labels = add("labels", choices("labels", EdgeLabels.values()));

  FigurePanel() {
    view.insertItemAt(text("view.AUTO"), 0);
    view.setSelectedIndex(0);
    panel.setBorder(BorderFactory.createEmptyBorder(0, 10, 0, 0));
    panel.add(fields, BorderLayout.NORTH);
  }

  static String text(String key) {
    return ResourceBundle.getBundle("org.pqlayout.viewer.internal.desktop.Export").getString(key);
  }

  JComponent component() {
    return panel;
  }

  /** Adds the choices to the options, or throws an IllegalArgumentException for a bad width. */
  PictureOptions applyTo(PictureOptions options) {
    int chosen = view.getSelectedIndex() - 1;
    return (chosen < 0 ? options : options.withView(View.values()[chosen]))
        .withWidth(width.getText())
        .withArcColors(ArcColors.values()[colors.getSelectedIndex()])
        .withEdgeLabels(EdgeLabels.values()[labels.getSelectedIndex()]);
  }

  private <T extends JComponent> T add(String key, T field) {
    JLabel label = new JLabel(text(key));
    label.setLabelFor(field);
    field.setToolTipText(text(key + ".tip"));
    fields.add(label);
    fields.add(field);
    return field;
  }

  private static JComboBox<String> choices(String key, Enum<?>[] values) {
    return new JComboBox<>(
        Stream.of(values).map(value -> text(key + "." + value.name())).toArray(String[]::new));
  }
}
