package org.pqlayout.drawing.internal.files;

import java.awt.geom.Rectangle2D;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.shared.surface.Lettering;
import org.pqlayout.drawing.shared.surface.PdfLettering;
import org.pqlayout.drawing.shared.surface.PdfSurface;

/** Writes a picture as one PDF page of its own size, with the font embedded as publishers ask. */
public final class PdfWriter {
  private static final String BUNDLED_FONT =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** The longest side, in points, that PDF viewers accept. */
  private static final double LONGEST_SIDE = 14_400;

  private PdfWriter() {}

  /** Writes the file and returns warnings. */
  public static List<String> write(Diagram diagram, PictureOptions options, OutputStream out)
      throws IOException {
    try (PDDocument document = new PDDocument();
        InputStream fontFile = PDFont.class.getResourceAsStream(BUNDLED_FONT)) {
      PdfLettering lettering =
          new PdfLettering(PDType0Font.load(document, fontFile), Lettering::new);
      Still picture = Still.of(diagram, options, lettering::width);

      List<String> warnings = addPage(document, picture, lettering);
      document.getDocumentInformation().setTitle(diagram.title());
      // PDFBox would take the file's id from the clock, and no two runs would give the same file.
      document.setDocumentId(0L);
      document.save(new LeftOpen(out));
      return warnings;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static List<String> addPage(PDDocument document, Still picture, PdfLettering lettering)
      throws IOException {
    Rectangle2D box = picture.bounds;
    float scale =
        (float)
            Math.min(
                picture.pointsPerLength, LONGEST_SIDE / Math.max(box.getWidth(), box.getHeight()));
    PDPage page =
        new PDPage(
            new PDRectangle((float) (box.getWidth() * scale), (float) (box.getHeight() * scale)));
    document.addPage(page);
    try (PDPageContentStream content = new PDPageContentStream(document, page)) {
      content.transform(
          new Matrix(
              scale, 0, 0, scale, (float) -box.getX() * scale, (float) box.getMaxY() * scale));
      try (PdfSurface surface = new PdfSurface(content, lettering)) {
        return picture.paint(surface);
      }
    }
  }

  /** Keeps PDFBox from closing the caller's stream. */
  private static final class LeftOpen extends FilterOutputStream {
    LeftOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
