package org.pqlayout.layout.internal;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Shows a message without holding up the layout's thread. With no display, it is logged. */
final class MessageDialog {
  private static final int WIDTH = 440;

  private MessageDialog() {}

  static void show(Level level, String message) {
    if (GraphicsEnvironment.isHeadless()) {
      Logger.getLogger(MessageDialog.class.getName()).log(level, message);
      return;
    }
    int type =
        Level.SEVERE.equals(level)
            ? NotifyDescriptor.ERROR_MESSAGE
            : NotifyDescriptor.WARNING_MESSAGE;
    EventQueue.invokeLater(
        () -> {
          NotifyDescriptor dialog = new NotifyDescriptor.Message(plainText(message), type);
          dialog.setTitle(Texts.get("layout.name"));
          DialogDisplayer.getDefault().notify(dialog);
        });
  }

  /** A label would take a node called "&lt;html&gt;…" for markup. */
  private static JTextArea plainText(String message) {
    JTextArea text = new JTextArea(message);
    text.setEditable(false);
    text.setFocusable(false);
    text.setOpaque(false);
    text.setBorder(null);
    text.setFont(UIManager.getFont("Label.font"));
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setSize(WIDTH, Short.MAX_VALUE);
    text.setPreferredSize(new Dimension(WIDTH, text.getPreferredSize().height));
    return text;
  }
}
