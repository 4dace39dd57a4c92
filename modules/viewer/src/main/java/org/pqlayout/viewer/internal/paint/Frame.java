package org.pqlayout.viewer.internal.paint;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.shared.surface.Theme;

/** One finished picture of the window. It is painted in the background, and only copied later. */
public final class Frame {
  private final BufferedImage image;
  private final Dimension size;
  private final double ratio;
  private final int arcsInSight;
  private final int arcsDrawn;

  /**
   * Paints a frame.
   *
   * @param ratio the screen's pixels for each of the window's
   * @param stale whether to wash the picture out
   */
  public Frame(
      Projection projection,
      Emphasis emphasis,
      Theme theme,
      Font font,
      double ratio,
      boolean stale) {
    int length = (int) projection.length();
    int breadth = (int) projection.breadth();
    this.ratio = ratio;
    size =
        projection.isVertical() ? new Dimension(breadth, length) : new Dimension(length, breadth);
    image = new BufferedImage(pixels(size.width), pixels(size.height), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(theme.background());
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.scale(ratio, ratio);
    g.transform(projection.toWindow());

    ArcRaster raster = new ArcRaster(image, projection.isVertical(), ratio);
    Guides guides = new Guides(projection, theme, g);
    guides.paintBaselines();
    guides.paintPlumbLines(emphasis.boldNodes);
    ArcLayers arcs = new ArcLayers(projection, theme, raster, g);
    arcs.paint(emphasis);
    if (projection.scene().options().labels() != PictureOptions.Labels.NONE) {
      arcs.paintNames(font);
    }
    boolean rows = projection.scene().geometry().isRows();
    if (rows) {
      guides.clearLabelBand();
    }
    if (emphasis.sweepPosition >= 0) {
      guides.paintCut(emphasis.sweepPosition);
    }
    new NodeLayer(projection, theme, g).paint(emphasis, font);
    guides.paintGroups(font);
    if (emphasis.move != null) {
      guides.paintMove(emphasis.move, raster);
    }
    if (rows) {
      guides.paintCaptions(font);
    }
    if (stale) {
      guides.paintVeil();
    }
    g.dispose();
    arcsInSight = arcs.inSight();
    arcsDrawn = arcs.drawn();
  }

  private int pixels(int windowPixels) {
    return Math.max(1, (int) Math.ceil(windowPixels * ratio));
  }

  /** Copies the picture to the window's corner, pixel for pixel if the ratio is the screen's. */
  public void copyTo(Graphics2D window) {
    Graphics2D g = (Graphics2D) window.create();
    g.scale(1 / ratio, 1 / ratio);
    g.drawImage(image, 0, 0, null);
    g.dispose();
  }

  /** Tells whether this frame was painted for such a window. */
  public boolean suits(Dimension windowSize, double screenRatio) {
    return size.equals(windowSize) && ratio == screenRatio;
  }

  /** Returns how many arcs pass through the window. */
  public int arcsInSight() {
    return arcsInSight;
  }

  /** Returns how many of them are drawn. The others are bundled with these. */
  public int arcsDrawn() {
    return arcsDrawn;
  }
}
