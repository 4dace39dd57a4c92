package org.pqlayout.drawing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.pqlayout.drawing.internal.files.PdfWriter;
import org.pqlayout.drawing.internal.files.PngWriter;
import org.pqlayout.drawing.internal.files.SvgWriter;
import org.pqlayout.drawing.internal.files.TikzWriter;
import org.pqlayout.drawing.internal.html.HtmlWriter;

/**
 * Draws diagrams. No method needs a display or closes its stream. The writers return warnings for
 * the user, as plain sentences: characters that no font has, arcs left out, pages that don't exist.
 * The timeline of a diagram that is no schedule is refused with an IllegalArgumentException.
 */
public final class Pictures {
  private Pictures() {}

  /** Writes an SVG file in which text stays text and each page is a group, and returns warnings. */
  public static List<String> writeSvg(Diagram diagram, PictureOptions options, OutputStream out)
      throws IOException {
    return SvgWriter.write(diagram, options, out);
  }

  /**
   * Writes a PNG file of at most 16,000 pixels a side and 20 million in all, and returns warnings.
   */
  public static List<String> writePng(Diagram diagram, PictureOptions options, OutputStream out)
      throws IOException {
    return PngWriter.write(diagram, options, out);
  }

  /**
   * Writes a PDF file of one sheet, and returns warnings. Needs PDFBox 2 or 3 on the class path.
   */
  public static List<String> writePdf(Diagram diagram, PictureOptions options, OutputStream out)
      throws IOException {
    return PdfWriter.write(diagram, options, out);
  }

  /**
   * Writes a LaTeX document of one TikZ picture, with a style for each page, and returns warnings.
   * It is 120 mm wide unless the options have a width. In place of the default limit on arcs it
   * takes 8,000, which pdflatex can hold.
   */
  public static List<String> writeTikz(Diagram diagram, PictureOptions options, OutputStream out)
      throws IOException {
    return TikzWriter.write(diagram, options, out);
  }

  /**
   * Writes an interactive page that holds every edge and requests nothing, and returns warnings.
   */
  public static List<String> writeHtml(Diagram diagram, PictureOptions options, OutputStream out)
      throws IOException {
    return HtmlWriter.write(diagram, options, out);
  }

  /**
   * Returns a picture on white that is laid out for the given size in pixels and fits inside it.
   */
  public static BufferedImage image(
      Diagram diagram, PictureOptions options, int maxWidth, int maxHeight) {
    if (maxWidth < 1 || maxHeight < 1) {
      throw new IllegalArgumentException(
          "An image needs a positive size, not " + maxWidth + " by " + maxHeight + ".");
    }
    return PngWriter.fitted(diagram, options, maxWidth, maxHeight);
  }
}
