package org.pqlayout.drawing.internal.files;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import org.pqlayout.drawing.shared.geometry.HalfEllipse;
import org.pqlayout.drawing.shared.surface.Graphics2DSurface;

/**
 * Draws crowds of fine arcs straight into an RGB image, at a cost of their length in pixels.
 *
 * <p>Where an arc is flat it crosses each pixel column once, and where it is steep each row. Each
 * crossing is a short run whose length is the stroke's width over the cosine of the slope.
 */
final class CrowdSurface extends Graphics2DSurface {
  private final int[] pixels;
  private final int imageWidth;
  private final int imageHeight;
  private final AffineTransform toPixels;
  private int rgb;
  private double alpha;
  private double halfWidth;

  /** Takes an image of type INT_RGB and its graphics, which only scale and shift. */
  CrowdSurface(BufferedImage image, Graphics2D graphics) {
    super(graphics);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    imageWidth = image.getWidth();
    imageHeight = image.getHeight();
    toPixels = graphics.getTransform();
  }

  @Override
  public void arc(HalfEllipse arc, Color color, double width) {
    double scale = toPixels.getScaleX();
    double radius = arc.radius() * scale;
    double height = arc.height() * scale;
    halfWidth = width * scale / 2;
    if (Math.min(radius, height) < 1 + 2 * halfWidth) {
      // Too tight a bend for runs across the stroke, and cheap for Java2D.
      super.arc(arc, color, width);
      return;
    }
    rgb = color.getRGB();
    alpha = color.getAlpha() * 256.0 / 255;
    Point2D foot = toPixels.transform(arc.pointAt(0), null);
    boolean vertical = arc.isVertical();
    double center = (vertical ? foot.getY() : foot.getX()) + radius;
    double baseline = vertical ? foot.getX() : foot.getY();
    int side = arc.isClockwise() == vertical ? 1 : -1;
    double diagonal = Math.hypot(radius, height);
    double flat = radius * radius / diagonal;
    double steep = side * height * height / diagonal;
    Axis along = new Axis(center, radius, !vertical);
    Axis across = new Axis(baseline, height, vertical);
    trace(along, across, center - flat, center + flat, side);
    trace(across, along, baseline + Math.min(0, steep), baseline + Math.max(0, steep), -1);
    trace(across, along, baseline + Math.min(0, steep), baseline + Math.max(0, steep), 1);
  }

  /** Steps pixel by pixel along one axis of the ellipse and draws a run along the other. */
  private void trace(Axis stepped, Axis solved, double from, double to, int side) {
    int stepStride = stepped.isX ? 1 : imageWidth;
    int runStride = stepped.isX ? imageWidth : 1;
    int runLimit = stepped.isX ? imageHeight : imageWidth;
    int end = Math.min(stepped.isX ? imageWidth : imageHeight, (int) Math.round(to));
    double aspect = solved.radius / stepped.radius;
    for (int step = Math.max(0, (int) Math.round(from)); step < end; step++) {
      double cosine = (step + 0.5 - stepped.center) / stepped.radius;
      double sine = Math.sqrt(Math.max(1e-12, 1 - cosine * cosine));
      double slope = aspect * cosine / sine;
      double half = halfWidth * Math.sqrt(1 + Math.min(1, slope * slope));
      double middle = solved.center + side * solved.radius * sine;
      double low = Math.max(0, middle - half);
      double high = Math.min(runLimit, middle + half);
      for (int cell = (int) low; cell < high; cell++) {
        double covered = (cell + 1 < high ? cell + 1 : high) - (cell > low ? cell : low);
        blend(step * stepStride + cell * runStride, (int) (covered * alpha + 0.5));
      }
    }
  }

  /** Mixes in the colour by share/256, red and blue in one multiplication. */
  private void blend(int index, int share) {
    int old = pixels[index];
    int redBlue = ((rgb & 0xFF00FF) * share + (old & 0xFF00FF) * (256 - share) + 0x800080) >>> 8;
    int green = ((rgb & 0xFF00) * share + (old & 0xFF00) * (256 - share) + 0x8000) >>> 8;
    pixels[index] = redBlue & 0xFF00FF | green & 0xFF00;
  }

  /** One axis of an ellipse, in pixels. */
  private static final class Axis {
    private final double center;
    private final double radius;
    private final boolean isX;

    Axis(double center, double radius, boolean isX) {
      this.center = center;
      this.radius = radius;
      this.isX = isX;
    }
  }
}
