package org.pqlayout.drawing.internal.files;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.Samples;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.paint.DiagramPainter;
import org.pqlayout.drawing.shared.surface.Graphics2DSurface;
import org.pqlayout.drawing.shared.surface.Theme;

class CrowdSurfaceTest {
  private static final int SIZE = 600;

  @ParameterizedTest
  @MethodSource("org.pqlayout.drawing.Samples#arrangements")
  void drawsWhatJava2dDrawsEvenWhereArcsLeaveTheImage(PictureOptions options) {
    DiagramPainter painter =
        new DiagramPainter(ArcGeometry.of(Samples.random(1, 40, 100), options), Theme.LIGHT);
    BufferedImage expected = paint(painter, false);
    BufferedImage actual = paint(painter, true);
    long ink = 0;
    long error = 0;
    for (int i = 0; i < SIZE * SIZE; i++) {
      int green = expected.getRGB(i % SIZE, i / SIZE) >> 8 & 0xFF;
      ink += 255 - green;
      error += Math.abs(green - (actual.getRGB(i % SIZE, i / SIZE) >> 8 & 0xFF));
    }
    assertTrue(error < 0.15 * ink, error + " of " + ink);
  }

  private static BufferedImage paint(DiagramPainter painter, boolean crowd) {
    BufferedImage image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, SIZE, SIZE);
    Rectangle2D box = painter.bounds();
    graphics.translate(SIZE / 2.0, SIZE / 2.0);
    graphics.scale(1.3, 1.3);
    graphics.translate(-box.getCenterX(), -box.getCenterY());
    painter.paintArcs(
        crowd ? new CrowdSurface(image, graphics) : new Graphics2DSurface(graphics), 1, 1);
    return image;
  }
}
