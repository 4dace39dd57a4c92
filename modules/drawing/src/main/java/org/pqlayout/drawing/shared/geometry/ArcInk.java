package org.pqlayout.drawing.shared.geometry;

import org.pqlayout.drawing.shared.Layers;

/** Stroke widths and opacity: bold for a few arcs, and ever finer and fainter as they crowd. */
final class ArcInk {
  private static final double WIDEST = 4.5;
  private static final double FINEST = 0.8;
  private static final double MOST_OPAQUE = 0.88;
  private static final double LEAST_OPAQUE = 0.035;

  /**
   * The most ink on an average spot, in opaque layers; more would fill the picture with flat
   * colour.
   */
  private static final double DEEPEST_INK = 0.8;

  private final double thin;
  private final double thick;
  private final double layers;

  ArcInk(int arcs, int maxArcs, double totalLength, double area, double unit, double spineLength) {
    int drawn = Math.max(1, Math.min(arcs, maxArcs));
    // A long spine is first seen scaled down, where fine strokes would vanish.
    // A crowd on a short spine needs finer ones.
    double least = drawn > Layers.MOST_UNCROWDED_ARCS ? 0.7 : 1;
    double scale = unit * Math.max(least, Math.min(1.8, Math.sqrt(spineLength / unit / 1200)));
    thick = scale * Math.max(FINEST, Math.min(WIDEST, 13 / Math.pow(drawn, 0.25)));
    thin = Math.max(0.35 * scale, 0.22 * thick);
    layers = area > 0 ? totalLength * drawn / Math.max(1, arcs) * (thin + thick) / 2 / area : 0;
  }

  double width(double relativeWidth) {
    return thin + (thick - thin) * relativeWidth;
  }

  double opacity() {
    return opacity(1);
  }

  /** Returns the opacity for arcs that are so many times as crowded as the average. */
  double opacity(double crowding) {
    double depth = layers * crowding;
    double suited = Math.min(0.5 / Math.sqrt(depth), DEEPEST_INK / depth);
    return Math.max(LEAST_OPAQUE, Math.min(MOST_OPAQUE, suited));
  }
}
