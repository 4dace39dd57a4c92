package org.pqlayout.drawing.shared.surface;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/**
 * Draws into a PDF page, with y negated. Closing it restores the page's graphics state. It uses
 * only calls that PDFBox 2 and 3 share.
 */
public final class PdfSurface implements Surface, Closeable {
  /** Coordinates are written as whole hundredths, which halves a large file. */
  private static final float STEPS = 100;

  private static final int BEVEL_JOIN = 2;

  private final PDPageContentStream page;
  private final PdfLettering lettering;
  private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();
  private Color color;
  private int alpha = -1;
  private float lineWidth = -1;

  public PdfSurface(PDPageContentStream page, PdfLettering lettering) throws IOException {
    this.page = page;
    this.lettering = lettering;
    page.saveGraphicsState();
    page.transform(Matrix.getScaleInstance(1 / STEPS, 1 / STEPS));
    page.setLineCapStyle(0);
    page.setLineJoinStyle(BEVEL_JOIN);
  }

  @Override
  public void stroke(Shape shape, Color paint, double width) {
    try {
      use(paint);
      float steps = Math.max(1, steps(width));
      if (steps != lineWidth) {
        lineWidth = steps;
        page.setLineWidth(steps);
      }
      trace(shape);
      page.stroke();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void fill(Shape shape, Color paint) {
    if (shape.getPathIterator(null).isDone()) {
      return;
    }
    try {
      use(paint);
      trace(shape);
      page.fill();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void text(PlacedText text) {
    if (!lettering.staysText(text.text())) {
      fill(lettering.outline(text), text.color());
      return;
    }
    double lead = text.anchor().share() * lettering.width(text.text()) * text.size();
    try {
      use(text.color());
      page.beginText();
      page.setRenderingMode(RenderingMode.FILL);
      page.setFont(lettering.font(), (float) text.size() * STEPS);
      page.setTextMatrix(
          text.isTurned()
              ? new Matrix(0, 1, -1, 0, steps(text.x()), steps(-text.y() - lead))
              : new Matrix(1, 0, 0, 1, steps(text.x() - lead), steps(-text.y())));
      page.showText(text.text());
      page.endText();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<String> warnings() {
    return lettering.warnings();
  }

  @Override
  public void close() throws IOException {
    page.restoreGraphicsState();
  }

  private void use(Color paint) throws IOException {
    if (paint.equals(color)) {
      return;
    }
    color = paint;
    page.setStrokingColor(paint);
    page.setNonStrokingColor(paint);
    if (paint.getAlpha() != alpha) {
      alpha = paint.getAlpha();
      page.setGraphicsStateParameters(opacities.computeIfAbsent(alpha, PdfSurface::opacity));
    }
  }

  private static PDExtendedGraphicsState opacity(int alpha) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setStrokingAlphaConstant(alpha / 255f);
    state.setNonStrokingAlphaConstant(alpha / 255f);
    return state;
  }

  private void trace(Shape shape) throws IOException {
    double[] p = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int last = 0;
      switch (path.currentSegment(p)) {
        case PathIterator.SEG_MOVETO:
          page.moveTo(steps(p[0]), steps(-p[1]));
          break;
        case PathIterator.SEG_LINETO:
          page.lineTo(steps(p[0]), steps(-p[1]));
          break;
        case PathIterator.SEG_QUADTO:
          // PDF has only cubic curves; this one is the same curve.
          curve(
              (x + 2 * p[0]) / 3,
              (y + 2 * p[1]) / 3,
              (p[2] + 2 * p[0]) / 3,
              (p[3] + 2 * p[1]) / 3,
              p[2],
              p[3]);
          last = 2;
          break;
        case PathIterator.SEG_CUBICTO:
          curve(p);
          last = 4;
          break;
        default:
          page.closePath();
      }
      x = p[last];
      y = p[last + 1];
    }
  }

  private void curve(double... p) throws IOException {
    page.curveTo(steps(p[0]), steps(-p[1]), steps(p[2]), steps(-p[3]), steps(p[4]), steps(-p[5]));
  }

  private static float steps(double value) {
    return Math.round(value * STEPS);
  }
}
