package org.pqlayout.viewer.internal.swing;

import java.awt.Font;
import java.awt.Insets;
import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import org.pqlayout.bridge.shared.Paragraphs;
import org.pqlayout.drawing.shared.surface.Theme;
import org.pqlayout.viewer.internal.model.Text;

/** Small components that the panels share. */
final class Widgets {
  static final int GAP = 6;

  private Widgets() {}

  /** Returns the theme that suits the look and feel. */
  static Theme theme() {
    return Theme.on(UIManager.getColor("Panel.background"));
  }

  /** Returns a label that never reads its text as HTML. */
  static JLabel plainLabel() {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", Boolean.TRUE);
    label.setFont(font());
    return label;
  }

  /** Returns plain text that wraps and looks like a label. */
  static JTextArea paragraph(int style) {
    JTextArea area = Paragraphs.of("");
    area.setFont(font().deriveFont(style));
    return area;
  }

  static void setText(JTextArea area, String text) {
    if (!area.getText().equals(text)) {
      area.setText(text);
    }
    area.setVisible(!text.isEmpty());
  }

  static Font font() {
    return UIManager.getFont("Label.font").deriveFont(Font.PLAIN);
  }

  static JButton button(String key, Runnable action) {
    return dress(new JButton(), key, action);
  }

  /** Gives a button the text and the tip of a key, and its action. */
  static <B extends AbstractButton> B dress(B button, String key, Runnable action) {
    button.setText(Text.of(key));
    button.setMargin(new Insets(2, GAP, 2, GAP));
    button.addActionListener(event -> action.run());
    return describe(button, key);
  }

  /** Names a component for tests and screen readers, and gives it the key's tip. */
  static <C extends JComponent> C describe(C component, String key) {
    component.setName(key);
    component.setToolTipText(Text.of(key + ".tip"));
    component.getAccessibleContext().setAccessibleName(Text.of(key + ".tip"));
    return component;
  }

  /** Binds keys, given as {@link KeyStroke} reads them, while the focus is in the component. */
  static void bind(JComponent component, Runnable task, String... keys) {
    Action action =
        new AbstractAction() {
          private static final long serialVersionUID = 1L;

          @Override
          public void actionPerformed(ActionEvent event) {
            task.run();
          }
        };
    for (String key : keys) {
      KeyStroke stroke = KeyStroke.getKeyStroke(key);
      component.getInputMap(JComponent.WHEN_FOCUSED).put(stroke, key);
      component.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(stroke, key);
      component.getActionMap().put(key, action);
    }
  }
}
