package org.pqlayout.viewer.internal.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.shared.Labels;
import org.pqlayout.drawing.shared.surface.Theme;
import org.pqlayout.viewer.internal.model.Scene;

/** Paints the nodes in their own colours, and as many labels as have room. */
final class NodeLayer {
  private static final double LEAST_STEP_FOR_DOTS = 3.5;
  private static final double LINE_HEIGHT = 1.08;
  private static final double SMALLEST_FONT = 7;
  private static final double SMALLEST_FONT_FOR_ALL = 3;

  private final Projection projection;
  private final Scene scene;
  private final PqLayout layout;
  private final Theme theme;
  private final Graphics2D g;
  private final int first;
  private final int last;

  /** The graphics must take along and across. */
  NodeLayer(Projection projection, Theme theme, Graphics2D g) {
    this.projection = projection;
    this.scene = projection.scene();
    this.layout = scene.content().layout();
    this.theme = theme;
    this.g = g;
    first = projection.positionAt(0);
    last = projection.positionAt(projection.length());
  }

  void paint(Emphasis emphasis, Font font) {
    double across = projection.nodeAcross();
    paintDots(across, projection.nodeRadius());
    if (!scene.geometry().isRows() && projection.band() > 0 && layout.pageCount() > 1) {
      paintDots(across + projection.band(), Math.max(1, projection.nodeRadius() / 2));
    }
    positionsOf(emphasis.boldNodes).forEach(this::paintRing);
    if (scene.options().labels() != PictureOptions.Labels.NONE) {
      paintLabels(emphasis, font);
    }
  }

  private IntStream positionsOf(BitSet nodes) {
    return nodes.stream().map(layout::position).filter(scene.geometry()::isNodeShown);
  }

  /** Where nodes are too close for dots they become a stripe, one node to a pixel. */
  private void paintDots(double across, double radius) {
    double step = projection.step();
    double painted = Double.NEGATIVE_INFINITY;
    for (int position = first; position <= last; position++) {
      double along = projection.along(position);
      if (along - painted >= 1 && scene.geometry().isNodeShown(position)) {
        painted = along;
        g.setColor(color(position));
        if (step >= LEAST_STEP_FOR_DOTS) {
          g.fill(circle(along, across, radius));
        } else {
          double width = Math.max(step, 1) + 1;
          g.fill(new Rectangle2D.Double(along - width / 2, across - radius, width, 2 * radius));
        }
      }
    }
  }

  private void paintRing(int position) {
    double radius = projection.nodeRadius() + 2;
    Ellipse2D ring = circle(projection.along(position), projection.nodeAcross(), radius);
    g.setColor(color(position));
    g.fill(ring);
    g.setColor(theme.ink());
    g.setStroke(new BasicStroke(1.5f));
    g.draw(ring);
  }

  static Ellipse2D circle(double along, double across, double radius) {
    return new Ellipse2D.Double(along - radius, across - radius, 2 * radius, 2 * radius);
  }

  /** Gephi's default black would vanish in the dark theme, as white would in the light. */
  private Color color(int position) {
    Color own = scene.content().diagram().nodeColor(layout.nodeAt(position));
    Color invisible = theme.isDark() ? Color.BLACK : Color.WHITE;
    return own == null || own.equals(invisible) ? theme.mutedInk() : own;
  }

  /** Labels are served in turn: of bold nodes, of highlighted ones, then of the best connected. */
  private void paintLabels(Emphasis emphasis, Font font) {
    boolean all = scene.options().labels() == PictureOptions.Labels.ALL;
    double fitting = Math.min(font.getSize2D(), projection.step() / LINE_HEIGHT);
    double smallest = all ? SMALLEST_FONT_FOR_ALL : SMALLEST_FONT;
    double size = all || fitting >= smallest ? Math.max(fitting, smallest) : font.getSize2D();
    BitSet taken = new BitSet();
    g.setColor(theme.ink());
    label(
        positionsOf(emphasis.boldNodes),
        font.deriveFont(Font.BOLD, (float) Math.max(size, SMALLEST_FONT)),
        taken);
    Font plain = font.deriveFont((float) size);
    label(
        scene.positionsByDegree().filter(at -> emphasis.litNodes.get(layout.nodeAt(at))),
        plain,
        taken);
    g.setColor(emphasis.fades ? faint() : theme.ink());
    label(scene.positionsByDegree(), plain, taken);
  }

  private Color faint() {
    Color muted = theme.mutedInk();
    return new Color(muted.getRed(), muted.getGreen(), muted.getBlue(), 130);
  }

  private void label(IntStream positions, Font font, BitSet taken) {
    g.setFont(font);
    FontMetrics metrics = g.getFontMetrics();
    int room = (int) Math.ceil(font.getSize2D() * LINE_HEIGHT / projection.step() - 1e-3);
    positions
        .filter(position -> position >= first && position <= last && !taken.get(position))
        .forEach(
            position -> {
              taken.set(Math.max(0, position - room + 1), position + room);
              paintLabel(position, metrics);
            });
  }

  private void paintLabel(int position, FontMetrics metrics) {
    String label = scene.content().label(layout.nodeAt(position));
    String text = scene.options().labels() == PictureOptions.Labels.ALL ? label : Labels.cut(label);
    double room = projection.band() - projection.groupBand() - 1.6 * Projection.LABEL_GAP;
    // No character is narrower than a pixel.
    int longest = (int) Math.min(text.length() - 1, Math.max(2, room));
    for (int length = longest; length > 1 && metrics.stringWidth(text) > room; length--) {
      text = Words.shorten(label, length);
    }
    AffineTransform before = g.getTransform();
    g.translate(projection.along(position), projection.nodeAcross() + Projection.LABEL_GAP);
    g.transform(AffineTransform.getQuadrantRotateInstance(-1));
    g.drawString(text, -metrics.stringWidth(text), 0.35f * g.getFont().getSize2D());
    g.setTransform(before);
  }
}
