package org.pqlayout.drawing.shared.files;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.internal.files.PdfWriter;
import org.pqlayout.drawing.internal.files.PngWriter;
import org.pqlayout.drawing.internal.files.SvgWriter;
import org.pqlayout.drawing.internal.files.TikzWriter;
import org.pqlayout.drawing.internal.html.HtmlWriter;

/** The kinds of picture file. PDF needs PDFBox, which Gephi and its Toolkit bring along. */
public enum PictureFormat {
  SVG,
  PNG,
  PDF,
  TEX,
  HTML;

  /** Returns the extension of such files, without the dot. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Writes a picture, leaves the stream open, and returns warnings. */
  public List<String> write(Diagram diagram, PictureOptions options, OutputStream out)
      throws IOException {
    switch (this) {
      case SVG:
        return SvgWriter.write(diagram, options, out);
      case PNG:
        return PngWriter.write(diagram, options, out);
      case PDF:
        return PdfWriter.write(diagram, options, out);
      case TEX:
        return TikzWriter.write(diagram, options, out);
      default:
        return HtmlWriter.write(diagram, options, out);
    }
  }
}
