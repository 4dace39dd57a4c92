package org.pqlayout.viewer.internal.swing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.shared.surface.Theme;
import org.pqlayout.viewer.internal.model.Sweep;
import org.pqlayout.viewer.internal.model.Sweep.Event;
import org.pqlayout.viewer.internal.model.Target;
import org.pqlayout.viewer.internal.model.Text;
import org.pqlayout.viewer.internal.paint.TimePainter;

/**
 * Paints one page's queue as chips of weights or jobs: those just pulled, then the queue from its
 * front.
 */
final class QueueRow extends JPanel implements ListCellRenderer<Integer> {
  private static final long serialVersionUID = 1L;
  private static final int PADDING = 5;
  private static final int SPACE = 3;
  private static final float WAITING_TINT = 0.16f;

  private transient Sweep sweep;
  private int page;
  private boolean focused;

  /** An edge's weight in a box or, with edge -1, the count of those that found no room. */
  private static final class Chip {
    private final int edge;
    private final String text;
    private final int left;
    private final int width;

    Chip(int edge, String text, int left, int width) {
      this.edge = edge;
      this.text = text;
      this.left = left;
      this.width = width;
    }

    int end() {
      return left + width + SPACE;
    }
  }

  QueueRow() {
    setFont(Widgets.font());
  }

  static int rowHeight() {
    return Widgets.font().getSize() + 10;
  }

  /** Returns the key to the three looks of a chip. */
  static JComponent key() {
    JPanel key = new JPanel(new FlowLayout(FlowLayout.TRAILING, Widgets.GAP, 0));
    for (Event event : Event.values()) {
      JLabel label = Widgets.plainLabel();
      label.setText(Text.of("sweep." + event.name()));
      label.setIcon(new KeyIcon(event));
      key.add(label);
    }
    return key;
  }

  void setSweep(Sweep newSweep) {
    sweep = newSweep;
  }

  Target chipAt(int chipPage, int x, int width) {
    return chips(chipPage, width).stream()
        .filter(chip -> chip.edge >= 0 && chip.left <= x && x < chip.left + chip.width)
        .map(chip -> Target.ofEdge(chip.edge))
        .findFirst()
        .orElse(Target.NONE);
  }

  @Override
  public Component getListCellRendererComponent(
      JList<? extends Integer> list, Integer value, int index, boolean selected, boolean hasFocus) {
    page = value;
    focused = hasFocus;
    setBackground(Widgets.theme().background());
    getAccessibleContext()
        .setAccessibleName(
            Text.of(
                "sweep.row",
                sweep.content().pageName(page),
                sweep.pulled(page).size(),
                sweep.queue(page).size()));
    return this;
  }

  private int pulledStart() {
    int pageCount = sweep.content().layout().pageCount();
    return getFontMetrics(getFont()).stringWidth(sweep.content().pageName(pageCount)) + 6 * PADDING;
  }

  /** The front of every queue is at one place, so that the chips are seen to move up to it. */
  private int front(int width) {
    return pulledStart() + (width - pulledStart()) / 4;
  }

  private List<Chip> chips(int chipPage, int width) {
    List<Chip> chips = new ArrayList<>();
    int front = front(width);
    int end = addChips(chips, sweep.pulled(chipPage), pulledStart(), front - PADDING);
    int shift = front - PADDING + SPACE - end;
    chips.replaceAll(chip -> new Chip(chip.edge, chip.text, chip.left + shift, chip.width));
    addChips(chips, sweep.queue(chipPage), front + PADDING, width);
    return chips;
  }

  /** Adds as many chips as have room, and returns where they end. */
  private int addChips(List<Chip> chips, List<Integer> edges, int start, int end) {
    int most = Math.min(edges.size(), Math.max(0, end - start) / (3 * PADDING));
    int[] inserted =
        IntStream.range(0, edges.size())
            .filter(index -> sweep.event(edges.get(index)) == Event.INSERTED)
            .limit(most)
            .toArray();
    for (int count = most; ; count -= 1 + count / 8) {
      List<Chip> row = lineUp(edges, chosen(inserted, count), start);
      int rowEnd = row.isEmpty() ? start : row.get(row.size() - 1).end();
      if (rowEnd <= end || count == 0) {
        chips.addAll(row);
        return rowEnd;
      }
    }
  }

