package org.pqlayout.drawing.shared.geometry;

import java.awt.geom.Line2D;
import org.pqlayout.core.PqLayout;

/** Finds what lies at a point of spine space. */
final class HitTest {
  private HitTest() {}

  /** Takes O(m), but most edges cost two comparisons. */
  static int edgeAt(ArcGeometry geometry, double along, double across, double tolerance) {
    PqLayout layout = geometry.diagram().layout();
    int nearest = -1;
    double least = tolerance;
    for (int edge = 0; edge < layout.graph().edgeCount(); edge++) {
      int page = geometry.layer(edge);
      double slack = tolerance + (page == 0 ? geometry.reach(0) : 0);
      double rise = (across - geometry.baseline(page)) * geometry.side(page);
      boolean inRow = rise >= -tolerance && rise <= geometry.reach(page) + tolerance;
      if (inRow
          && along >= geometry.arcStart(edge) - slack
          && along <= geometry.arcEnd(edge) + slack
          && geometry.isShown(edge)) {
        double distance = distance(geometry, edge, along, across);
        if (distance <= least) {
          least = distance;
          nearest = edge;
        }
      }
    }
    return nearest;
  }

  static int nodeAt(ArcGeometry geometry, double along, double across, double tolerance) {
    int position = geometry.nearestPosition(along);
    if (position < 0 || !geometry.isNodeShown(position)) {
      return -1;
    }
    double reach = geometry.nodeRadius(position) + tolerance;
    boolean hit = across >= -reach && across <= Math.max(reach, geometry.labels().end());
    for (int page : geometry.shownPages()) {
      hit |= Math.abs(across - geometry.baseline(page)) <= reach;
    }
    boolean near = Math.abs(along - geometry.nodeAlong(position)) <= reach;
    return hit && near ? geometry.diagram().layout().nodeAt(position) : -1;
  }

  /**
   * Returns the distance to the chord between the two points of the arc that lie straight across
   * and straight along from the given one. Near the arc that chord is its tangent, however flat the
   * arc.
   */
  static double distance(ArcGeometry geometry, int edge, double along, double across) {
    int page = geometry.layer(edge);
    double height = geometry.arcHeight(edge);
    double radius = (geometry.arcEnd(edge) - geometry.arcStart(edge)) / 2;
    double x = Math.abs(along - geometry.arcStart(edge) - radius);
    double y = (across - geometry.baseline(page)) * geometry.side(page);
    if (page == 0) {
      return Math.abs(Math.hypot(x, y - height / 2) - height / 2);
    }
    if (y <= 0 || height == 0) {
      return Math.hypot(x - radius, y);
    }
    double firstX = Math.min(x, radius);
    double secondY = Math.min(y, height);
    double firstY = height * Math.sqrt(1 - firstX * firstX / (radius * radius));
    double secondX = radius * Math.sqrt(1 - secondY * secondY / (height * height));
    return Line2D.ptSegDist(firstX, firstY, secondX, secondY, x, y);
  }
}
