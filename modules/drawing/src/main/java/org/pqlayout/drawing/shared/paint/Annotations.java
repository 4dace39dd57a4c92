package org.pqlayout.drawing.shared.paint;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.shared.GroupRun;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.report.PageFacts;
import org.pqlayout.drawing.shared.surface.PlacedText;
import org.pqlayout.drawing.shared.surface.PlacedText.Anchor;
import org.pqlayout.drawing.shared.surface.Surface;
import org.pqlayout.drawing.shared.surface.Theme;

/** Paints the words inside a picture: the rows' captions, the groups and the arcs' names. */
final class Annotations {
  private static final int LONGEST_ARC_NAME = 24;

  /** The places that a name tries on its arc, as shares of the way from foot to foot. */
  private static final double[] SPOTS = {0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78};

  private final ArcGeometry geometry;
  private final Theme theme;
  private final double size;
  private final boolean isVertical;

  Annotations(ArcGeometry geometry, Theme theme) {
    this.geometry = geometry;
    this.theme = theme;
    size = ArcGeometry.CAPTION_SIZE * geometry.textUnit();
    isVertical = geometry.options().isVertical();
  }

  void paintCaptions(Surface surface, PageFacts facts) {
    surface.beginGroup("captions", null);
    double along = geometry.spineStart() - geometry.captionGap();
    Anchor anchor = isVertical ? Anchor.START : Anchor.END;
    for (int layer : geometry.shownPages()) {
      double x = geometry.x(along, geometry.baseline(layer));
      double y = geometry.y(along, geometry.baseline(layer)) - 0.4 * size;
      surface.text(
          new PlacedText(
              Layers.name(geometry.diagram().layout(), layer),
              x,
              y - 1.2 * size,
              size,
              theme.ink(),
              anchor,
              false));
      surface.text(
          new PlacedText(
              Words.count(geometry.shownEdgeCount(layer), "edge"),
              x,
              y,
              0.85 * size,
              theme.mutedInk(),
              anchor,
              false));
      String brief = facts.brief(layer);
      if (!isVertical
          && 0.85 * size * geometry.textWidth(brief)
              < geometry.spineEnd() - geometry.spineStart()) {
        double above =
            geometry.baseline(layer)
                - geometry.reach(layer)
                - (geometry.namesArcs() ? 2 : 0.6) * size;
        surface.text(
            new PlacedText(
                brief,
                geometry.spineStart(),
                above,
                0.85 * size,
                theme.mutedInk(),
                Anchor.START,
                false));
      }
    }
    surface.endGroup();
  }

  void paintGroups(Surface surface) {
    if (geometry.labels().groups().isEmpty()) {
      return;
    }
    surface.beginGroup("groups", null);
    double across = geometry.labels().textEnd();
    double step =
        (geometry.spineEnd() - geometry.spineStart()) / Math.max(1, geometry.nodeCount() - 1);
    for (GroupRun run : geometry.labels().groups()) {
      double overhang = Math.min(0.35 * step, size / 2);
      double from = geometry.nodeAlong(run.first) - overhang;
      double length = geometry.nodeAlong(run.last) + overhang - from;
      Shape bar =
          geometry
              .toPicture()
              .createTransformedShape(new Rectangle2D.Double(from, across, length, 0.35 * size));
      surface.fill(bar, run.color == null ? theme.mutedInk() : run.color);
      String name = run.nameWithin((length + 0.3 * step) / size, geometry::textWidth);
      if (!name.isEmpty()) {
        double middle = from + length / 2;
        surface.text(
            new PlacedText(
                name,
                geometry.x(middle, across + 1.2 * size),
                geometry.y(middle, across + 1.2 * size),
                size,
                theme.ink(),
                Anchor.MIDDLE,
                isVertical));
      }
    }
    surface.endGroup();
  }

  /** Each name takes the first free place just outside its arc, and the top if none is free. */
  void paintArcNames(Surface surface, IntStream edges) {
    surface.beginGroup("arc-labels", null);
    List<Rectangle2D> taken = new ArrayList<>();
    double fontSize = 0.9 * size;
    edges
        .filter(edge -> geometry.layer(edge) > 0 && !geometry.diagram().edgeLabel(edge).isEmpty())
        .forEach(
            edge -> {
              String name = Words.shorten(geometry.diagram().edgeLabel(edge), LONGEST_ARC_NAME);
              List<Rectangle2D> boxes =
                  Arrays.stream(SPOTS)
                      .mapToObj(
                          spot -> box(edge, spot, geometry.textWidth(name) * fontSize, fontSize))
                      .collect(Collectors.toList());
              Rectangle2D box =
                  boxes.stream()
                      .filter(each -> taken.stream().noneMatch(each::intersects))
                      .findFirst()
                      .orElse(boxes.get(0));
              taken.add(box);
              Color paper = theme.background();
              surface.fill(
                  geometry.toPicture().createTransformedShape(box),
                  new Color(paper.getRed(), paper.getGreen(), paper.getBlue(), 200));
              surface.text(
                  new PlacedText(
                      name,
                      geometry.x(box.getCenterX(), box.getCenterY()),
                      geometry.y(box.getCenterX(), box.getCenterY()),
                      fontSize,
                      theme.ink(),
                      Anchor.MIDDLE,
                      isVertical));
            });
    surface.endGroup();
  }

  private Rectangle2D box(int edge, double spot, double width, double height) {
    Point2D point = geometry.arc(edge).pointAt(Math.PI * spot);
    double clearance =
        geometry.side(geometry.layer(edge)) * (0.6 * height + geometry.arcWidth(edge) / 2);
    double along =
        Math.max(
            geometry.spineStart() + width / 2,
            Math.min(geometry.spineEnd() - width / 2, geometry.along(point.getX(), point.getY())));
    return new Rectangle2D.Double(
        along - width / 2,
        geometry.across(point.getX(), point.getY()) + clearance - height / 2,
        width,
        height);
  }
}
