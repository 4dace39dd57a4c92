package org.pqlayout.viewer.internal.paint;

/** The part of the picture in sight, in terms that outlast a new order or a resized window. */
public final class Camera {
  /** Shows the whole spine. */
  public static final Camera FIT = new Camera(1, 0.5, 0);

  final double zoom;

  /** The share of the spine that lies before the middle of the window. */
  final double center;

  /** Pixels by which the picture is pushed across the spine. */
  final double shift;

  Camera(double zoom, double center, double shift) {
    this.zoom = zoom;
    this.center = center;
    this.shift = shift;
  }
}
