package org.pqlayout.drawing.shared.surface;

import static org.pqlayout.drawing.shared.Texts.decimal;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.Locale;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.shared.geometry.HalfEllipse;

/** Draws as SVG elements. A group carries its strokes' colour, which keeps large files small. */
public final class SvgSurface implements Surface {
  /** The letter and the number of points of each segment type of {@link PathIterator}. */
  private static final String COMMANDS = "MLQCZ";

  private static final int[] POINTS = {1, 1, 2, 3, 0};

  private final SvgSink sink;
  private Color groupStroke;

  public SvgSurface(SvgSink sink) {
    this.sink = sink;
  }

  @Override
  public void beginGroup(String name, Color usualStroke) {
    groupStroke = usualStroke;
    if (usualStroke == null) {
      sink.open("g", "id", name);
    } else {
      sink.open(
          "g",
          "id",
          name,
          "fill",
          "none",
          "stroke",
          PagePalette.hex(usualStroke),
          "stroke-opacity",
          opacity(usualStroke));
    }
  }

  @Override
  public void describe(String tooltip) {
    sink.leaf("title", Words.printable(tooltip));
  }

  @Override
  public void endGroup() {
    groupStroke = null;
    sink.close();
  }

  @Override
  public void stroke(Shape shape, Color color, double width) {
    strokePath(pathData(shape), color, width);
  }

  @Override
  public void arc(HalfEllipse arc, Color color, double width) {
    Point2D.Double from = arc.pointAt(0);
    Point2D.Double to = arc.pointAt(Math.PI);
    // Radii that rounding left a little too long would flatten the arc; SVG stretches short ones to
    // fit.
    double shrink = Math.max(0.5, 1 - 0.02 / arc.radius());
    String radius = decimal(arc.radius() * shrink);
    String height = decimal(arc.height() * shrink);
    strokePath(
        "M"
            + point(from.x, from.y)
            + "A"
            + (arc.isVertical() ? height + " " + radius : radius + " " + height)
            + (arc.isClockwise() ? " 0 0 1 " : " 0 0 0 ")
            + point(to.x, to.y),
        color,
        width);
  }

  @Override
  public void fill(Shape shape, Color color) {
    sink.leaf(
        "path",
        null,
        "d",
        pathData(shape),
        "fill",
        PagePalette.hex(color),
        "fill-opacity",
        opacity(color));
  }

  @Override
  public void disc(double x, double y, double radius, Color color) {
    sink.leaf(
        "circle",
        null,
        "cx",
        decimal(x),
        "cy",
        decimal(y),
        "r",
        decimal(radius),
        "fill",
        PagePalette.hex(color),
        "fill-opacity",
        opacity(color));
  }

  @Override
  public void text(PlacedText text) {
    String anchor =
        text.anchor() == PlacedText.Anchor.START
            ? null
            : text.anchor().name().toLowerCase(Locale.ROOT);
    String turn = text.isTurned() ? "rotate(-90 " + point(text.x(), text.y()) + ")" : null;
    sink.leaf(
        "text",
        text.text(),
        "x",
        decimal(text.x()),
        "y",
        decimal(text.y()),
        "transform",
        turn,
        "font-size",
        decimal(text.size()),
        "text-anchor",
        anchor,
        "fill",
        PagePalette.hex(text.color()),
        "fill-opacity",
        opacity(text.color()));
  }

  private void strokePath(String data, Color color, double width) {
    String strokeWidth = decimal(Math.max(0.01, width));
    if (color.equals(groupStroke)) {
      sink.leaf("path", null, "d", data, "stroke-width", strokeWidth);
    } else {
      sink.leaf(
          "path",
          null,
          "d",
          data,
          "fill",
          "none",
          "stroke",
          PagePalette.hex(color),
          "stroke-opacity",
          decimal(color.getAlpha() / 255.0),
          "stroke-width",
          strokeWidth);
    }
  }

  private static String opacity(Color color) {
    return color.getAlpha() == 255 ? null : decimal(color.getAlpha() / 255.0);
  }

  private static String point(double x, double y) {
    return decimal(x) + " " + decimal(y);
  }

  private static String pathData(Shape shape) {
    StringBuilder data = new StringBuilder();
    double[] points = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int type = path.currentSegment(points);
      data.append(COMMANDS.charAt(type));
      for (int i = 0; i < POINTS[type]; i++) {
        data.append(i == 0 ? "" : " ").append(point(points[2 * i], points[2 * i + 1]));
      }
    }
    return data.toString();
  }
}
