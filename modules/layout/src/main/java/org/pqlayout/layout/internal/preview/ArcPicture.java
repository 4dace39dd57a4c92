package org.pqlayout.layout.internal.preview;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.api.SVGTarget;
import org.gephi.preview.plugin.items.EdgeLabelItem;
import org.gephi.preview.plugin.items.NodeItem;
import org.gephi.preview.plugin.items.NodeLabelItem;
import org.gephi.preview.types.DependantOriginalColor;
import org.pqlayout.drawing.PictureOptions.EdgeLabels;
import org.pqlayout.drawing.shared.Labels;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.paint.DiagramPainter;
import org.pqlayout.drawing.shared.surface.Lettering;
import org.pqlayout.drawing.shared.surface.PlacedText;
import org.pqlayout.drawing.shared.surface.PlacedText.Anchor;
import org.pqlayout.drawing.shared.surface.Theme;

/** Paints a scene's layers on Gephi's targets, under Gephi's own settings for each layer. */
final class ArcPicture {
  private static final double USUAL_ARROW_SIZE = 3;

  private final ArcScene scene;
  private final ArcGeometry geometry;
  private final PreviewProperties properties;
  private final Theme theme;
  private final DiagramPainter painter;
  private final List<PlacedText> edgeLabels = new ArrayList<>();
  private final CanvasSize canvas;
  private final Notice notice;

  ArcPicture(ArcScene scene, ArcGeometry geometry, PreviewProperties properties) {
    this.scene = scene;
    this.geometry = geometry;
    this.properties = properties;
    theme = Theme.on(properties.getColorValue(PreviewProperty.BACKGROUND_COLOR));
    painter = new DiagramPainter(geometry, theme);
    Rectangle2D box = painter.bounds();
    // The painter's margin allows for the usual strokes and arrowheads, but not for enlarged ones.
    double extra =
        geometry.widthAt(1) * (Math.max(0, thickness() - 1) + 2 * Math.max(0, arrowSize() - 1));
    box.setRect(
        box.getX() - extra,
        box.getY() - extra,
        box.getWidth() + 2 * extra,
        box.getHeight() + 2 * extra);
    if (geometry.options().edgeLabels() != EdgeLabels.WEIGHT) {
      placeEdgeLabels(box);
    }
    CanvasSize own =
        new CanvasSize(
            (float) box.getX(),
            (float) box.getY(),
            (float) box.getWidth(),
            (float) box.getHeight());
    notice =
        scene
            .uncovered()
            .map(text -> new Notice(text, box.getX(), box.getY(), box.getWidth()))
            .orElse(null);
    canvas = notice == null ? own : notice.around(own);
  }

  static Font font(PreviewProperties properties, String key) {
    return properties.getValue(key, new Font(Font.SANS_SERIF, Font.PLAIN, 12));
  }

  /** Returns the whole picture's extent, which stands for that of each of its items. */
  CanvasSize canvas() {
    return canvas;
  }

  /** Tells whether a value colours the nodes, in place of their colours in Gephi. */
  boolean colorsNodes() {
    return !geometry.diagram().colorName().isEmpty();
  }

  Color nodeColor(int node) {
    return painter.nodeColor(node);
  }

  void paintArcs(RenderTarget target) {
    if (notice != null) {
      notice.paint(properties, target);
    }
    double strokeScale = target instanceof SVGTarget ? ((SVGTarget) target).getScaleRatio() : 1;
    Surfaces.paint(
        target,
        SVGTarget.TOP_EDGES,
        font(properties, PreviewProperty.NODE_LABEL_FONT),
        surface -> {
          painter.paintGuides(surface);
          if (!isMoving()) {
            painter.paintArcs(surface, thickness() * strokeScale, opacity());
            painter.paintEchoes(surface);
            painter.paintArcNames(surface);
          }
          painter.paintLegend(surface);
          painter.warnings(surface).forEach(Warnings::tell);
        });
  }

