package org.pqlayout.drawing.shared.paint;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pqlayout.drawing.PictureOptions.EdgeLabels;
import org.pqlayout.drawing.shared.Labels;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.surface.PlacedText;
import org.pqlayout.drawing.shared.surface.PlacedText.Anchor;
import org.pqlayout.drawing.shared.surface.Surface;
import org.pqlayout.drawing.shared.surface.Theme;

/** The names or weights on the arcs. From the heaviest edge on, each takes the first free place. */
final class ArcNames {
  /** The places that a text tries on its arc, as shares of the way from foot to foot. */
  private static final double[] SPOTS = {
    0.5, 0.43, 0.57, 0.36, 0.64, 0.29, 0.71, 0.22, 0.78, 0.15, 0.85
  };

  private static final int MOST_CANDIDATES = 1000;

  private final ArcGeometry geometry;
  private final boolean areWeights;
  private final double size;
  private final int wanted;
  private final List<String> texts = new ArrayList<>();
  private final List<Rectangle2D> boxes = new ArrayList<>();

  ArcNames(ArcGeometry geometry, DrawnArcs arcs) {
    this.geometry = geometry;
    areWeights = geometry.options().edgeLabels() == EdgeLabels.WEIGHT;
    size = 0.9 * ArcGeometry.CAPTION_SIZE * geometry.textUnit();
    int[] edges =
        geometry.namesArcs()
            ? arcs.lightestFirst(
                arcs.edges().filter(edge -> geometry.layer(edge) > 0 && !text(edge).isEmpty()))
            : new int[0];
    wanted = edges.length;
    for (int i = wanted - 1; i >= Math.max(0, wanted - MOST_CANDIDATES); i--) {
      place(edges[i]);
    }
  }

  /** Returns the number of arcs that have a text to show. */
  int wanted() {
    return wanted;
  }

  int placed() {
    return texts.size();
  }

  void paint(Surface surface, Theme theme) {
    surface.beginGroup("arc-labels", null);
    for (int i = 0; i < texts.size(); i++) {
      Rectangle2D box = boxes.get(i);
      surface.fill(
          geometry.toPicture().createTransformedShape(box),
          DrawnArcs.translucent(theme.background(), 0.8));
      surface.text(
          new PlacedText(
              texts.get(i),
              geometry.x(box.getCenterX(), box.getCenterY()),
              geometry.y(box.getCenterX(), box.getCenterY()),
              size,
              theme.ink(),
              Anchor.MIDDLE,
              geometry.options().isVertical()));
    }
    surface.endGroup();
  }

  private String text(int edge) {
    return Labels.cut(
        areWeights ? geometry.diagram().weightText(edge) : geometry.diagram().edgeLabel(edge));
  }

  /** A weight is short enough to stand on its arc, where no other arc can claim it. */
  private void place(int edge) {
    String text = text(edge);
    double width = (geometry.textWidth(text) + 0.2) * size;
    double outside = 0.6 * size + geometry.arcWidth(edge) / 2;
    double baseline = geometry.baseline(geometry.layer(edge));
    (areWeights ? Stream.of(0.0, outside) : Stream.of(outside, -outside))
        .flatMap(
            clearance -> DoubleStream.of(SPOTS).mapToObj(spot -> box(edge, spot, width, clearance)))
        .filter(
            box -> geometry.side(geometry.layer(edge)) * (box.getCenterY() - baseline) > 0.6 * size)
        .filter(
            box -> width <= geometry.spineEnd() - geometry.spineStart() || !geometry.isPrinted())
        .filter(box -> boxes.stream().noneMatch(box::intersects))
        .findFirst()
        .ifPresent(
            box -> {
              boxes.add(box);
              texts.add(text);
            });
  }

  private Rectangle2D box(int edge, double spot, double width, double clearance) {
    Point2D point = geometry.arc(edge).pointAt(Math.PI * spot);
    double along =
        Math.max(
            geometry.spineStart() + width / 2,
            Math.min(geometry.spineEnd() - width / 2, geometry.along(point.getX(), point.getY())));
    double across =
        geometry.across(point.getX(), point.getY())
            + geometry.side(geometry.layer(edge)) * clearance;
    return new Rectangle2D.Double(along - width / 2, across - size / 2, width, size);
  }
}
