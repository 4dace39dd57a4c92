package org.pqlayout.viewer.internal.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.shared.GroupRun;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.surface.Theme;
import org.pqlayout.viewer.internal.model.Content;
import org.pqlayout.viewer.internal.model.NodeMove;

/** Paints what is neither node nor edge: baselines, captions, the sweep line, a dragged node. */
final class Guides {
  private static final int MAX_GHOST_ARCS = 150;
  private static final double LEAST_ROW_FOR_BASELINE = 10;

  private final Projection projection;
  private final ArcGeometry geometry;
  private final Theme theme;
  private final Graphics2D g;

  /** The graphics must take along and across. */
  Guides(Projection projection, Theme theme, Graphics2D g) {
    this.projection = projection;
    this.geometry = projection.scene().geometry();
    this.theme = theme;
    this.g = g;
  }

  void paintBaselines() {
    double from = Math.max(0, projection.along(0));
    double to = Math.min(projection.length(), projection.along(geometry.nodeCount() - 1));
    g.setColor(theme.guide());
    double previous = Double.NEGATIVE_INFINITY;
    for (double across :
        IntStream.of(geometry.shownPages()).mapToDouble(projection::baseline).sorted().toArray()) {
      if (across - previous >= LEAST_ROW_FOR_BASELINE) {
        previous = across;
        g.fill(new Rectangle2D.Double(from, Math.floor(across), to - from, 1));
      }
    }
  }

  /** Leads the eye from the feet of arcs in a far row down to their nodes. */
  void paintPlumbLines(BitSet nodes) {
    if (geometry.isRows()) {
      PqLayout layout = projection.scene().content().layout();
      g.setColor(theme.guide());
      nodes.stream()
          .mapToDouble(node -> projection.along(layout.position(node)))
          .forEach(
              along ->
                  g.fill(new Rectangle2D.Double(along - 0.75, 0, 1.5, projection.nodeAcross())));
    }
  }

  /** Covers the rows that have scrolled under the nodes and labels. */
  void clearLabelBand() {
    double across = projection.nodeAcross() + 1;
    g.setColor(theme.background());
    g.fill(new Rectangle2D.Double(0, across, projection.length(), projection.breadth() - across));
  }

  /** Names as many rows as have room, in a gutter that stays in place. */
  void paintCaptions(Font font) {
    g.setColor(theme.background());
    g.fill(new Rectangle2D.Double(0, 0, projection.gutter(), projection.breadth()));
    g.setFont(font);
    PqLayout layout = geometry.diagram().layout();
    double room = projection.fontSize() * (projection.isVertical() ? 2.4 : 1.05);
    double previous = Double.NEGATIVE_INFINITY;
    for (int page : geometry.shownPages()) {
      double across = projection.baseline(page);
      if (Math.abs(across - previous) >= room && across <= projection.nodeAcross() + 1) {
        previous = across;
        g.setColor(Layers.color(layout, page, theme.isDark()));
        g.fill(new Rectangle2D.Double(2, across - 0.8 * room, 3, 0.8 * room));
        g.setColor(theme.mutedInk());
        paintCaption(page, across);
      }
    }
  }

  private void paintCaption(int page, double across) {
    if (projection.isVertical()) {
      AffineTransform before = g.getTransform();
      g.translate(projection.gutter() - 2, across);
      g.transform(AffineTransform.getQuadrantRotateInstance(-1));
      g.drawString(Integer.toString(page), 0, 0);
      g.setTransform(before);
    } else {
      g.drawString(projection.scene().content().pageName(page), 8, (float) across - 1);
      double rowHeight = projection.height(page, geometry.reach(page));
      if (rowHeight >= 2 * projection.fontSize()) {
        g.drawString(
            projection.scene().brief(page),
            (float) projection.gutter() + 4,
            (float) (across - rowHeight + projection.fontSize() / 2));
      }
    }
  }

  /** Marks and names the groups at the far side of the labels. */
  void paintGroups(Font font) {
    g.setFont(font);
    double across = projection.nodeAcross() + projection.band() - projection.groupBand();
    for (GroupRun run : geometry.labels().groups()) {
      double from = projection.along(run.first - 0.35);
      double to = projection.along(run.last + 0.35);
      g.setColor(run.color == null ? theme.mutedInk() : run.color);
      g.fill(new Rectangle2D.Double(from, across, to - from, 4));
      from = Math.max(from, 0);
      to = Math.min(to, projection.length());
      if (to > from) {
        String name =
            run.nameWithin(
                (to - from + 4) / font.getSize2D(),
                text -> g.getFontMetrics().stringWidth(text) / font.getSize2D());
        g.setColor(theme.ink());
        g.drawString(
            name,
            (float) (from + to - g.getFontMetrics().stringWidth(name)) / 2,
            (float) across + 5 + font.getSize2D());
      }
    }
  }

  /** Draws a line through all pages at a position, and leaves the labels free. */
  void paintCut(int position) {
    double along = projection.along(position);
    g.setColor(theme.ink());
    g.setStroke(new BasicStroke(1.2f));
    g.draw(new Line2D.Double(along, 0, along, projection.nodeAcross()));
    if (!geometry.isRows()) {
      double below = projection.nodeAcross() + projection.band();
      g.draw(new Line2D.Double(along, below, along, projection.breadth()));
    }
  }

  /** Shows the dragged node and its edges at the place where it would land. */
  void paintMove(NodeMove move, ArcRaster raster) {
    Content content = projection.scene().content();
    PqLayout layout = content.layout();
    ScreenArc ghost = new ScreenArc(projection);
    int[] edges =
        IntStream.of(content.edgesOf(move.node()))
            .filter(geometry::isShown)
            .limit(MAX_GHOST_ARCS)
            .toArray();
    for (int edge : edges) {
      int other = layout.position(content.graph().opposite(edge, move.node()));
      int left = Math.min(other, move.position());
      int right = Math.max(other, move.position());
      if (left < right) {
        double span = geometry.nodeAlong(right) - geometry.nodeAlong(left);
        ghost.aim(left, right, geometry.layer(edge), geometry.heightOfSpan(span), 1);
        raster.draw(ghost, theme.ink().getRGB(), 0.6, 1.2);
      }
    }
    paintCut(move.position());
    double along = projection.along(move.position());
    g.fill(NodeLayer.circle(along, projection.nodeAcross(), projection.nodeRadius() + 2));
  }

  /** Washes the picture out, so that a stale one is not taken for true. */
  void paintVeil() {
    Color background = theme.background();
    g.setColor(new Color(background.getRed(), background.getGreen(), background.getBlue(), 150));
    g.fill(new Rectangle2D.Double(0, 0, projection.length(), projection.breadth()));
  }
}
