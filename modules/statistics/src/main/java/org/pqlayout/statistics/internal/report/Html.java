package org.pqlayout.statistics.internal.report;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javax.imageio.ImageIO;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.PagePalette;

/**
 * Builds HTML as Gephi's report window needs it. All methods take plain text.
 *
 * <p>Gephi turns line breaks into {@code <br>}, so there are none. It saves a report's images by
 * searching for "file:" and "data:", so text never holds a bare colon.
 */
final class Html {
  private static final int LONGEST_UNBROKEN = 40;

  /** Gephi saves a report as one XML attribute, and cannot read back more than 512 KiB. */
  private static final int LONGEST_STORED_REPORT = 500_000;

  /** Long tables end here, which leaves room for the diagram and the rest of the text. */
  private static final int LONGEST_WITH_TABLES = 300_000;

  private final StringBuilder out = new StringBuilder();
  private int embeddedLength;

  void lead(String text) {
    element("h2", " style='margin-top: 0; margin-bottom: 4'", text);
  }

  void heading(int level, String text) {
    element("h" + level, " style='margin-top: " + 48 / level + "; margin-bottom: 3'", text);
  }

  /** Adds a paragraph that starts in bold. */
  void paragraph(String bold, String text) {
    out.append("<p style='margin-top: 4; margin-bottom: 4'>");
    if (!bold.isEmpty()) {
      element("b", "", bold);
      out.append(' ');
    }
    out.append(escape(text)).append("</p>");
  }

  /** Adds a table whose first row holds the headings, with a colour before each other or none. */
  void table(List<List<String>> rows, List<Color> swatches) {
    out.append("<table cellspacing='0' cellpadding='3'>");
    for (int r = 0; r < rows.size(); r++) {
      out.append("<tr valign='top'>");
      if (!swatches.isEmpty()) {
        String color = r == 0 ? "" : " bgcolor='" + PagePalette.hex(swatches.get(r - 1)) + "'";
        out.append("<td width='8'").append(color).append("></td>");
      }
      List<String> row = rows.get(r);
      for (int c = 0; c < row.size(); c++) {
        String wrap =
            c < row.size() - 1 && row.get(c).length() <= LONGEST_UNBROKEN ? " nowrap" : "";
        String style = " style='border-bottom: 1px solid #b0b0b0; padding: 2px 7px 2px 3px'";
        element(r == 0 ? "th" : "td", " align='left'" + wrap + style, row.get(c));
      }
      out.append("</tr>");
    }
    out.append("</table>");
  }

  /** Returns how many of a table's first rows leave the report small enough for a project. */
  int rowsThatFit(List<List<String>> rows) {
    int length = out.length() + embeddedLength;
    for (int r = 0; r < rows.size(); r++) {
      Html row = new Html();
      row.table(rows.subList(r, r + 1), List.of());
      length += row.out.length();
      if (length > LONGEST_WITH_TABLES) {
        return r;
      }
    }
    return rows.size();
  }

  /** Adds an image, spelled in the only way that Gephi embeds in a saved project. */
  void image(byte[] png, String description) throws IOException {
    File file = Files.createTempFile("priority-queues-", ".png").toFile();
    file.deleteOnExit();
    Files.write(file.toPath(), png);
    embeddedLength += base64Length(png);
    out.append("<div><IMG SRC=\"file:")
        .append(file.getAbsolutePath())
        .append("\" ALT=\"")
        .append(escape(description))
        .append("\"></IMG></div>");
  }

  /** Returns the present end, at which {@link #insert} can later put something. */
  int mark() {
    return out.length();
  }

  void insert(int mark, Html part) {
    out.insert(mark, part.out);
    embeddedLength += part.embeddedLength;
  }

  /** Tells whether a project that holds this report and one more image can be read again. */
  boolean hasRoomFor(byte[] png) {
    return out.length() + embeddedLength + base64Length(png) <= LONGEST_STORED_REPORT;
  }

  /** Encodes an image as Gephi does when it saves a project, so that the sizes agree. */
  static byte[] png(BufferedImage image) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  private static int base64Length(byte[] bytes) {
    return (bytes.length + 2) / 3 * 4;
  }

  private void element(String tag, String attributes, String text) {
    out.append('<').append(tag).append(attributes).append('>');
    out.append(escape(text)).append("</").append(tag).append('>');
  }

  /** Writes ASCII only: a saved report declares no encoding, and XML refuses control codes. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : Words.printable(text).codePoints().toArray()) {
      if (c > '~' || "<>&\":".indexOf(c) >= 0) {
        escaped.append("&#").append(c).append(';');
      } else {
        escaped.append((char) c);
      }
    }
    return escaped.toString();
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
