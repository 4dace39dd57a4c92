package org.pqlayout.viewer.internal.paint;

import java.awt.geom.Point2D;
import org.pqlayout.core.PqLayout;
import org.pqlayout.viewer.internal.model.Scene;
import org.pqlayout.viewer.internal.model.Target;

/** Goes from a point of the window to the node or edge there, and back. */
public final class Picking {
  private static final double TOLERANCE = 4;

  private Picking() {}

  /** Returns the node whose dot or label is at a point, or nothing. Takes constant time. */
  public static Target nodeAt(Projection projection, Point2D point) {
    double along = projection.alongOf(point);
    double pastNodes = projection.acrossOf(point) - projection.nodeAcross();
    double reach = projection.nodeRadius() + 2;
    int position = projection.positionAt(along);
    boolean hit =
        pastNodes >= -reach
            && pastNodes <= projection.band() + reach
            && Math.abs(along - projection.along(position)) <= reach + TOLERANCE
            && projection.scene().geometry().isNodeShown(position);
    return hit
        ? Target.ofNode(projection.scene().content().layout().nodeAt(position))
        : Target.NONE;
  }

  /**
   * Returns the node or else the nearest arc at a point, or nothing. Takes a pass over the arcs.
   */
  public static Target at(Projection projection, Point2D point) {
    Target best = nodeAt(projection, point);
    if (best.isNode()) {
      return best;
    }
    Scene scene = projection.scene();
    double along = projection.alongOf(point);
    double across = projection.acrossOf(point);
    int[] loops =
        scene
            .loops()
            .filter(edge -> ScreenArc.loop(projection, edge).contains(along, across))
            .toArray();
    if (loops.length > 0) {
      return Target.ofEdge(loops[0]);
    }
    ScreenArc shape = new ScreenArc(projection);
    double nearest = Double.POSITIVE_INFINITY;
    for (int arc = 0; arc < scene.arcCount(); arc++) {
      shape.aimAtArc(arc);
      if (shape.crosses(
              along - TOLERANCE, along + TOLERANCE, across - TOLERANCE, across + TOLERANCE)
          && shape.distance(along, across) < nearest) {
        nearest = shape.distance(along, across);
        best = Target.ofEdge(scene.edge(arc));
      }
    }
    return best;
  }

  /** Returns a node's dot, or the point of an arc that is nearest to its top and in the window. */
  public static Point2D pointOn(Projection projection, Target target) {
    PqLayout layout = projection.scene().content().layout();
    if (target.isNode() || layout.graph().isLoop(target.edge())) {
      int position = target.isNode() ? layout.position(target.node()) : layout.left(target.edge());
      return projection.toWindow(projection.along(position), projection.nodeAcross());
    }
    ScreenArc arc = new ScreenArc(projection).aimAtEdge(target.edge());
    double along = Math.max(0, Math.min(projection.length(), arc.center));
    return projection.toWindow(along, arc.acrossAt(along));
  }
}
