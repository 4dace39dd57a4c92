package org.pqlayout.drawing.shared.surface;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.util.List;

/**
 * Draws with Java2D. It changes the colour, stroke and hints of its graphics, so give it a copy.
 */
public class Graphics2DSurface implements Surface {
  private final Graphics2D graphics;
  private final Lettering lettering;

  public Graphics2DSurface(Graphics2D graphics) {
    this(graphics, new Lettering());
  }

  public Graphics2DSurface(Graphics2D graphics, Lettering lettering) {
    this.graphics = graphics;
    this.lettering = lettering;
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  @Override
  public void stroke(Shape shape, Color color, double width) {
    graphics.setColor(color);
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    graphics.draw(shape);
  }

  @Override
  public void fill(Shape shape, Color color) {
    graphics.setColor(color);
    graphics.fill(shape);
  }

  @Override
  public void text(PlacedText text) {
    if (!text.text().isEmpty()) {
      fill(lettering.outline(text), text.color());
    }
  }

  @Override
  public List<String> warnings() {
    return lettering.warnings();
  }
}
