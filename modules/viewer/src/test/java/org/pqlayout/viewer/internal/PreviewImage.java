package org.pqlayout.viewer.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.G2DTarget;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.Vector;

/** Stands in for the Preview tab, whose own target needs a display: the whole graph, smoothed. */
final class PreviewImage implements G2DTarget {
  private final PreviewController controller;
  private final BufferedImage image;
  private final Graphics2D graphics;
  private final Vector translate;
  private float scaling;

  PreviewImage(PreviewController controller, int width, int height) {
    this.controller = controller;
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    CanvasSize canvas = controller.getModel().getGraphicsCanvasSize();
    scaling = Math.min(width / canvas.getWidth(), height / canvas.getHeight());
    translate = new Vector(-canvas.getX(), -canvas.getY());
  }

  @Override
  public void refresh() {
    graphics.setTransform(new AffineTransform());
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, getWidth(), getHeight());
    graphics.scale(scaling, scaling);
    graphics.translate(translate.x, translate.y);
    controller.render(this);
  }

  @Override
  public Graphics2D getGraphics() {
    return graphics;
  }

  @Override
  public Image getImage() {
    return image;
  }

  @Override
  public int getWidth() {
    return image.getWidth();
  }

  @Override
  public int getHeight() {
    return image.getHeight();
  }

  @Override
  public Vector getTranslate() {
    return translate;
  }

  @Override
  public float getScaling() {
    return scaling;
  }

  @Override
  public void setScaling(float newScaling) {
    scaling = newScaling;
  }

  @Override
  public void resize(int width, int height) {
    throw new UnsupportedOperationException("The benchmark's size is fixed.");
  }

  @Override
  public void setMoving(boolean moving) {
    throw new UnsupportedOperationException("The benchmark's Preview stands still.");
  }

  @Override
  public void reset() {
    throw new UnsupportedOperationException("The benchmark's Preview stands still.");
  }
}
