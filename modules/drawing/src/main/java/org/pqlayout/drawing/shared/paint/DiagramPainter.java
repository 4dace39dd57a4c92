package org.pqlayout.drawing.shared.paint;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions.ArcColors;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.geometry.NodeLabels;
import org.pqlayout.drawing.shared.geometry.Spine;
import org.pqlayout.drawing.shared.report.PageFacts;
import org.pqlayout.drawing.shared.surface.PlacedText;
import org.pqlayout.drawing.shared.surface.PlacedText.Anchor;
import org.pqlayout.drawing.shared.surface.Surface;
import org.pqlayout.drawing.shared.surface.Theme;

/** Paints a geometry on any surface, whole or layer by layer. */
public final class DiagramPainter {

  private static final double MARGIN = 18;
  private static final int MOST_ECHO_DOTS = 12_000;

  private final ArcGeometry geometry;
  private final PqLayout layout;
  private final Theme theme;
  private final ArcColoring coloring;
  private final DrawnArcs arcs;
  private final ArcNames names;
  private final Omissions omissions;
  private final Legend legend;
  private final Annotations annotations;
  private final PageFacts facts;

  public DiagramPainter(ArcGeometry geometry, Theme theme) {
    this.geometry = geometry;
    this.layout = geometry.diagram().layout();
    this.theme = theme;
    coloring = new ArcColoring(geometry, theme);
    arcs = new DrawnArcs(geometry, coloring);
    names = new ArcNames(geometry, arcs);
    omissions = new Omissions(geometry, coloring, arcs, names);
    annotations = new Annotations(geometry, theme);
    facts = PageFacts.of(geometry.diagram());
    this.legend =
        geometry.options().hasLegend()
            ? new Legend(geometry, theme, coloring, omissions.phrases())
            : null;
  }

  /** Paints all of a geometry, without a background. */
  public static void paint(ArcGeometry geometry, Surface surface, Theme theme) {
    new DiagramPainter(geometry, theme).paint(surface);
  }

  /** Paints every layer, without a background. */
  public void paint(Surface surface) {
    paintGuides(surface);
    paintArcs(surface, 1, 1);
    paintArrows(surface, 1, 1);
    paintArcNames(surface);
    paintEchoes(surface);
    paintNodes(surface);
    paintLabels(surface, node -> theme.ink());
    paintLegend(surface);
  }

  /** Returns the rectangle that holds the picture, its legend and a margin. */
  public Rectangle2D bounds() {
    Rectangle2D box = geometry.bounds();
    if (legend != null) {
      box.add(legend.bounds());
    }
    // The document around a printed figure supplies its margins.
    double margin = geometry.isPrinted() ? 0 : MARGIN * geometry.textUnit();
    return new Rectangle2D.Double(
        box.getX() - margin,
        box.getY() - margin,
        box.getWidth() + 2 * margin,
        box.getHeight() + 2 * margin);
  }

  /** Returns the number of arcs that are drawn. */
  public int arcCount() {
    return arcs.edgeCount() - arcs.twoWayCount();
  }

  /** Returns the colour of an edge's arc, opaque. */
  public Color arcColor(int edge) {
    return coloring.ofArc(edge);
  }

  /** Tells whether an arc's colour is that of its page. */
  public boolean colorsPages() {
    return coloring.meaning() == ArcColors.PAGE;
  }

  /** Returns the colour of a node. */
  public Color nodeColor(int node) {
    return coloring.ofNode(node);
  }

  /** Returns the edges that are drawn, page by page, self-loops first. */
  public IntStream drawnEdges() {
    return arcs.edges();
  }

  /** Returns sentences about what the picture leaves out and what the surface could not draw. */
  public List<String> warnings(Surface surface) {
    List<String> warnings = new ArrayList<>(pageWarnings(layout, geometry.options().pages()));
    warnings.addAll(coloring.warnings());
    warnings.addAll(omissions.warnings(bounds()));

    warnings.addAll(surface.warnings());
    return warnings;
  }

  /** Returns a warning if a choice of pages matches none of a layout's. */
  public static List<String> pageWarnings(PqLayout layout, PageSelection pages) {
    if (pages.isAll() || IntStream.rangeClosed(1, layout.pageCount()).anyMatch(pages::contains)) {
      return List.of();
    }
    return List.of(
        "The choice of pages ("
            + pages
            + ") shows no arc: the layout has "
            + Words.count(layout.pageCount(), "page")
            + ".");
  }