  void paintArrows(RenderTarget target) {
    if (arrowSize() > 0 && !isMoving()) {
      Surfaces.paint(
          target,
          SVGTarget.TOP_ARROWS,
          font(properties, PreviewProperty.NODE_LABEL_FONT),
          surface -> painter.paintArrows(surface, arrowSize(), opacity()));
    }
  }

  void paintNodeLabels(RenderTarget target) {
    if (properties.getBooleanValue(PreviewProperty.SHOW_NODE_LABELS) && !isMoving()) {
      DependantOriginalColor color = properties.getValue(PreviewProperty.NODE_LABEL_COLOR);
      Surfaces.paint(
          target,
          SVGTarget.TOP_NODE_LABELS,
          font(properties, PreviewProperty.NODE_LABEL_FONT),
          surface ->
              painter.paintLabels(
                  surface,
                  node ->
                      color.getColor(
                          scene.nodeItem(node).getData(NodeItem.COLOR),
                          scene.labelItem(node) == null
                              ? theme.ink()
                              : scene.labelItem(node).getData(NodeLabelItem.COLOR))));
    }
  }

  void paintEdgeLabels(RenderTarget target) {
    if (!edgeLabels.isEmpty() && !isMoving()) {
      Surfaces.paint(
          target,
          SVGTarget.TOP_EDGE_LABELS,
          font(properties, PreviewProperty.EDGE_LABEL_FONT),
          surface -> {
            surface.beginGroup("arc-labels", null);
            edgeLabels.forEach(surface::text);
            surface.endGroup();
          });
    }
  }

  /** Puts each label just outside the top of its arc, and grows the box to hold it. */
  private void placeEdgeLabels(Rectangle2D box) {
    Font font = font(properties, PreviewProperty.EDGE_LABEL_FONT);
    Lettering lettering = new Lettering(font);
    double size = font.getSize2D() * geometry.unit();
    DependantOriginalColor colors = properties.getValue(PreviewProperty.EDGE_LABEL_COLOR);

    BitSet unlabelled = new BitSet();
    painter.drawnEdges().forEach(unlabelled::set);
    for (Item item : scene.edgeLabelItems()) {
      int edge = scene.edgeOf(item);
      if (!unlabelled.get(edge)) {
        continue;
      }
      unlabelled.clear(edge);
      int page = geometry.layer(edge);
      Point2D top = topOf(edge, (geometry.options().isVertical() ? 0.3 : 0.7) * size);
      Anchor beside = geometry.side(page) < 0 ? Anchor.START : Anchor.END;
      Anchor anchor = geometry.options().isVertical() ? beside : Anchor.MIDDLE;
      Color color = colors.getColor(painter.arcColor(edge), item.getData(EdgeLabelItem.COLOR));
      PlacedText label =
          new PlacedText(
              Labels.whole(item.getData(EdgeLabelItem.LABEL)),
              top.getX(),
              top.getY(),
              size,
              color,
              anchor,
              false);
      edgeLabels.add(label);
      double width = lettering.width(label.text()) * size;
      box.add(
          new Rectangle2D.Double(
              top.getX() - anchor.share() * width - size,
              top.getY() - size,
              width + 2 * size,
              2 * size));
    }
  }

  private Point2D topOf(int edge, double clearance) {
    int page = geometry.layer(edge);
    double along = (geometry.arcStart(edge) + geometry.arcEnd(edge)) / 2;
    double rise = geometry.arcHeight(edge) + geometry.arcWidth(edge) * thickness() / 2 + clearance;
    double across = geometry.baseline(page) + geometry.side(page) * rise;
    return new Point2D.Double(geometry.x(along, across), geometry.y(along, across));
  }

  private double thickness() {
    return Math.max(0, properties.getFloatValue(PreviewProperty.EDGE_THICKNESS));
  }

  private double opacity() {
    return properties.getFloatValue(PreviewProperty.EDGE_OPACITY) / 100;
  }

  private double arrowSize() {
    return properties.getFloatValue(PreviewProperty.ARROW_SIZE) / USUAL_ARROW_SIZE;
  }

  private boolean isMoving() {
    return properties.getBooleanValue(PreviewProperty.MOVING);
  }
}
