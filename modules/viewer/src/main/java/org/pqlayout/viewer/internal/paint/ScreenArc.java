package org.pqlayout.viewer.internal.paint;

import java.awt.geom.Ellipse2D;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.viewer.internal.model.Scene;

/** A half ellipse in window pixels. One is aimed at arc after arc, so a frame allocates none. */
final class ScreenArc {
  private static final double LOOP_RADIUS = 6;

  private final Projection projection;
  private final ArcGeometry geometry;
  private final double origin;
  private final double step;

  double center;
  double radius;
  double baseline;
  double height;
  int side;

  ScreenArc(Projection projection) {
    this.projection = projection;
    geometry = projection.scene().geometry();
    origin = projection.along(0);
    step = projection.step();
  }

  /** Becomes one of the scene's arcs. */
  ScreenArc aimAtArc(int arc) {
    Scene scene = projection.scene();
    return aim(
        scene.left(arc),
        scene.right(arc),
        scene.page(arc),
        scene.height(arc),
        shareOfRow(scene.edge(arc)));
  }

  /** Becomes the arc of an edge that is no self-loop. */
  ScreenArc aimAtEdge(int edge) {
    PqLayout layout = projection.scene().content().layout();
    return aim(
        layout.left(edge),
        layout.right(edge),
        geometry.layer(edge),
        geometry.arcHeight(edge),
        shareOfRow(edge));
  }

  private double shareOfRow(int edge) {
    return geometry.isRows() ? geometry.shareOfCap(edge) : 1;
  }

  /** Becomes an arc between two positions, with a height in the geometry's units. */
  ScreenArc aim(int left, int right, int page, double unitHeight, double shareOfRow) {
    center = origin + (left + right) * step / 2;
    radius = (right - left) * step / 2;
    baseline = projection.baseline(page);
    height = Math.max(0.5, projection.height(page, unitHeight, shareOfRow));
    side = geometry.side(page);
    return this;
  }

  /** Returns the circle of a self-loop, which stands on its node. */
  static Ellipse2D loop(Projection projection, int edge) {
    double along = projection.along(projection.scene().content().layout().left(edge));
    double size = 2 * Math.min(LOOP_RADIUS, projection.step() / 2 + 1);
    double foot = projection.nodeAcross() - projection.nodeRadius() / 2;
    return new Ellipse2D.Double(along - size / 2, foot - size, size, size);
  }

  /**
   * Tells whether the curve passes through a rectangle: its nearest point must be inside the
   * ellipse, and its farthest outside.
   */
  boolean crosses(double fromAlong, double toAlong, double fromAcross, double toAcross) {
    double far = side * ((side > 0 ? toAcross : fromAcross) - baseline);
    double near = Math.max(0, side * ((side > 0 ? fromAcross : toAcross) - baseline));
    double nearAlong = Math.max(0, Math.max(fromAlong - center, center - toAlong));
    if (far < 0 || near > height || nearAlong > radius) {
      return false;
    }
    double farAlong = Math.max(center - fromAlong, toAlong - center);
    return level(nearAlong, near) <= 0 && level(farAlong, far) >= 0;
  }

  /** Is negative inside the ellipse and positive outside. */
  private double level(double fromCenter, double rise) {
    double u = fromCenter * height;
    double v = rise * radius;
    return u * u + v * v - radius * radius * height * height;
  }

  /** Returns the distance to a point, to first order, which is accurate near the curve. */
  double distance(double along, double across) {
    double u = (along - center) / radius;
    double v = (across - baseline) / height;
    double norm = Math.hypot(u, v);
    double slope = Math.hypot(u / radius, v / height);
    return slope == 0 ? Math.min(radius, height) : Math.abs(norm - 1) * norm / slope;
  }

  /** Returns the curve's across at an along between its feet. */
  double acrossAt(double along) {
    double u = (along - center) / radius;
    return baseline + side * height * Math.sqrt(Math.max(0, 1 - u * u));
  }
}
