package org.pqlayout.drawing.shared.paint;

import static org.pqlayout.drawing.internal.legend.TextFlow.ITEM_GAP;
import static org.pqlayout.drawing.internal.legend.TextFlow.SMALL_GAP;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PictureOptions.ArcColors;
import org.pqlayout.drawing.internal.legend.TextFlow;
import org.pqlayout.drawing.shared.Diagrams;
import org.pqlayout.drawing.shared.Labels;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.report.Report;
import org.pqlayout.drawing.shared.surface.Surface;
import org.pqlayout.drawing.shared.surface.Theme;

/**
 * The title, the summary and the key to colours and widths. It flows in lines above the picture.
 */
final class Legend {
  private static final double RAMP = 200;
  private static final double WEDGE = 44;
  private static final int WEDGE_STEPS = 11;
  private static final double DOT = 4.5;

  private final ArcGeometry geometry;
  private final Diagram diagram;
  private final PqLayout layout;
  private final PageWords words;
  private final boolean isPlan;
  private final Theme theme;
  private final ArcColoring coloring;
  private final double unit;
  private final TextFlow flow;

  Legend(ArcGeometry geometry, Theme theme, ArcColoring coloring, List<String> omissions) {
    this.coloring = coloring;
    this.geometry = geometry;
    this.diagram = geometry.diagram();
    this.layout = diagram.layout();
    this.theme = theme;
    this.unit = geometry.textUnit();
    words = PageWords.of(diagram);
    isPlan = Diagrams.schedule(diagram).isPresent();
    flow = new TextFlow(geometry.bounds(), geometry.isPrinted(), unit, geometry::textWidth);
    flow.title(diagram.title(), theme.ink());
    addSummary();
    addPages();
    addWidths();
    flow.endLine();
    addNodeColors();
    omissions.forEach(phrase -> flow.item(phrase, theme.mutedInk()));
    flow.endLine();
  }

  Rectangle2D bounds() {
    return flow.bounds();
  }

  void paint(Surface surface) {
    flow.paint(surface);
  }

  private void addSummary() {
    WeightedGraph graph = layout.graph();
    flow.item(Report.finding(diagram), theme.ink());
    flow.item(
        (isPlan ? "" : Words.count(graph.nodeCount(), "node") + ", ")
            + Words.count(graph.edgeCount(), words.edge()),
        theme.mutedInk());
    // The finding of a result names its rule and capacity itself.
    if (diagram.result().isEmpty()) {
      words.limits().forEach(phrase -> flow.item(phrase, theme.mutedInk()));
    }
    if (words.weightsMatter() && (diagram.isHeaviestFirst() || !diagram.hasNumericWeights())) {
      flow.item(words.first() + " first", theme.mutedInk());
    }
    flow.endLine();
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
            words.name(page)
                + " ("
                + Words.count(geometry.shownEdgeCount(page), words.edge())
                + ")");
      }
    }
    if (!geometry.isRows() && pages.length < geometry.shownPages().length) {
      addSwatch(coloring.ofLayer(layout.pageCount() + 1), words.name(layout.pageCount() + 1));
    }
    if (geometry.shownEdgeCount(0) > 0) {
      int loops = geometry.shownEdgeCount(0);
      addSwatch(
          coloring.ofLayer(0),
          isPlan ? Words.count(loops, "job") + " of no duration" : Words.count(loops, "self-loop"));
    }
  }

  private void addNodeColors() {
    if (!coloring.hasNodeKey()) {
      return;
    }
    boolean colorsArcs = coloring.meaning() == ArcColors.GROUP;
    String name = Labels.cut(coloring.keyed().colorName());
    flow.item((colorsArcs ? "Nodes and arcs by " : "Nodes by ") + name + ":", theme.mutedInk());
    coloring
        .keyed()
        .colorKey()
        .forEach(
            (value, color) -> {
              String caption = Labels.cut(value);
              flow.makeRoom(3 * SMALL_GAP, caption);
              flow.mark(
                  2 * DOT + SMALL_GAP / 2,
                  (surface, start, middle) ->
                      surface.disc(start + DOT * unit, middle, DOT * unit, color));
              flow.write(caption, theme.ink());
              flow.advance(ITEM_GAP / 2);
            });
    if (colorsArcs) {
      addSwatch(coloring.betweenGroups(), "between groups");
    }
    flow.endLine();
  }

  private void addSwatch(Color color, String caption) {
    flow.swatch(color, 5, caption, theme.ink());
  }

  private void addRamp(int[] pages) {
    double length = Math.min(RAMP, 0.4 * flow.lineUnits());
    flow.write(words.name(pages[0]), theme.ink());
    flow.advance(SMALL_GAP);
    int steps = Math.min(pages.length, (int) RAMP / 4);
    for (int step = 0; step < steps; step++) {
      flow.box(
          length / steps,
          10,
          coloring.ofLayer(pages[(int) ((long) step * (pages.length - 1) / (steps - 1))]));
    }
    flow.advance(SMALL_GAP);
    flow.write(Integer.toString(pages[pages.length - 1]), theme.ink());
    flow.advance(ITEM_GAP);
    flow.item(Omissions.sides(geometry.options()), theme.mutedInk());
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
    if (least < 0 || !isPlan && !words.showsWeights()) {
      return;
    }
    if (diagram.shownWeight(least) == diagram.shownWeight(greatest)) {
      flow.item(
          isPlan ? "no job is more urgent than another" : "every weight is " + briefWeight(least),
          theme.mutedInk());
      return;
    }
    String from = (isPlan ? "Priority " : "Weight ") + briefWeight(least);
    String to =
        briefWeight(greatest)
            + ", by rank"
            + (words.weightsMatter() ? "" : " (no part of the rule)");
    flow.makeRoom(WEDGE + 2 * SMALL_GAP, from + to);
    flow.write(from, theme.mutedInk());
    flow.advance(SMALL_GAP);
    flow.makeRoom(WEDGE, "");
    wedge();
    flow.advance(SMALL_GAP);
    flow.makeRoom(0, to);
    flow.write(to, theme.mutedInk());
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
    double thin = Math.max(geometry.widthAt(0), isRamp ? 3 * unit : 0) / 2;
    double thick = Math.max(geometry.widthAt(1), (isRamp ? 8 : 2.5) * unit) / 2;
    for (int step = 0; step < steps; step++) {
      double before = thin + (thick - thin) * step / steps;
      double after = thin + (thick - thin) * (step + 1) / steps;
      Color color = isRamp ? coloring.ofWeight(step / (steps - 1.0)) : theme.mutedInk();
      flow.mark(
          WEDGE / steps,
          (surface, from, middle) -> {
            double to = from + WEDGE * unit / steps;
            Path2D wedge = new Path2D.Double();
            wedge.moveTo(from, middle - before);
            wedge.lineTo(to, middle - after);
            wedge.lineTo(to, middle + after);
            wedge.lineTo(from, middle + before);
            wedge.closePath();
            surface.fill(wedge, color);
          });
    }
  }
}
