package org.pqlayout.viewer.internal.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.surface.Theme;
import org.pqlayout.viewer.internal.model.Scene;

/** Paints the arcs: the plain ones, then the highlighted, then the bold. */
final class ArcLayers {
  /** The most screen pixels of curve in a frame, which bounds its time. More would be a blot. */
  private static final double BUDGET = 2_000_000;

  private static final double FADED = 0.16;
  private static final double WIDEST = 3.2;
  private static final double ARROW_SIZE = 4;

  private static final double LEAST_STEP_FOR_LOOPS = 2;

  private final Projection projection;
  private final Scene scene;
  private final ArcRaster raster;
  private final Graphics2D g;
  private final Color[] colors;
  private final Theme theme;
  private final ScreenArc shape;
  private final double area;
  private int inSight;
  private int drawn;

  /** The graphics must take along and across. */
  ArcLayers(Projection projection, Theme theme, ArcRaster raster, Graphics2D g) {
    this.projection = projection;
    this.scene = projection.scene();
    this.raster = raster;
    this.g = g;
    this.theme = theme;
    colors = new Color[Layers.count(scene.content().layout())];
    Arrays.setAll(colors, layer -> Layers.color(scene.content().layout(), layer, theme.isDark()));
    shape = new ScreenArc(projection);
    area = Math.max(1, projection.length() * (projection.breadth() - projection.band()));
  }

  void paint(Emphasis emphasis) {
    IntPredicate bold = emphasis.boldEdges::get;
    IntPredicate lit = bold.negate().and(emphasis.litEdges::get);
    layer(bold.or(lit).negate(), emphasis.fades ? 0.5 : 1, emphasis.fades ? FADED : 0.85, 0);
    if (!emphasis.litEdges.isEmpty()) {
      layer(lit, 0.5, 1, 0.4);
    }
    if (!emphasis.boldEdges.isEmpty()) {
      layer(bold, 0.25, 1, emphasis.boldEdges.cardinality() <= 2 ? 2.6 : 1.1);
    }
    if (projection.step() >= LEAST_STEP_FOR_LOOPS) {
      g.setColor(colors[0]);
      scene
          .loops()
          .forEach(
              edge -> {
                g.setStroke(new BasicStroke(bold.test(edge) ? 3 : 1));
                g.draw(ScreenArc.loop(projection, edge));
              });
    }
  }

  /** Names the arcs at their tops, as far as they are few and the names have room. */
  void paintNames(Font font) {
    g.setFont(font);
    g.setColor(theme.ink());
    List<Rectangle2D> taken = new ArrayList<>();
    for (int arc = 0; arc < scene.arcCount() && inSight <= Layers.MOST_NAMED_ARCS; arc++) {
      String name = Words.printable(scene.content().diagram().edgeLabel(scene.edge(arc)));
      double width = g.getFontMetrics().stringWidth(name);
      shape.aimAtArc(arc);
      double top =
          shape.acrossAt(shape.center)
              + (scene.geometry().side(scene.page(arc)) < 0 ? -font.getSize2D() - 3 : 3);
      Rectangle2D box =
          new Rectangle2D.Double(
              shape.center - width / 2,
              Math.max(0, Math.min(top, projection.breadth() - font.getSize2D() - 2)),
              width,
              font.getSize2D());
      if (!name.isEmpty()
          && box.intersects(0, 0, projection.length(), projection.breadth())
          && taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        g.drawString(name, (float) box.getX(), (float) box.getMaxY() - 2);
      }
    }
  }

  /** The more crowded a layer is, the thinner and paler its arcs are. */
  private void layer(IntPredicate edges, double budgetShare, double opacity, double extraWidth) {
    Bundles bundles = new Bundles(projection, edges, budgetShare * BUDGET / raster.ratio());
    double crowding = bundles.length() / area;
    double alpha = opacity / (1 + 1.2 * crowding);
    double thinning = 1 / (1 + 6 * crowding);
    double spread = Math.min(WIDEST - 1, 0.5 + projection.step() / 5) * thinning;
    boolean arrows = Layers.hasArrowheads(bundles.inSightCount()) && opacity > FADED;
    for (int i = 0; i < bundles.count(); i++) {
      int arc = bundles.arc(i);
      int edge = scene.edge(arc);
      double width = 0.9 + extraWidth * thinning + spread * scene.geometry().relativeWidth(edge);
      double strength = 1 + 0.1 * Math.log(bundles.size(i));
      Color color = colors[scene.page(arc)];
      raster.draw(shape.aimAtArc(arc), color.getRGB(), Math.min(1, alpha * strength), width);
      if (arrows && scene.content().diagram().isDirected(edge)) {
        paintArrow(edge, color, ARROW_SIZE + width / 2);
      }
    }
    inSight += bundles.inSightCount();
    drawn += bundles.count();
  }

  /** The arrow lies past the top, since at the foot a node's arrows would cover each other. */
  private void paintArrow(int edge, Color color, double size) {
    if (Math.min(shape.radius, shape.height) < size) {
      return;
    }
    PqLayout layout = scene.content().layout();
    int direction = layout.position(layout.graph().target(edge)) == layout.right(edge) ? 1 : -1;
    double along = shape.center + direction * shape.radius / 2;
    double across = shape.acrossAt(along);
    AffineTransform place = AffineTransform.getTranslateInstance(along, across);
    place.rotate(direction * 0.1, shape.acrossAt(along + direction * 0.1) - across);
    Path2D head = new Path2D.Double();
    head.moveTo(size, 0);
    head.lineTo(-size, 0.7 * size);
    head.lineTo(-size, -0.7 * size);
    head.closePath();
    g.setColor(color);
    g.fill(place.createTransformedShape(head));
  }

  int inSight() {
    return inSight;
  }

  int drawn() {
    return drawn;
  }
}
