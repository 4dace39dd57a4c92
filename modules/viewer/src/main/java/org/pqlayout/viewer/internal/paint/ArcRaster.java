package org.pqlayout.viewer.internal.paint;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/**
 * Draws smooth half ellipses straight into an image's pixels, many times faster than stroking
 * shapes. It walks along where the curve is flat and across where it is steep, inside the image
 * only, and at each step covers a short run of pixels.
 */
final class ArcRaster {
  /**
   * For slopes up to 1, the secant of the angle is close to 1 plus this times the slope squared.
   */
  private static final double SECANT = 0.42;

  private static final double MAX_SLANT = 0.6;

  private final int[] pixels;
  private final double ratio;
  private final int length;
  private final int breadth;
  private final int origin;
  private final int alongStride;
  private final int acrossStride;
  private int redBlue;
  private int green;
  private double alpha;
  private double halfWidth;

  /** The image must be of type INT_RGB, with {@code ratio} pixels to each of the window's. */
  ArcRaster(BufferedImage image, boolean vertical, double ratio) {
    this.pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    this.ratio = ratio;
    int width = image.getWidth();
    length = vertical ? image.getHeight() : width;
    breadth = vertical ? width : image.getHeight();
    origin = vertical ? width - 1 : 0;
    alongStride = vertical ? width : 1;
    acrossStride = vertical ? -1 : width;
  }

  double ratio() {
    return ratio;
  }

  void draw(ScreenArc arc, int rgb, double opacity, double width) {
    redBlue = rgb & 0xFF00FF;
    green = rgb & 0xFF00;
    alpha = 256 * opacity;
    halfWidth = width * ratio / 2;
    double a = arc.radius * ratio;
    double b = arc.height * ratio;
    double diagonal = Math.sqrt(a * a + b * b);
    double center = arc.center * ratio;
    double baseline = arc.baseline * ratio;
    // The two walks meet where the slope is 1, on a pixel's edge, so that they leave no seam.
    double flatStart = Math.ceil(center - a * a / diagonal - 0.5);
    double flatEnd = Math.floor(center + a * a / diagonal + 0.5);
    drawFlat(center, baseline, a, arc.side * b, flatStart, flatEnd);
    double reach = Math.min(b, b * b / diagonal + 2 * halfWidth + 0.5);
    int first = (int) Math.max(0, Math.ceil((arc.side < 0 ? baseline - reach : baseline) - 0.5));
    int last =
        (int) Math.min(breadth - 1, Math.floor((arc.side < 0 ? baseline : baseline + reach) - 0.5));
    double flatness = SECANT * a * a / (b * b);
    for (int across = first; across <= last; across++) {
      double v = (across + 0.5 - baseline) / b;
      double square = Math.max(1e-12, 1 - v * v);
      double half = halfWidth * widening(flatness * v * v / square);
      double offset = a * Math.sqrt(square);
      int line = origin + across * acrossStride;
      double left = center - offset;
      double right = center + offset;
      cover(
          line,
          alongStride,
          length,
          left - half,
          left + half < flatStart ? left + half : flatStart);
      cover(
          line, alongStride, length, right - half > flatEnd ? right - half : flatEnd, right + half);
    }
  }

  private void drawFlat(
      double center, double baseline, double a, double rise, double start, double end) {
    double steepness = SECANT * rise * rise / (a * a);
    int limit = (int) Math.min(length, end);
    for (int along = (int) Math.max(0, start); along < limit; along++) {
      double u = (along + 0.5 - center) / a;
      double square = Math.max(1e-12, 1 - u * u);
      double half = halfWidth * widening(steepness * u * u / square);
      double across = baseline + rise * Math.sqrt(square);
      cover(origin + along * alongStride, acrossStride, breadth, across - half, across + half);
    }
  }

  /** A slanted stroke takes a longer run than its width. */
  private static double widening(double slant) {
    return 1 + (slant < MAX_SLANT ? slant : MAX_SLANT);
  }

  /** Blends the colour into a run of one line of pixels, its two ends in part. */
  private void cover(int line, int stride, int size, double from, double to) {
    double start = from < 0 ? 0 : from;
    double end = to > size ? size : to;
    for (int cell = (int) start; start < end; cell++) {
      double next = cell + 1;
      int weight = (int) (alpha * ((next < end ? next : end) - start));
      int index = line + cell * stride;
      int old = pixels[index];
      int mixedRedBlue = (old & 0xFF00FF) * (256 - weight) + redBlue * weight + 0x800080;
      int mixedGreen = (old & 0xFF00) * (256 - weight) + green * weight + 0x8000;
      pixels[index] = mixedRedBlue >>> 8 & 0xFF00FF | mixedGreen >>> 8 & 0xFF00;
      start = next;
    }
  }
}
