package org.pqlayout.drawing.shared.geometry;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.shared.Layers;

/** The line on which each layer's arcs stand, and the room that they and their captions take. */
final class RowStack {
  private static final double ROW_GAP = 14;
  private static final double HEADING_ROOM = 12;

  private final ArcGeometry geometry;
  private final double[] baselines;
  private final double largestRadius;

  /** The geometry must know its layers' reach. */
  RowStack(ArcGeometry geometry, double largestRadius) {
    this.geometry = geometry;
    this.largestRadius = largestRadius;
    baselines = new double[Layers.count(geometry.diagram().layout())];
    if (!geometry.isRows()) {
      Arrays.setAll(baselines, layer -> geometry.side(layer) < 0 ? 0 : geometry.labels().end());
      return;
    }
    // The rows read in order: from the top, or from the labels when vertical.
    int[] layers = geometry.shownPages();
    double across = 0;
    for (int i = 0; i < layers.length; i++) {
      int layer = layers[isVertical() ? i : layers.length - 1 - i];
      baselines[layer] = across;
      across -= Math.max(height(layer), i == 0 ? largestRadius : 0) + ROW_GAP * geometry.textUnit();
    }
  }

  double baseline(int layer) {
    return baselines[layer];
  }

  /** Returns the box in spine space that holds all nodes, arcs, labels and captions. */
  Rectangle2D bounds() {
    double loops = geometry.reach(0);
    double top = -Math.max(largestRadius, loops);
    double bottom = Math.max(largestRadius, geometry.labels().end());
    for (int layer : geometry.shownPages()) {
      double tip = baselines[layer] + geometry.side(layer) * height(layer);
      top = Math.min(top, tip);
      bottom = Math.max(bottom, tip);
    }
    double stroke = geometry.widthAt(1) + 2 * geometry.unit();
    double beside =
        Math.max(Math.max(largestRadius, loops / 2), geometry.labels().overhang()) + stroke;
    double captions = geometry.captionGap() + (isVertical() ? 2.4 * captionSize() : captionWidth());
    double before =
        geometry.isRows() && geometry.shownPages().length > 0 ? Math.max(beside, captions) : beside;
    return new Rectangle2D.Double(
        geometry.spineStart() - before,
        top - stroke,
        geometry.spineEnd() - geometry.spineStart() + before + beside,
        bottom - top + 2 * stroke);
  }

  private double height(int layer) {
    double arcs = geometry.reach(layer) + (geometry.namesArcs() ? 1.5 * captionSize() : 0);
    if (!geometry.isRows()) {
      return arcs;
    }
    return isVertical()
        ? Math.max(arcs, captionWidth())
        : Math.max(arcs + HEADING_ROOM * geometry.textUnit(), 2.2 * captionSize());
  }

  private double captionWidth() {
    return geometry.textWidth(
            Words.count(Math.max(100, geometry.diagram().layout().graph().edgeCount()), "edge"))
        * captionSize();
  }

  private double captionSize() {
    return ArcGeometry.CAPTION_SIZE * geometry.textUnit();
  }

  private boolean isVertical() {
    return geometry.options().isVertical();
  }
}