  /** Of a long queue, the edges just inserted are shown wherever they stand, and then its front. */
  private static BitSet chosen(int[] inserted, int count) {
    BitSet chosen = new BitSet();
    IntStream.of(inserted).limit(count / 2).forEach(chosen::set);
    while (chosen.cardinality() < count) {
      chosen.set(chosen.nextClearBit(0));
    }
    return chosen;
  }

  private List<Chip> lineUp(List<Integer> edges, BitSet chosen, int start) {
    FontMetrics metrics = getFontMetrics(getFont());
    List<Chip> row = new ArrayList<>();
    int index = 0;
    while (index < edges.size()) {
      int nextChosen = chosen.nextSetBit(index);
      int skipped = (nextChosen < 0 ? edges.size() : nextChosen) - index;
      int edge = skipped > 0 ? -1 : edges.get(index);
      String text = skipped > 0 ? Text.of("sweep.more", skipped) : sweep.content().chipText(edge);
      int left = row.isEmpty() ? start : row.get(row.size() - 1).end();
      row.add(new Chip(edge, text, left, metrics.stringWidth(text) + 2 * PADDING));
      index += Math.max(1, skipped);
    }
    return row;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Theme theme = Widgets.theme();
    Graphics2D g = smooth(graphics);
    FontMetrics metrics = getFontMetrics(getFont());
    int baseline = (getHeight() + metrics.getAscent() - metrics.getDescent()) / 2;
    int pageCount = sweep.content().layout().pageCount();
    Swatch swatch = new Swatch(page, pageCount);
    swatch.paintIcon(this, g, PADDING, (getHeight() - swatch.getIconHeight()) / 2);
    g.setColor(theme.ink());
    g.drawString(sweep.content().pageName(page), 2 * PADDING + swatch.getIconWidth(), baseline);
    g.setColor(theme.mutedInk());
    g.drawLine(front(getWidth()), 0, front(getWidth()), getHeight());
    if (focused) {
      g.drawRect(0, 0, getWidth() - 1, getHeight() - 1);
    }
    Color color = PagePalette.color(page, pageCount, theme.isDark());
    for (Chip chip : chips(page, getWidth())) {
      Color ink = theme.mutedInk();
      if (chip.edge >= 0) {
        Event event = sweep.event(chip.edge);
        paintBox(g, event, color, chip.left, 2, chip.width, getHeight() - 5);
        ink = event == Event.INSERTED ? TimePainter.inkOn(color) : theme.ink();
      }
      g.setColor(ink);
      g.drawString(chip.text, chip.left + PADDING, baseline);
    }
    g.dispose();
  }

  private static Graphics2D smooth(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    return g;
  }

  private static void paintBox(
      Graphics2D g, Event event, Color color, int x, int y, int width, int height) {
    RoundRectangle2D box = new RoundRectangle2D.Double(x, y, width, height, 6, 6);
    if (event != Event.PULLED) {
      float[] rgb = color.getRGBColorComponents(null);
      g.setColor(event == Event.INSERTED ? color : new Color(rgb[0], rgb[1], rgb[2], WAITING_TINT));
      g.fill(box);
    }
    float[] dashes = event == Event.PULLED ? new float[] {3, 2} : null;
    g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    g.setColor(color);
    g.draw(box);
  }

  private static final class KeyIcon implements Icon {
    private final Event event;

    KeyIcon(Event event) {
      this.event = event;
    }

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
      Graphics2D g = smooth(graphics);
      paintBox(g, event, component.getForeground(), x, y, getIconWidth() - 1, getIconHeight() - 1);
      g.dispose();
    }

    @Override
    public int getIconWidth() {
      return 16;
    }

    @Override
    public int getIconHeight() {
      return 12;
    }
  }
}
