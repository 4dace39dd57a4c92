package org.pqlayout.viewer.internal.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.TimeTick;
import org.pqlayout.drawing.shared.Timeline.Row;
import org.pqlayout.drawing.shared.surface.Theme;

/** Paints a timeline: the axis, each crew's row, and a named bar for each job. */
public final class TimePainter {
  private static final float SMALLEST_NAME = 7.5f;
  private static final double TINT = 0.25;
  private static final double FADED = 0.25;
  private static final int BRIGHT = 140;
  private static final int PADDING = 3;

  private final TimeProjection view;
  private final Emphasis emphasis;
  private final Theme theme;
  private final Font font;
  private final Font nameFont;
  private final Font urgentFont;
  private final boolean stale;

  /** A stale timeline is washed out. */
  public TimePainter(
      TimeProjection view, Emphasis emphasis, Theme theme, Font font, boolean stale) {
    this.view = view;
    this.emphasis = emphasis;
    this.theme = theme;
    this.font = font;
    this.stale = stale;
    nameFont = font.deriveFont((float) Math.min(font.getSize2D(), view.laneHeight - 1.5));
    urgentFont = nameFont.deriveFont(Font.BOLD);
  }

  /** Returns black or white, whichever reads better on a colour. */
  public static Color inkOn(Color fill) {
    double luma = 0.3 * fill.getRed() + 0.59 * fill.getGreen() + 0.11 * fill.getBlue();
    return luma > BRIGHT ? Color.BLACK : Color.WHITE;
  }

  /** Fills the whole window. */
  public void paint(Graphics2D graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setColor(theme.background());
    g.fillRect(0, 0, view.size.width, view.size.height);
    g.setFont(font);
    paintAxis(g);
    g.clipRect(0, (int) view.top + 1, view.size.width, view.size.height);
    paintRowNames(g);
    g.clipRect((int) view.left - 1, 0, view.size.width, view.size.height);
    view.rows.stream().filter(this::isInSight).forEach(row -> paintBars(g, row));
    g.setColor(theme.ink());
    g.setStroke(new BasicStroke(1));
    if (emphasis.sweepPosition >= 0) {
      int node = view.scene.content().layout().nodeAt(emphasis.sweepPosition);
      plumb(g, view.alongNode(node), view.size.height);
    } else if (emphasis.boldEdges.isEmpty()) {
      emphasis.boldNodes.stream().forEach(node -> plumb(g, view.alongNode(node), view.size.height));
    }
    g.dispose();
  }

  private boolean isInSight(Row row) {
    return view.rowBottom(row) > view.top && view.rowTop(row.layer()) < view.size.height;
  }

  private void plumb(Graphics2D g, double x, double bottom) {
    g.draw(new Line2D.Double(x, view.top - PADDING, x, bottom));
  }

  private void paintAxis(Graphics2D g) {
    FontMetrics metrics = g.getFontMetrics();
    double bottom =
        view.rows.isEmpty() ? view.top : view.rowBottom(view.rows.get(view.rows.size() - 1));
    int most = (int) ((view.size.width - view.left) / (4.5 * font.getSize2D()));
    double[] freeUntil = {view.size.width, view.size.width};
    List<TimeTick> ticks =
        view.timeline.ticks(view.instantAt(view.left - 0.5), view.instantAt(view.size.width), most);
    // From the right, so that the beginning of a day is named rather than the rest of the last one.
    for (int i = ticks.size() - 1; i >= 0; i--) {
      TimeTick tick = ticks.get(i);
      double x = view.along(tick.instant());
      g.setColor(theme.guide());
      plumb(g, x, bottom);
      String[] texts = {tick.label(), tick.period()};
      for (int line = 0; line < texts.length; line++) {
        int width = metrics.stringWidth(texts[line]);
        double start = x - width / 2.0;
        if (width > 0 && start + width <= freeUntil[line]) {
          g.setColor(line == 0 ? theme.ink() : theme.mutedInk());
          double baseline = view.top - (0.6 + 1.2 * line) * font.getSize2D();
          g.drawString(texts[line], (float) start, (float) baseline);
          freeUntil[line] = start - 2 * PADDING;
        }
      }
    }
    g.setColor(theme.mutedInk());
    g.draw(new Line2D.Double(0, view.top, view.size.width, view.top));
  }

