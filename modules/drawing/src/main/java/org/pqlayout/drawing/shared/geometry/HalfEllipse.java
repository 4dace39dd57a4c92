package org.pqlayout.drawing.shared.geometry;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;

/**
 * An arc in picture space. Its feet lie on a horizontal or a vertical line, the lower coordinate
 * first.
 */
public final class HalfEllipse {
  /** The handle length, in radii, of the cubic curve closest to a quarter circle. */
  private static final double HANDLE = 0.5522847498;

  private final boolean vertical;
  private final double center;
  private final double baseline;
  private final double radius;
  private final double rise;

  /** Takes spine space: the rise is negative above the baseline. */
  HalfEllipse(boolean vertical, double start, double end, double baseline, double rise) {
    this.vertical = vertical;
    this.center = (start + end) / 2;
    this.baseline = baseline;
    this.radius = (end - start) / 2;
    this.rise = rise;
  }

  public boolean isVertical() {
    return vertical;
  }

  /** Returns half the distance between the feet. */
  public double radius() {
    return radius;
  }

  /** Returns the distance from the feet's line to the top. */
  public double height() {
    return Math.abs(rise);
  }

  /** Tells whether the arc turns clockwise on the screen from its first foot to its second. */
  public boolean isClockwise() {
    return rise < 0;
  }

  /** Returns the point at an angle that runs from 0 at the first foot to pi at the second. */
  public Point2D.Double pointAt(double angle) {
    return point(-Math.cos(angle), Math.sin(angle));
  }

  /** Returns the arc as two cubic curves. */
  public Path2D toPath() {
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, 8);
    Point2D.Double foot = point(-1, 0);
    path.moveTo(foot.x, foot.y);
    curve(path, point(-1, HANDLE), point(-HANDLE, 1), point(0, 1));
    curve(path, point(HANDLE, 1), point(1, HANDLE), point(1, 0));
    return path;
  }

  /** Returns a triangle that lies on the arc, past its top, and points to one of its feet. */
  public Path2D arrowhead(boolean towardsSecondFoot, double length) {
    // At the foot all of a node's arrowheads would cover each other.
    double angle = Math.PI * (towardsSecondFoot ? 0.68 : 0.32);
    Point2D.Double middle = pointAt(angle);
    Point2D.Double ahead = pointAt(angle + (towardsSecondFoot ? 1e-3 : -1e-3));
    double half = Math.min(length, radius) / 2;
    double scale = half / Math.max(Double.MIN_NORMAL, middle.distance(ahead));
    double dx = (ahead.x - middle.x) * scale;
    double dy = (ahead.y - middle.y) * scale;
    double wing = 0.75;
    Path2D head = new Path2D.Double();
    head.moveTo(middle.x + dx, middle.y + dy);
    head.lineTo(middle.x - dx - wing * dy, middle.y - dy + wing * dx);
    head.lineTo(middle.x - dx + wing * dy, middle.y - dy - wing * dx);
    head.closePath();
    return head;
  }

  private Point2D.Double point(double radii, double rises) {
    double along = center + radii * radius;
    double across = baseline + rises * rise;
    return vertical ? new Point2D.Double(-across, along) : new Point2D.Double(along, across);
  }

  private static void curve(
      Path2D path, Point2D.Double first, Point2D.Double second, Point2D.Double end) {
    path.curveTo(first.x, first.y, second.x, second.y, end.x, end.y);
  }
}
