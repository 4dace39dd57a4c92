package org.pqlayout.filter.internal;

import static org.pqlayout.filter.internal.FollowingFilter.TEXTS;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.shared.PageWords;

/** A page in the page filter's list. As an icon, it is a patch of the page's colour. */
final class PageRow implements Icon {
  private static final int PATCH_SIZE = 12;

  private final Color color;
  private final String name;
  private final String edges;

  PageRow(PqLayout layout, int page) {
    color = PagePalette.color(page, layout.pageCount());
    name = PageWords.capitalised(PageWords.page(layout.rule())) + " " + page;
    edges = TEXTS.get("row.edges", layout.edgesOnPage(page));
  }

  @Override
  public void paintIcon(Component label, Graphics graphics, int x, int y) {
    graphics.setColor(color);
    graphics.fillRect(x, y, PATCH_SIZE, PATCH_SIZE);
    // Without a frame, a blue page would vanish in the selection's blue.
    graphics.setColor(label.getForeground());
    graphics.drawRect(x, y, PATCH_SIZE - 1, PATCH_SIZE - 1);
  }

  @Override
  public int getIconWidth() {
    return PATCH_SIZE;
  }

  @Override
  public int getIconHeight() {
    return PATCH_SIZE;
  }

  @Override
  public String toString() {
    return name + ", " + edges;
  }

  /** Draws the colour and name on the left and the edge count on the right. */
  static final class Renderer implements ListCellRenderer<PageRow> {
    private final JPanel cell = new JPanel(new BorderLayout(8, 0));
    private final JLabel name = new JLabel();
    private final JLabel edges = new JLabel();

    Renderer() {
      name.setIconTextGap(6);
      cell.setBorder(BorderFactory.createEmptyBorder(1, 4, 1, 6));
      cell.add(name, BorderLayout.CENTER);
      cell.add(edges, BorderLayout.EAST);
    }

    @Override
    public Component getListCellRendererComponent(
        JList<? extends PageRow> list, PageRow row, int index, boolean selected, boolean focused) {
      Color ink = selected ? list.getSelectionForeground() : list.getForeground();
      cell.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
      cell.getAccessibleContext().setAccessibleName(row.toString());
      name.setIcon(row);
      name.setText(row.name);
      name.setForeground(ink);
      edges.setText(row.edges);
      edges.setForeground(ink);
      return cell;
    }
  }
}