  /**
   * Paints the baselines, the lines that lead from each label to its arcs, and the rows' captions.
   */
  public void paintGuides(Surface surface) {
    int[] pages = geometry.shownPages();
    double top = IntStream.of(pages).mapToDouble(geometry::baseline).min().orElse(0);
    boolean lowerArcs = IntStream.of(pages).anyMatch(page -> geometry.baseline(page) > 0);
    Path2D leaders = new Path2D.Double();
    for (int position : geometry.labels().positions()) {
      double along = geometry.nodeAlong(position);
      double textEnd =
          geometry.labels().start()
              + (geometry.textWidth(geometry.labels().text(position)) + 0.4)
                  * geometry.labels().size();
      if (top < 0) {
        leaders.append(line(along, top, along, 0), false);
      }
      if (geometry.labels().areShifted()) {
        continue;
      }
      if (lowerArcs && !geometry.labels().runAlong() && textEnd < geometry.labels().textEnd()) {
        leaders.append(line(along, textEnd, along, geometry.labels().textEnd()), false);
      }
      if (isCrowded()) {
        leaders.append(line(along, 0, along, 0.75 * geometry.labels().start()), false);
      }
    }
    surface.beginGroup("guides", theme.guide());
    if (leaders.getCurrentPoint() != null) {
      surface.stroke(leaders, theme.guide(), (geometry.isRows() ? 0.45 : 0.7) * geometry.unit());
    }
    for (double across : baselines()) {
      surface.stroke(
          line(geometry.spineStart(), across, geometry.spineEnd(), across),
          theme.guide(),
          geometry.unit());
    }
    surface.endGroup();
    if (geometry.isRows()) {
      annotations.paintCaptions(surface, facts);
    }
    annotations.paintGroups(surface, coloring);
  }

  /** Paints the lines that lead from the nodes to their shifted labels. */
  private void paintLeaders(Surface surface) {
    NodeLabels labels = geometry.labels();
    double tip = labels.start() - 0.2 * labels.size();
    double bend = 0.3 * labels.size();
    Path2D leaders = new Path2D.Double();
    for (int position : labels.positions()) {
      double along = geometry.nodeAlong(position);
      leaders.append(
          line(along, geometry.nodeRadius(position), along, geometry.nodeRadius(position) + bend),
          false);
      leaders.append(line(labels.along(position), tip - bend, labels.along(position), tip), true);
    }
    surface.stroke(leaders, theme.mutedInk(), 0.4 * geometry.unit());
  }

  /** Paints the arcs' names or weights, if the picture has them. */
  public void paintArcNames(Surface surface) {
    if (geometry.namesArcs()) {
      names.paint(surface, theme);
    }
  }

  /** Paints the arcs, with factors on their usual width and opacity. */
  public void paintArcs(Surface surface, double widthFactor, double opacityFactor) {
    int layers = Layers.count(layout);
    PageWords words = PageWords.of(geometry.diagram());
    for (int turn = 0; turn < layers; turn++) {
      // Left-out edges lie beneath all others.
      int page = (turn + layout.pageCount() + 1) % layers;
      if (arcs.edgesOn(page).length == 0) {
        continue;
      }
      Color usual =
          coloring.isOfOneColor(page)
              ? DrawnArcs.translucent(
                  coloring.ofLayer(page), geometry.arcOpacity(page) * opacityFactor)
              : null;
      surface.beginGroup(Layers.id(layout, page), usual);
      if (page > 0) {
        surface.describe(words.name(page) + ": " + facts.sentence(page));
      }
      for (int edge : arcs.edgesOn(page)) {
        Color color =
            DrawnArcs.translucent(coloring.ofArc(edge), arcs.opacity(edge) * opacityFactor);
        double width = geometry.arcWidth(edge) * widthFactor;
        if (page == 0) {
          surface.stroke(
              geometry.arcShape(edge), color, Math.min(width, geometry.arcHeight(edge) / 6));
        } else {
          surface.arc(geometry.arc(edge), color, width);
        }
      }
      surface.endGroup();
    }
  }

