package org.pqlayout.viewer.internal.swing;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import javax.swing.Icon;
import org.pqlayout.drawing.PagePalette;

/** A page's colour as an icon. */
final class Swatch implements Icon {
  private static final int SIZE = 11;

  private final Color color;

  Swatch(int page, int pageCount) {
    color = PagePalette.color(page, pageCount, Widgets.theme().isDark());
  }

  @Override
  public void paintIcon(Component component, Graphics graphics, int x, int y) {
    graphics.setColor(color);
    graphics.fillRect(x, y, SIZE, SIZE);
  }

  @Override
  public int getIconWidth() {
    return SIZE;
  }

  @Override
  public int getIconHeight() {
    return SIZE;
  }
}