  private void paintRowNames(Graphics2D g) {
    double taken = view.top + font.getSize2D() / 2;
    for (Row row : view.rows) {
      double bottom = view.rowBottom(row);
      double top = Math.max(view.top, view.rowTop(row.layer()));
      double middle = (top + Math.min(view.size.height, bottom)) / 2;
      g.setColor(theme.guide());
      g.draw(new Line2D.Double(0, bottom, view.size.width, bottom));
      if (isInSight(row) && middle >= taken) {
        g.setColor(theme.ink());
        g.drawString(row.name(), 2 * PADDING, (float) (middle + 0.35 * font.getSize2D()));
        taken = middle + font.getSize2D();
      }
    }
  }

  /** Goes from right to left, so that each name knows how much of its lane is free. */
  private void paintBars(Graphics2D g, Row row) {
    Color hue = Layers.color(view.scene.content().layout(), row.layer(), theme.isDark());
    double[] freeUntil = new double[row.laneCount()];
    Arrays.fill(freeUntil, view.size.width);
    Rectangle2D window =
        new Rectangle2D.Double(view.left - 2, 0, view.size.width - view.left + 4, view.size.height);
    int[] jobs = view.jobsOf(row).toArray();
    for (int i = jobs.length - 1; i >= 0; i--) {
      Rectangle2D bar = view.bar(jobs[i]);
      if (bar.intersects(window)) {
        int lane = view.timeline.lane(jobs[i]);
        paintBar(g, jobs[i], bar.createIntersection(window), hue, freeUntil[lane]);
        freeUntil[lane] = bar.getX();
      }
    }
  }

  private void paintBar(Graphics2D g, int job, Rectangle2D bar, Color hue, double freeUntil) {
    boolean bold = emphasis.boldEdges.get(job);
    boolean faded = stale || emphasis.fades && !bold && !emphasis.litEdges.get(job);
    boolean urgent = view.timeline.isUrgent(job);
    boolean outlined = bar.getHeight() > 4;
    double strength = faded ? FADED : 1;
    Color fill = thinned(hue, strength * (urgent ? 1 : outlined ? TINT : 2 * TINT));
    g.setColor(fill);
    g.fill(bar);
    if (outlined || bold) {
      g.setColor(bold ? theme.ink() : thinned(hue, strength));
      g.setStroke(new BasicStroke(bold ? 2 : 1));
      g.draw(bar);
    }
    if (nameFont.getSize2D() < SMALLEST_NAME || view.scene.options().labels() == Labels.NONE) {
      return;
    }
    g.setFont(urgent ? urgentFont : nameFont);
    String name = view.scene.content().edgeName(job);
    double inside = bar.getWidth() - 2 * PADDING - 2;
    double after = freeUntil - bar.getMaxX() - 2 * PADDING - 2;
    boolean isInside = inside >= after || g.getFontMetrics().stringWidth(name) <= inside;
    g.setColor(faded ? thinned(theme.ink(), 0.4) : urgent && isInside ? inkOn(fill) : theme.ink());
    g.drawString(
        cut(name, g.getFontMetrics(), isInside ? inside : after),
        (float) ((isInside ? bar.getX() : bar.getMaxX()) + PADDING + 2),
        (float) (bar.getCenterY() + 0.35 * nameFont.getSize2D()));
  }

  private static String cut(String name, FontMetrics metrics, double room) {
    String text = name;
    for (int length = Math.min(name.length(), (int) room / 2);
        metrics.stringWidth(text) > room;
        length--) {
      if (length < 3) {
        return "";
      }
      text = Words.shorten(name, length);
    }
    return text;
  }

  private Color thinned(Color color, double share) {
    Color paper = theme.background();
    return new Color(
        (int) (paper.getRed() + share * (color.getRed() - paper.getRed())),
        (int) (paper.getGreen() + share * (color.getGreen() - paper.getGreen())),
        (int) (paper.getBlue() + share * (color.getBlue() - paper.getBlue())));
  }
}
