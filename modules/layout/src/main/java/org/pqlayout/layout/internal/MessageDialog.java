package org.pqlayout.layout.internal;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.JTextArea;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.pqlayout.bridge.shared.Paragraphs;
import org.pqlayout.core.shared.Bundle;

/** Shows a message without holding up the layout's thread. With no display, it is logged. */
final class MessageDialog {
  private static final Bundle TEXTS = Bundle.of(MessageDialog.class);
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
          dialog.setTitle(TEXTS.get("layout.name"));
          DialogDisplayer.getDefault().notify(dialog);
        });
  }

  private static JTextArea plainText(String message) {
    JTextArea text = Paragraphs.of(message);
    text.setSize(WIDTH, Short.MAX_VALUE);
    text.setPreferredSize(new Dimension(WIDTH, text.getPreferredSize().height));
    return text;
  }
}
