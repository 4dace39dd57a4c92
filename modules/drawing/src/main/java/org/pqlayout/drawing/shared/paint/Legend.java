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
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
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
  private static final double SWATCH = 20;
  private static final double RAMP = 200;
  private static final double WEDGE = 44;
  private static final double SMALL_GAP = 6;
  private static final double ITEM_GAP = 16;
  private static final double LEAST_WIDTH = 380;
  private static final int LONGEST_TITLE = 120;
  private static final int LONGEST_VALUE = 32;
  private static final double DOT = 4.5;

  private final ArcGeometry geometry;
  private final Diagram diagram;
  private final PqLayout layout;
  private final Theme theme;
  private final double unit;
  private final double left;
  private final double lineWidth;
  private final List<Consumer<Surface>> marks = new ArrayList<>();
  private final double top;
  private double x;
  private double y;
  private double widest;

  Legend(ArcGeometry geometry, Theme theme, int drawnArcs) {
    this.geometry = geometry;
    this.diagram = geometry.diagram();
    this.layout = diagram.layout();
    this.theme = theme;
    this.unit = geometry.textUnit();
    Rectangle2D picture = geometry.bounds();
    left = picture.getX();
    lineWidth = Math.max(picture.getWidth(), LEAST_WIDTH * unit);
    addTitle();
    addSummary(drawnArcs);
    addPages();
    addWidths();
    endLine();
    addNodeColors();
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
      text(title, TITLE_SIZE, theme.ink());
      endLine();
      y += SMALL_GAP / 2 * unit;
    }
  }

  private void addSummary(int drawnArcs) {
    WeightedGraph graph = layout.graph();
    item(
        diagram.result().map(LayoutResult::summary).orElse(Words.count(layout.pageCount(), "page")),
        theme.ink());
    item(
        Words.count(graph.nodeCount(), "node") + ", " + Words.count(graph.edgeCount(), "edge"),
        theme.mutedInk());
    if (diagram.isHeaviestFirst()) {
      item("heaviest first", theme.mutedInk());
    }
    if (layout.leftOutCount() > 0) {
      item(Words.number(layout.leftOutCount()) + " left out", theme.mutedInk());
    }
    if (drawnArcs < geometry.shownEdgeCount()) {
      item("an even sample of " + Words.count(drawnArcs, "edge") + " drawn", theme.mutedInk());
    } else if (drawnArcs
        < graph.edgeCount() - (geometry.options().showsLeftOut() ? 0 : layout.leftOutCount())) {
      item(Words.count(drawnArcs, "edge") + " shown", theme.mutedInk());
    }
    int labelled = geometry.labels().positions().length;
    if (labelled > 0 && labelled < geometry.labels().spacedBy(0).length) {
      item(Words.count(labelled, "well-connected node") + " labelled", theme.mutedInk());
    }
    endLine();
  }

  private void addPages() {
    int[] pages =
        IntStream.of(geometry.shownPages()).filter(page -> page <= layout.pageCount()).toArray();
    if (!geometry.isRows() && pages.length > PagePalette.DISTINCT_PAGES) {
      addRamp(pages);
    } else if (!geometry.isRows()) {
      for (int page : pages) {
        addSwatch(
            page, "Page " + page + " (" + Words.count(geometry.shownEdgeCount(page), "edge") + ")");
      }
    }
    if (!geometry.isRows() && pages.length < geometry.shownPages().length) {
      addSwatch(layout.pageCount() + 1, "Left out");
    }
    if (geometry.shownEdgeCount(0) > 0) {
      addSwatch(0, Words.count(geometry.shownEdgeCount(0), "self-loop"));
    }
  }

  private void addNodeColors() {
    if (diagram.colorName().isEmpty()) {
      return;
    }
    item(Words.shorten(diagram.colorName(), LONGEST_VALUE) + ":", theme.mutedInk());
    diagram
        .colorKey()
        .forEach(
            (value, color) -> {
              String caption = Words.shorten(value, LONGEST_VALUE);
              makeRoom(3 * SMALL_GAP * unit + width(caption, TEXT_SIZE));
              double centre = left + x + DOT * unit;
              double middle = middle();
              marks.add(surface -> surface.disc(centre, top + middle, DOT * unit, color));
              advance(2 * DOT + SMALL_GAP / 2);
              text(caption, TEXT_SIZE, theme.ink());
              advance(ITEM_GAP / 2);
            });
    endLine();
  }

  private void addSwatch(int page, String caption) {
    makeRoom((SWATCH + SMALL_GAP) * unit + width(caption, TEXT_SIZE));
    box(SWATCH, 5, page);
    advance(SMALL_GAP);
    text(caption, TEXT_SIZE, theme.ink());
    advance(ITEM_GAP);
  }

  private void addRamp(int[] pages) {
    text("Page " + pages[0], TEXT_SIZE, theme.ink());
    advance(SMALL_GAP);
    int steps = Math.min(pages.length, (int) RAMP / 4);
    for (int step = 0; step < steps; step++) {
      box(RAMP / steps, 10, pages[(int) ((long) step * (pages.length - 1) / (steps - 1))]);
    }
    advance(SMALL_GAP);
    text(Integer.toString(pages[pages.length - 1]), TEXT_SIZE, theme.ink());
    advance(ITEM_GAP);
    item(
        geometry.options().isVertical()
            ? "odd pages right, even left"
            : "odd pages above, even below",
        theme.mutedInk());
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
    text(from, TEXT_SIZE, theme.mutedInk());
    advance(SMALL_GAP);
    wedge();
    advance(SMALL_GAP);
    text(to, TEXT_SIZE, theme.mutedInk());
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
    double start = left + x;
    double middle = middle();
    double thin = geometry.widthAt(0) / 2;
    double thick = Math.max(geometry.widthAt(1), 2.5 * unit) / 2;
    marks.add(
        surface -> {
          Path2D wedge = new Path2D.Double();
          wedge.moveTo(start, top + middle - thin);
          wedge.lineTo(start + WEDGE * unit, top + middle - thick);
          wedge.lineTo(start + WEDGE * unit, top + middle + thick);
          wedge.lineTo(start, top + middle + thin);
          wedge.closePath();
          surface.fill(wedge, theme.mutedInk());
        });
    advance(WEDGE);
  }

  private void box(double width, double height, int page) {
    double start = left + x;
    double boxTop = middle() - height * unit / 2;
    Color color = Layers.color(layout, page, theme.isDark());
    marks.add(
        surface ->
            surface.fill(
                new Rectangle2D.Double(start, top + boxTop, width * unit, height * unit), color));
    advance(width);
  }

  private void item(String text, Color color) {
    makeRoom(width(text, TEXT_SIZE));
    text(text, TEXT_SIZE, color);
    advance(ITEM_GAP);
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
    return y + LINE_HEIGHT * unit / 2;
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
      y += LINE_HEIGHT * unit;
    }
  }
}
