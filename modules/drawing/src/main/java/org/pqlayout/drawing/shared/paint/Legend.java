package org.pqlayout.drawing.shared.paint;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PictureOptions.ArcColors;
import org.pqlayout.drawing.shared.Labels;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.report.Report;
import org.pqlayout.drawing.shared.surface.PlacedText;
import org.pqlayout.drawing.shared.surface.PlacedText.Anchor;
import org.pqlayout.drawing.shared.surface.Surface;
import org.pqlayout.drawing.shared.surface.Theme;

/**
 * The title, the summary and the key to colours and widths. It flows in lines above the picture.
 */
final class Legend {
  private static final double TITLE_SIZE = 19;
  private static final double TEXT_SIZE = 12;
  private static final double LINE_HEIGHT = 21;
  private static final double PRINTED_LINE_HEIGHT = 16;
  private static final double PRINTED_TITLE_SIZE = 14;
  private static final double SWATCH = 20;
  private static final double RAMP = 200;
  private static final double WEDGE = 44;
  private static final double SMALL_GAP = 6;
  private static final double ITEM_GAP = 16;
  private static final double LEAST_WIDTH = 380;
  private static final int LONGEST_TITLE = 120;
  private static final int WEDGE_STEPS = 11;
  private static final double DOT = 4.5;

  private final ArcGeometry geometry;
  private final Diagram diagram;
  private final PqLayout layout;
  private final Theme theme;
  private final ArcColoring coloring;
  private final double lineHeight;
  private final double unit;
  private final double left;
  private final double lineWidth;
  private final List<Consumer<Surface>> marks = new ArrayList<>();
  private final double top;
  private double x;
  private double y;
  private double widest;

  Legend(ArcGeometry geometry, Theme theme, ArcColoring coloring, List<String> omissions) {
    this.coloring = coloring;
    lineHeight = geometry.isPrinted() ? PRINTED_LINE_HEIGHT : LINE_HEIGHT;
    this.geometry = geometry;
    this.diagram = geometry.diagram();
    this.layout = diagram.layout();
    this.theme = theme;
    this.unit = geometry.textUnit();
    Rectangle2D picture = geometry.bounds();
    left = picture.getX();
    lineWidth =
        geometry.isPrinted()
            ? picture.getWidth()
            : Math.max(picture.getWidth(), LEAST_WIDTH * unit);
    addTitle();
    addSummary();
    addPages();
    addWidths();
    endLine();
    addNodeColors();
    omissions.forEach(phrase -> item(phrase, theme.mutedInk()));
    endLine();
    top = picture.getY() - y - SMALL_GAP * unit;
  }

  Rectangle2D bounds() {
    return new Rectangle2D.Double(left, top, widest, y);
  }

  void paint(Surface surface) {
    surface.beginGroup("legend", null);
    marks.forEach(mark -> mark.accept(surface));
    surface.endGroup();
  }

  private void addTitle() {
    String title = Words.shorten(Words.printable(diagram.title()).strip(), LONGEST_TITLE);
    if (!title.isEmpty()) {
      if (geometry.isPrinted()) {
        wrap(title, PRINTED_TITLE_SIZE, theme.ink());
      } else {
        text(title, TITLE_SIZE, theme.ink());
      }
      endLine();
      y += SMALL_GAP / 2 * unit;
    }
  }

  private void addSummary() {
    WeightedGraph graph = layout.graph();
    item(Report.finding(diagram), theme.ink());
    item(
        Words.count(graph.nodeCount(), "node") + ", " + Words.count(graph.edgeCount(), "edge"),
        theme.mutedInk());
    if (diagram.isHeaviestFirst()) {
      item("heaviest first", theme.mutedInk());
    }
    endLine();
  }

  private void addPages() {
    int[] pages =
        IntStream.of(geometry.shownPages()).filter(page -> page <= layout.pageCount()).toArray();
    boolean hasKey = !geometry.isRows() && coloring.meaning() == ArcColors.PAGE;
    if (hasKey && pages.length > PagePalette.DISTINCT_PAGES) {
      addRamp(pages);
    } else if (hasKey) {
      for (int page : pages) {
        addSwatch(
            coloring.ofLayer(page),
            Layers.pageName(page)
                + " ("
                + Words.count(geometry.shownEdgeCount(page), "edge")
                + ")");
      }
    }
    if (!geometry.isRows() && pages.length < geometry.shownPages().length) {
      addSwatch(
          coloring.ofLayer(layout.pageCount() + 1), Layers.name(layout, layout.pageCount() + 1));
    }
    if (geometry.shownEdgeCount(0) > 0) {
      addSwatch(coloring.ofLayer(0), Words.count(geometry.shownEdgeCount(0), "self-loop"));
    }
  }

  private void addNodeColors() {
    if (!coloring.hasNodeKey()) {
      return;
    }
    boolean colorsArcs = coloring.meaning() == ArcColors.GROUP;
    String name = Labels.cut(coloring.keyed().colorName());
    item((colorsArcs ? "Nodes and arcs by " : "Nodes by ") + name + ":", theme.mutedInk());
    coloring
        .keyed()
        .colorKey()
        .forEach(
            (value, color) -> {
              String caption = Labels.cut(value);
              makeRoom(3 * SMALL_GAP * unit + width(caption, TEXT_SIZE));
              double centre = left + x + DOT * unit;
              double middle = middle();
              marks.add(surface -> surface.disc(centre, top + middle, DOT * unit, color));
              advance(2 * DOT + SMALL_GAP / 2);
              wrap(caption, TEXT_SIZE, theme.ink());
              advance(ITEM_GAP / 2);
            });
    if (colorsArcs) {
      addSwatch(coloring.betweenGroups(), "between groups");
    }
    endLine();
  }