  /**
   * Paints an arrowhead on each directed arc, unless there are too many, with factors on its usual
   * size and opacity.
   */
  public void paintArrows(Surface surface, double sizeFactor, double opacityFactor) {
    int[] directed =
        drawnEdges()
            .filter(edge -> geometry.layer(edge) > 0 && geometry.diagram().isDirected(edge))
            .toArray();
    if (directed.length == 0 || !Layers.hasArrowheads(arcs.edgeCount())) {
      return;
    }
    surface.beginGroup("arrowheads", null);
    for (int edge : directed) {
      boolean forwards = layout.position(layout.graph().target(edge)) == layout.right(edge);
      double length = arrowLength(edge) * sizeFactor;
      Color color =
          DrawnArcs.translucent(
              coloring.ofArc(edge), Math.sqrt(arcs.opacity(edge)) * opacityFactor);
      surface.fill(geometry.arc(edge).arrowhead(forwards, length), color);
      if (arcs.isTwoWay(edge)) {
        surface.fill(geometry.arc(edge).arrowhead(!forwards, length), color);
      }
    }

    surface.endGroup();
  }

  /** Returns the usual length of an edge's arrowhead. */
  public double arrowLength(int edge) {
    return 2.2 * geometry.arcWidth(edge) + 1.1 * geometry.widthAt(1);
  }

  /** Repeats the nodes as small dots where arcs stand on another line than the nodes' own. */
  public void paintEchoes(Surface surface) {
    double[] baselines = baselines();
    if (baselines.length == 1
        || isCrowded()
        || (long) baselines.length * geometry.nodeCount() > MOST_ECHO_DOTS) {
      return;
    }
    surface.beginGroup("node-echoes", null);
    for (double across : baselines) {
      boolean[] used = new boolean[geometry.nodeCount()];
      drawnEdges()
          .filter(edge -> across != 0 && geometry.baseline(geometry.layer(edge)) == across)
          .forEach(
              edge -> {
                used[layout.left(edge)] = true;
                used[layout.right(edge)] = true;
              });
      for (int position = 0; position < used.length; position++) {
        if (used[position]) {
          dot(
              surface,
              position,
              across,
              Math.min(0.75 * geometry.nodeRadius(position), 4 * geometry.unit()));
        }
      }
    }
    surface.endGroup();
  }

  /** Paints the chosen labels in the colour given for each node; null leaves a label out. */
  public void paintLabels(Surface surface, IntFunction<Color> colorOfNode) {
    surface.beginGroup("labels", null);
    if (geometry.labels().areShifted()) {
      paintLeaders(surface);
    }
    for (int position : geometry.labels().positions()) {
      double along = geometry.labels().along(position);
      boolean level = geometry.labels().runAlong();
      double across = geometry.labels().start() + (level ? geometry.labels().size() / 2 : 0);
      Color color = colorOfNode.apply(layout.nodeAt(position));
      if (color != null) {
        surface.text(
            new PlacedText(
                geometry.labels().text(position),
                geometry.x(along, across),
                geometry.y(along, across),
                geometry.labels().size(),
                color,
                level ? Anchor.MIDDLE : Anchor.END,
                !level && !geometry.options().isVertical()));
      }
    }
    surface.endGroup();
  }

  /** Paints the legend, if the options ask for one. */
  public void paintLegend(Surface surface) {
    if (legend != null) {
      legend.paint(surface);
    }
  }

  private void paintNodes(Surface surface) {
    surface.beginGroup("nodes", null);
    for (int position = 0; position < geometry.nodeCount(); position++) {
      // Dots far below a pixel would only swell the file.
      if (geometry.isNodeShown(position)
          && geometry.nodeRadius(position) >= 0.05 * geometry.unit()) {
        dot(surface, position, 0, geometry.nodeRadius(position));
      }
    }
    if (isCrowded()) {
      for (int position : geometry.labels().positions()) {
        dot(surface, position, 0, Math.max(geometry.nodeRadius(position), 1.6 * geometry.unit()));
      }
    }
    surface.endGroup();
  }

  private boolean isCrowded() {
    return geometry.labels().areShifted()
        || geometry.nodeCount() > Spine.MOST_LABELLED_NODES
            && geometry.options().labels() != Labels.ALL;
  }

  private double[] baselines() {
    return IntStream.concat(IntStream.of(0), IntStream.of(geometry.shownPages()))
        .mapToDouble(geometry::baseline)
        .distinct()
        .toArray();
  }

  private void dot(Surface surface, int position, double across, double radius) {
    Color color = coloring.ofNode(layout.nodeAt(position));
    double along = geometry.nodeAlong(position);
    surface.disc(geometry.x(along, across), geometry.y(along, across), radius, color);
  }

  private Line2D line(double fromAlong, double fromAcross, double toAlong, double toAcross) {
    return new Line2D.Double(
        geometry.x(fromAlong, fromAcross),
        geometry.y(fromAlong, fromAcross),
        geometry.x(toAlong, toAcross),
        geometry.y(toAlong, toAcross));
  }
}
