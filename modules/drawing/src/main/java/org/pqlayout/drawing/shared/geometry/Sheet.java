package org.pqlayout.drawing.shared.geometry;

import java.util.function.DoubleFunction;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.internal.paper.Paper;
import org.pqlayout.drawing.shared.Layers;

/**
 * Fits a still picture to a width: the printed one, or a screen's if the picture is a crowd, which
 * is read as a whole. Text keeps its size, so the spine or the arcs give way.
 */
final class Sheet {
  private static final double SCREEN_WIDTH = 1300;

  /** So many labels fit side by side on a screen. */
  private static final int MOST_NODES_ON_SCREEN = 110;

  /**
   * A vertical spine is at most so many widths long, which leaves room for the legend on a page.
   */
  private static final double LONGEST_VERTICAL = 1.2;

  private static final double VERTICAL_SPACING = 30;
  private static final double FLATTEST_ARCS = 0.05;
  private static final double SLACK = 4;
  private static final int MOST_TRIES = 40;

  private final Diagram diagram;
  private final PictureOptions options;
  private final Visibility visibility;
  private final DoubleFunction<Spine> spineOfLength;
  private final double width;

  /** Takes a source of spines that are so many units long. */
  Sheet(
      Diagram diagram,
      PictureOptions options,
      Visibility visibility,
      DoubleFunction<Spine> spineOfLength) {
    this.diagram = diagram;
    this.options = options;
    this.visibility = visibility;
    this.spineOfLength = spineOfLength;
    width =
        options.widthInMillimetres().isPresent()
            ? Paper.units(options.widthInMillimetres().getAsDouble())
            : SCREEN_WIDTH;
  }

  static boolean isNeeded(Diagram diagram, PictureOptions options) {
    return options.widthInMillimetres().isPresent()
        || options.labels() != Labels.ALL
            && !options.isVertical()
            && diagram.layout().graph().nodeCount() > MOST_NODES_ON_SCREEN
            && diagram.layout().graph().edgeCount() > Layers.MOST_UNCROWDED_ARCS;
  }

  /** Returns the geometry, which is horizontal if a vertical one cannot be that narrow. */
  ArcGeometry fit() {
    if (options.isVertical()) {
      double length =
          Math.min(
              LONGEST_VERTICAL * width,
              VERTICAL_SPACING * Math.max(1, diagram.layout().graph().nodeCount() - 1));
      for (double arcs = 1; arcs > FLATTEST_ARCS; arcs *= 0.85) {
        ArcGeometry geometry = geometry(options, length, arcs);
        if (geometry.inkWidth() <= width) {
          return geometry;
        }
      }
    }
    PictureOptions level = options.withVertical(false);
    double length = width;
    ArcGeometry geometry = geometry(level, length, 1);
    ArcGeometry fitting = null;
    // What stands beside the spine hardly depends on its length, so this settles in a few steps,
    // unless the labels turn level at just this length.
    for (int tries = 0; tries < MOST_TRIES && !fills(geometry); tries++) {
      fitting = geometry.inkWidth() <= width ? geometry : fitting;
      length *= (width - SLACK / 2) / geometry.inkWidth();
      geometry = geometry(level, length, 1);
    }
    return geometry.inkWidth() <= width || fitting == null ? geometry : fitting;
  }

  private boolean fills(ArcGeometry geometry) {
    return geometry.nodeCount() < 2
        || geometry.inkWidth() <= width && geometry.inkWidth() >= width - SLACK;
  }

  private ArcGeometry geometry(PictureOptions chosen, double length, double arcs) {
    return ArcGeometry.of(
        diagram,
        chosen,
        spineOfLength.apply(length).onSheet(width, arcs, options.isVertical()),
        visibility);
  }
}
