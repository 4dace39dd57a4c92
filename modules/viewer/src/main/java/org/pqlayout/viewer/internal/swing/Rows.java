package org.pqlayout.viewer.internal.swing;

import java.awt.BorderLayout;
import java.awt.Point;
import java.util.List;
import javax.swing.AbstractListModel;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListSelectionModel;

/** The rows of a list that may be very long: they are neither copied nor measured. */
final class Rows<T> extends AbstractListModel<T> {
  private static final long serialVersionUID = 1L;

  private transient List<T> items = List.of();

  /** Returns a list of these rows, each as wide as the list. */
  JList<T> newList(int rowHeight) {
    JList<T> list = new JList<>(this);
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setFixedCellHeight(rowHeight);
    list.setFixedCellWidth(1);
    return list;
  }

  /** Returns a panel to paint rows with. Unlike a plain one, it lays itself out off screen too. */
  static JPanel newRow(int gap) {
    return new JPanel(new BorderLayout(gap, 0)) {
      private static final long serialVersionUID = 1L;

      @Override
      public void validate() {
        doLayout();
      }
    };
  }

  /** Returns the row under a point, or null below the last. */
  static <T> T at(JList<T> list, Point point) {
    int index = list.locationToIndex(point);
    boolean hit = index >= 0 && list.getCellBounds(index, index).contains(point);
    return hit ? list.getModel().getElementAt(index) : null;
  }

  /** Gives a row the list's colours, and its labels the text colour. */
  static void tint(JList<?> list, boolean selected, JComponent row, JComponent... labels) {
    row.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
    for (JComponent label : labels) {
      label.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
    }
  }

  void set(List<T> newItems) {
    int before = items.size();
    items = newItems;
    if (items.size() < before) {
      fireIntervalRemoved(this, items.size(), before - 1);
    } else if (items.size() > before) {
      fireIntervalAdded(this, before, items.size() - 1);
    }
    fireContentsChanged(this, 0, items.size() - 1);
  }

  @Override
  public int getSize() {
    return items.size();
  }

  @Override
  public T getElementAt(int index) {
    return items.get(index);
  }
}
