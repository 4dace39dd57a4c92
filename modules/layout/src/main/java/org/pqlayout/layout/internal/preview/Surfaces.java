package org.pqlayout.layout.internal.preview;

import java.awt.Font;
import java.awt.Graphics2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.gephi.preview.api.G2DTarget;
import org.gephi.preview.api.PDFTarget;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.api.SVGTarget;
import org.pqlayout.drawing.shared.surface.Graphics2DSurface;
import org.pqlayout.drawing.shared.surface.Lettering;
import org.pqlayout.drawing.shared.surface.PdfLettering;
import org.pqlayout.drawing.shared.surface.PdfSurface;
import org.pqlayout.drawing.shared.surface.Surface;
import org.pqlayout.drawing.shared.surface.SvgSurface;

/**
 * Lends a painter the surface of any of Gephi's three targets, and leaves the target's state as it
 * was.
 */
final class Surfaces {
  private Surfaces() {}

  static void paint(RenderTarget target, String svgGroup, Font font, Consumer<Surface> painter) {
    if (target instanceof G2DTarget) {
      Graphics2D graphics = (Graphics2D) ((G2DTarget) target).getGraphics().create();
      try {
        paint(new Graphics2DSurface(graphics, new Lettering(font)), painter);
      } finally {
        graphics.dispose();
      }
    } else if (target instanceof SVGTarget) {
      paint(new SvgSurface(new SvgDomSink((SVGTarget) target, svgGroup, font)), painter);
    } else if (target instanceof PDFTarget) {
      PDFTarget pdf = (PDFTarget) target;
      PdfLettering lettering = new PdfLettering(pdf.getPDFont(font), () -> new Lettering(font));
      try (PdfSurface surface = new PdfSurface(pdf.getContentStream(), lettering)) {
        paint(surface, painter);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static void paint(Surface surface, Consumer<Surface> painter) {
    painter.accept(surface);
    surface.warnings().forEach(Warnings::tell);
  }
}
