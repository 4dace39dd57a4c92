package org.pqlayout.drawing.internal.files;

import static org.pqlayout.drawing.shared.Texts.decimal;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.Texts;

/**
 * Writes a LaTeX document whose one sheet is a TikZ picture. It needs only the article class and
 * TikZ.
 */
public final class TikzWriter {
  /** The text of the article and llncs classes is a little wider. */
  private static final String USUAL_WIDTH = "120mm";

  /** Past about this many paths, pdflatex runs out of memory. */
  private static final int MOST_PATHS = 13_000;

  /** The usual limit on arcs, which leaves room for the nodes. */
  private static final int USUAL_MAX_ARCS = 8000;

  private TikzWriter() {}

  /** Writes the file and returns warnings. */
  public static List<String> write(Diagram diagram, PictureOptions options, OutputStream out)
      throws IOException {
    PictureOptions printed =
        options.widthInMillimetres().isPresent() ? options : options.withWidth(USUAL_WIDTH);
    if (printed.maxArcs() == PictureOptions.defaults().maxArcs()) {
      printed = printed.withMaxArcs(USUAL_MAX_ARCS);
    }
    Still picture = Still.of(diagram, printed, Texts::width);
    Rectangle2D box = picture.bounds;
    double scale = picture.pointsPerLength;
    TikzSurface surface = new TikzSurface(box, scale);
    int pages = diagram.layout().pageCount();
    if (picture.colorsPages) {
      for (int page = 1; page <= pages; page++) {
        surface.nameColor(PagePalette.color(page, pages), "page" + page);
      }
    }
    List<String> warnings = new ArrayList<>(picture.paint(surface));
    String document =
        String.join(
            "\n",
            "% Compiles with pdflatex. For a paper, load tikz and copy the tikzpicture.",
            "\\documentclass{article}",
            "\\usepackage{tikz}",
            "\\usepackage[papersize={"
                + decimal(box.getWidth() * scale)
                + "bp,"
                + decimal(box.getHeight() * scale + 1)
                + "bp}, margin=0pt]{geometry}",
            "\\pagestyle{empty}",
            "\\begin{document}",
            "\\noindent",
            surface.picture() + "\\end{document}\n");
    out.write(document.getBytes(StandardCharsets.US_ASCII));
    if (surface.pathCount() > MOST_PATHS) {
      warnings.add(
          "With "
              + Words.count(picture.edgeCount, PageWords.of(diagram).edge())
              + ", pdflatex may run out of memory. Use lualatex, draw fewer arcs, or write PDF.");
    }
    return warnings;
  }
}
