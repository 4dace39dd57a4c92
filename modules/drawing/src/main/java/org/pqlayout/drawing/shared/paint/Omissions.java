package org.pqlayout.drawing.shared.paint;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.ArcColors;
import org.pqlayout.drawing.PictureOptions.EdgeLabels;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.internal.paper.Paper;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.geometry.GroupNames;

/** What a still picture leaves out, in words for its legend and for the one who asked for it. */
final class Omissions {
  private final ArcGeometry geometry;
  private final PictureOptions options;
  private final ArcColoring coloring;
  private final DrawnArcs arcs;
  private final ArcNames names;
  private final int labelled;
  private final int withLabel;

  Omissions(ArcGeometry geometry, ArcColoring coloring, DrawnArcs arcs, ArcNames names) {
    this.geometry = geometry;
    this.coloring = coloring;
    this.arcs = arcs;
    this.names = names;
    options = geometry.options();
    labelled = geometry.labels().positions().length;
    withLabel = geometry.labels().spacedBy(0).length;
  }

  /** Returns the legend's phrases. */
  List<String> phrases() {
    PqLayout layout = geometry.diagram().layout();
    List<String> phrases = new ArrayList<>();
    if (layout.leftOutCount() > 0) {
      phrases.add(Words.number(layout.leftOutCount()) + " left out");
    }
    int chosen = layout.graph().edgeCount() - (options.showsLeftOut() ? 0 : layout.leftOutCount());
    if (isSample()) {
      phrases.add("an even sample of " + Words.count(arcs.edgeCount(), "edge") + " drawn");
    } else if (arcs.edgeCount() < chosen) {
      phrases.add(Words.count(arcs.edgeCount(), "edge") + " shown");
    }
    phrases.addAll(details());
    return phrases;
  }

  /** Returns what departs from the options, and without a legend all that it would have said. */
  List<String> warnings(Rectangle2D bounds) {
    List<String> warnings = new ArrayList<>();
    if (isSample()) {
      warnings.add(
          "The picture shows an even sample of "
              + Words.number(arcs.edgeCount())
              + " of "
              + Words.count(geometry.shownEdgeCount(), "edge")
              + ". To see all, choose fewer pages or raise the limit on arcs.");
    }
    if (options.labels() == Labels.ALL && labelled < withLabel) {
      warnings.add(
          "Only "
              + share(labelled, withLabel, "label")
              + " fit this width at 7 points. Choose a greater width, or none.");
    }
    if (!options.hasLegend() && !details().isEmpty()) {
      warnings.add(
          "The picture has no legend, so its caption should say: "
              + String.join("; ", details())
              + ".");
    }
    if (geometry.isTurnedToFit()) {
      warnings.add(
          "The spine is horizontal, because a vertical one does not fit this width. Choose a greater width or fewer rows.");
    }
    if (geometry.isPrinted()) {
      Paper.tooTall(options, bounds)
          .map(height -> height + " For one sheet, choose fewer pages, one spine or flatter arcs.")
          .ifPresent(warnings::add);
    }
    return warnings;
  }

  private List<String> details() {
    List<String> phrases = new ArrayList<>();
    if (arcs.twoWayCount() > 0) {
      phrases.add(
          Words.count(arcs.twoWayCount(), "two-way pair")
              + " drawn once"
              + (PageWords.of(geometry.diagram()).showsWeights() ? ", as the heavier edge" : ""));
    }
    if (!Layers.hasArrowheads(arcs.edgeCount())
        && arcs.edges().anyMatch(geometry.diagram()::isDirected)) {
      phrases.add("directions not shown");
    }
    if (!geometry.isRows()
        && coloring.meaning() != ArcColors.PAGE
        && geometry.diagram().layout().pageCount() > 1) {
      phrases.add("pages not coloured: " + sides(options));
    }
    if (labelled < withLabel) {
      phrases.add(share(labelled, withLabel, "node") + " labelled, hubs first");
    }
    GroupNames groups = geometry.labels().groupNames();
    if (groups.namedCount() < groups.groupCount()) {
      phrases.add(share(groups.namedCount(), groups.groupCount(), "group") + " named");
    }
    if (names.placed() < names.wanted()) {
      phrases.add(
          share(
                  names.placed(),
                  names.wanted(),
                  options.edgeLabels() == EdgeLabels.WEIGHT ? "weight" : "edge name")
              + " printed");
    }
    return phrases;
  }

  static String sides(PictureOptions options) {
    return options.isVertical() ? "odd pages right, even left" : "odd pages above, even below";
  }

  private boolean isSample() {
    return arcs.edgeCount() < geometry.shownEdgeCount();
  }

  private static String share(int part, int all, String noun) {
    return Words.number(part) + " of " + Words.count(all, noun);
  }
}