  private void addSwatch(Color color, String caption) {
    makeRoom((SWATCH + SMALL_GAP) * unit + width(caption, TEXT_SIZE));
    box(SWATCH, 5, color);
    advance(SMALL_GAP);
    wrap(caption, TEXT_SIZE, theme.ink());
    advance(ITEM_GAP);
  }

  private void addRamp(int[] pages) {
    double length = Math.min(RAMP, 0.4 * lineWidth / unit);
    text(Layers.pageName(pages[0]), TEXT_SIZE, theme.ink());
    advance(SMALL_GAP);
    int steps = Math.min(pages.length, (int) RAMP / 4);
    for (int step = 0; step < steps; step++) {
      box(
          length / steps,
          10,
          coloring.ofLayer(pages[(int) ((long) step * (pages.length - 1) / (steps - 1))]));
    }
    advance(SMALL_GAP);
    text(Integer.toString(pages[pages.length - 1]), TEXT_SIZE, theme.ink());
    advance(ITEM_GAP);
    item(Omissions.sides(geometry.options()), theme.mutedInk());
  }

  private void addWidths() {
    int least = -1;
    int greatest = -1;
    for (int edge = 0; edge < layout.graph().edgeCount(); edge++) {
      if (layout.graph().isLoop(edge)) {
        continue;
      }
      least = least < 0 || diagram.shownWeight(edge) < diagram.shownWeight(least) ? edge : least;
      greatest =
          greatest < 0 || diagram.shownWeight(edge) > diagram.shownWeight(greatest)
              ? edge
              : greatest;
    }
    if (least < 0) {
      return;
    }
    if (diagram.shownWeight(least) == diagram.shownWeight(greatest)) {
      item("every weight is " + briefWeight(least), theme.mutedInk());
      return;
    }
    String from = "Weight " + briefWeight(least);
    String to = briefWeight(greatest) + ", by rank";
    makeRoom(width(from + to, TEXT_SIZE) + (WEDGE + 2 * SMALL_GAP) * unit);
    wrap(from, TEXT_SIZE, theme.mutedInk());
    advance(SMALL_GAP);
    makeRoom(WEDGE * unit);
    wedge();
    advance(SMALL_GAP);
    makeRoom(width(to, TEXT_SIZE));
    wrap(to, TEXT_SIZE, theme.mutedInk());
  }

  private String briefWeight(int edge) {
    String text = diagram.weightText(edge);
    if (text.matches("-?\\d+\\.\\d{5,}")) {
      int digits = Math.max(4, text.indexOf('.'));
      return new BigDecimal(text)
          .round(new MathContext(digits))
          .stripTrailingZeros()
          .toPlainString();
    }
    return text;
  }

  private void wedge() {
    boolean isRamp = coloring.meaning() == ArcColors.WEIGHT;
    int steps = isRamp ? WEDGE_STEPS : 1;
    double middle = middle();
    double thin = Math.max(geometry.widthAt(0), isRamp ? 3 * unit : 0) / 2;
    double thick = Math.max(geometry.widthAt(1), (isRamp ? 8 : 2.5) * unit) / 2;
    for (int step = 0; step < steps; step++) {
      double from = left + x;
      double to = from + WEDGE * unit / steps;
      double before = thin + (thick - thin) * step / steps;
      double after = thin + (thick - thin) * (step + 1) / steps;
      Color color = isRamp ? coloring.ofWeight(step / (steps - 1.0)) : theme.mutedInk();
      marks.add(
          surface -> {
            Path2D wedge = new Path2D.Double();
            wedge.moveTo(from, top + middle - before);
            wedge.lineTo(to, top + middle - after);
            wedge.lineTo(to, top + middle + after);
            wedge.lineTo(from, top + middle + before);
            wedge.closePath();
            surface.fill(wedge, color);
          });
      advance(WEDGE / steps);
    }
  }

  private void box(double width, double height, Color color) {

    double start = left + x;
    double boxTop = middle() - height * unit / 2;

    marks.add(
        surface ->
            surface.fill(
                new Rectangle2D.Double(start, top + boxTop, width * unit, height * unit), color));
    advance(width);
  }

  private void item(String text, Color color) {
    makeRoom(width(text, TEXT_SIZE));
    wrap(text, TEXT_SIZE, color);
    advance(ITEM_GAP);
  }

  /** Writes a text, and breaks it where it would pass the line's end: between words if it can. */
  private void wrap(String text, double size, Color color) {
    String rest = text;
    while (x + width(rest, size) > lineWidth && rest.codePointCount(0, rest.length()) > 1) {
      int end = rest.length();
      while (end > rest.offsetByCodePoints(0, 1)
          && x + width(rest.substring(0, end), size) > lineWidth) {
        int space = rest.lastIndexOf(' ', end - 1);
        end = space > 0 ? space : rest.offsetByCodePoints(end, -1);
      }
      text(rest.substring(0, end), size, color);
      endLine();
      rest = rest.substring(end).strip();
    }
    text(rest, size, color);
  }

  private void text(String text, double size, Color color) {
    double start = left + x;
    double middle = middle();
    marks.add(
        surface ->
            surface.text(
                new PlacedText(
                    text, start, top + middle, size * unit, color, Anchor.START, false)));
    x += width(text, size);
    widest = Math.max(widest, x);
  }

  private double width(String text, double size) {
    return geometry.textWidth(text) * size * unit;
  }

  private double middle() {
    return y + lineHeight * unit / 2;
  }

  private void advance(double units) {
    x += units * unit;
  }

  private void makeRoom(double width) {
    if (x + width > lineWidth) {
      endLine();
    }
  }

  private void endLine() {
    if (x > 0) {
      x = 0;
      y += lineHeight * unit;
    }
  }
}
