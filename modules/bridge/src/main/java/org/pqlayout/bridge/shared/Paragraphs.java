package org.pqlayout.bridge.shared;

import javax.swing.JTextArea;
import javax.swing.UIManager;

/**
 * Running text for the plugin's panels. A label would take a node called "&lt;html&gt;…" for
 * markup.
 */
public final class Paragraphs {
  private Paragraphs() {}

  /** Returns plain text that wraps and looks like a label. */
  public static JTextArea of(String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    area.setFocusable(false);
    area.setOpaque(false);
    area.setBorder(null);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setFont(UIManager.getFont("Label.font"));
    area.setForeground(UIManager.getColor("Label.foreground"));
    return area;
  }
}
