package org.pqlayout.viewer.internal.swing;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.FlowLayout;

/** A flow layout that asks for the height of all its rows, so a narrow window hides no button. */
final class WrapLayout extends FlowLayout {
  private static final long serialVersionUID = 1L;

  WrapLayout() {
    super(LEADING, 4, 3);
  }

  @Override
  public Dimension preferredLayoutSize(Container target) {
    // The parent has its new width before it asks; the target still has the old one.
    int width = target.getParent() == null ? 0 : target.getParent().getWidth();
    if (width == 0) {
      return super.preferredLayoutSize(target);
    }
    int height = getVgap();
    int rowWidth = 0;
    int rowHeight = 0;
    for (Component child : target.getComponents()) {
      Dimension size = child.getPreferredSize();
      if (rowWidth > 0 && rowWidth + size.width > width - 2 * getHgap()) {
        height += rowHeight + getVgap();
        rowWidth = 0;
        rowHeight = 0;
      }
      rowWidth += size.width + getHgap();
      rowHeight = Math.max(rowHeight, size.height);
    }
    return new Dimension(width, height + rowHeight + getVgap());
  }
}
