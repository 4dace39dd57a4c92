package org.pqlayout.drawing.internal.files;

import static org.pqlayout.drawing.shared.Texts.decimal;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.shared.geometry.HalfEllipse;
import org.pqlayout.drawing.shared.surface.Lettering;
import org.pqlayout.drawing.shared.surface.PlacedText;
import org.pqlayout.drawing.shared.surface.Surface;

/**
 * Draws as one tikzpicture, in points from its lower left corner. Each group of arcs has a style,
 * which comes last among an arc's options, so that whatever an author adds to it takes effect.
 */
final class TikzSurface implements Surface {
  /** Text is scaled from this size, since not every TeX font comes in every size. */
  private static final double FONT_SIZE = 10;

  private final Rectangle2D box;
  private final double scale;
  private final StringBuilder body = new StringBuilder();
  private final Map<String, String> colorNames = new LinkedHashMap<>();
  private final Map<String, String> styles = new LinkedHashMap<>();
  private String group;
  private Color groupStroke;
  private Lettering outlines;
  private int outlined;

  TikzSurface(Rectangle2D box, double pointsPerLength) {
    this.box = box;
    scale = pointsPerLength;
  }

  /** Returns the picture, which defines all that it uses. */
  String picture() {
    StringBuilder tex = new StringBuilder("\\begin{tikzpicture}[x=1bp, y=1bp, line join=bevel,\n");
    styles.forEach(
        (name, style) ->
            tex.append("  ").append(name).append("/.style={").append(style).append("},\n"));
    tex.append(
        "  words/.style={inner sep=0pt, outer sep=0pt, font=\\sffamily\\fontsize{10}{12}\\selectfont}]\n");
    colorNames.forEach(
        (hex, name) ->
            tex.append("\\definecolor{")
                .append(name)
                .append("}{HTML}{")
                .append(hex)
                .append("}%\n"));
    tex.append("\\useasboundingbox (0,0) rectangle ")
        .append(point(box.getMaxX(), box.getY()))
        .append(";\n");
    return tex.append(body).append("\\end{tikzpicture}\n").toString();
  }

  long pathCount() {
    return body.toString().lines().filter(line -> line.startsWith("\\")).count();
  }

  /** Gives a colour the name of a group, before anything is drawn in it. */
  void nameColor(Color color, String name) {
    colorNames.putIfAbsent(hex(color), name);
  }

  @Override
  public void beginGroup(String name, Color usualStroke) {
    group = name.replace('-', ' ');
    groupStroke = usualStroke;
    body.append("% ").append(group).append('\n');
  }

  @Override
  public void stroke(Shape shape, Color color, double width) {
    body.append("\\draw[")
        .append(paint(color))
        .append(", ")
        .append(lineWidth(width))
        .append(']')
        .append(path(shape))
        .append(";\n");
  }

  @Override
  public void arc(HalfEllipse arc, Color color, double width) {
    styles.computeIfAbsent(group, name -> groupStroke == null ? "" : "draw=" + name(groupStroke));
    Point2D foot = arc.pointAt(0);
    int start = arc.isVertical() ? 90 : 180;
    body.append("\\draw[")
        .append(groupStroke == null ? name(color) + ", " : "")
        .append(lineWidth(width))
        .append(opacity(color))
        .append(", ")
        .append(group)
        .append("] ")
        .append(point(foot.getX(), foot.getY()))
        .append(" arc (" + start + ":" + (start + (arc.isClockwise() ? -180 : 180)) + ":")
        .append(length(arc.isVertical() ? arc.height() : arc.radius()))
        .append(" and ")
        .append(length(arc.isVertical() ? arc.radius() : arc.height()))
        .append(");\n");
  }

  @Override
  public void fill(Shape shape, Color color) {
    body.append("\\fill[").append(paint(color)).append(']').append(path(shape)).append(";\n");
  }

  @Override
  public void disc(double x, double y, double radius, Color color) {
    body.append("\\fill[")
        .append(paint(color))
        .append("] ")
        .append(point(x, y))
        .append(" circle (")
        .append(length(radius))
        .append(");\n");
  }

  @Override
  public void text(PlacedText text) {
    Optional<String> spelling = TexText.of(text.text());
    if (spelling.isEmpty()) {
      outlines = outlines == null ? new Lettering() : outlines;
      outlined++;
      fill(outlines.outline(text), text.color());
      return;
    }
    String anchor =
        text.anchor() == PlacedText.Anchor.MIDDLE
            ? "base"
            : text.anchor() == PlacedText.Anchor.START ? "base west" : "base east";
    body.append("\\node[words, text=")
        .append(name(text.color()))
        .append(", anchor=")
        .append(anchor)
        .append(text.isTurned() ? ", rotate=90" : "")
        .append(", scale=")
        .append(decimal(text.size() * scale / FONT_SIZE))
        .append("] at ")
        .append(point(text.x(), text.y()))
        .append(" {")
        .append(spelling.get())
        .append("};\n");
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (outlines != null) {
      warnings.add(
          "Texts with characters that pdflatex lacks are drawn as outlines, and cannot be edited: "
              + outlined
              + " in all.");
      warnings.addAll(outlines.warnings());
    }
    return warnings;
  }

  private String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    double[] at = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
      int type = steps.currentSegment(at);
      if (type == PathIterator.SEG_CLOSE) {
        path.append(" -- cycle");
        continue;
      }
      int end = 0;
      if (type == PathIterator.SEG_QUADTO) {
        path.append(
            controls(
                (x + 2 * at[0]) / 3,
                (y + 2 * at[1]) / 3,
                (at[2] + 2 * at[0]) / 3,
                (at[3] + 2 * at[1]) / 3));
        end = 2;
      } else if (type == PathIterator.SEG_CUBICTO) {
        path.append(controls(at[0], at[1], at[2], at[3]));
        end = 4;
      } else {
        // TeX reads lines of limited length.
        path.append(type == PathIterator.SEG_LINETO ? " -- " : path.length() == 0 ? " " : "\n  ");
      }
      x = at[end];
      y = at[end + 1];
      path.append(point(x, y));
    }
    return path.toString();
  }

  private String controls(double x1, double y1, double x2, double y2) {
    return " .. controls " + point(x1, y1) + " and " + point(x2, y2) + " .. ";
  }

  private String point(double x, double y) {
    return "(" + length(x - box.getX()) + "," + length(box.getMaxY() - y) + ")";
  }

  private String length(double value) {
    return decimal(value * scale);
  }

  private String lineWidth(double width) {
    return "line width=" + length(width) + "bp";
  }

  private String paint(Color color) {
    return name(color) + opacity(color);
  }

  private static String opacity(Color color) {
    return color.getAlpha() == 255 ? "" : ", opacity=" + decimal(color.getAlpha() / 255.0);
  }

  private String name(Color color) {
    return colorNames.computeIfAbsent(hex(color), hex -> "pq" + hex);
  }

  private static String hex(Color color) {
    return PagePalette.hex(color).substring(1).toUpperCase(Locale.ROOT);
  }
}
