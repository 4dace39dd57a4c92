package org.pqlayout.statistics.internal.report;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javax.imageio.ImageIO;
import org.pqlayout.drawing.PagePalette;

/**
 * Builds HTML as Gephi's report window needs it. All methods take plain text.
 *
 * <p>Gephi turns line breaks into {@code <br>}, so there are none. It saves a report's images by
 * searching for "file:" and "data:", so text never holds a bare colon.
 */
final class Html {
  private static final int REPLACEMENT_CHARACTER = 0xFFFD;

  /** Gephi saves a report as one XML attribute, and cannot read back more than 512 KiB. */
  private static final int LONGEST_STORED_REPORT = 500_000;

  private final StringBuilder out = new StringBuilder();
  private int embeddedLength;

  void lead(String text) {
    element("h2", " style='margin-top: 0; margin-bottom: 4'", text);
  }

  void heading(String text) {
    element("h3", " style='margin-top: 16; margin-bottom: 3'", text);
  }

  void paragraph(String text) {
    paragraph("", text);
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

  /** Adds a table whose first row holds the headings. */
  void table(List<List<String>> rows) {
    out.append("<table cellspacing='0' cellpadding='3'>");
    for (int r = 0; r < rows.size(); r++) {
      out.append("<tr valign='top'>");
      List<String> row = rows.get(r);
      for (int c = 0; c < row.size(); c++) {
        String wrap = c < row.size() - 1 ? " nowrap" : "";
        String style = " style='border-bottom: 1px solid #b0b0b0; padding: 2px 10px 2px 0'";
        element(r == 0 ? "th" : "td", " align='left'" + wrap + style, row.get(c));
      }
      out.append("</tr>");
    }
    out.append("</table>");
  }

  /** Adds texts with a patch of colour before each, in rows of so many. */
  void legend(List<Color> colors, List<String> texts, int perRow) {
    out.append("<table cellspacing='2' cellpadding='1'>");
    for (int start = 0; start < texts.size(); start += perRow) {
      out.append("<tr>");
      for (int i = start; i < Math.min(texts.size(), start + perRow); i++) {
        out.append("<td width='10' bgcolor='" + PagePalette.hex(colors.get(i)) + "'></td>");
        element("td", " nowrap style='padding-left: 3px; padding-right: 8px'", texts.get(i));
      }
      out.append("</tr>");
    }
    out.append("</table>");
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
    for (int c : text.codePoints().toArray()) {
      if (Character.isISOControl(c)) {
        escaped.append(' ');
      } else if (c > '~' || "<>&\":".indexOf(c) >= 0) {
        boolean halfPair = Character.getType(c) == Character.SURROGATE;
        escaped.append("&#").append(halfPair ? REPLACEMENT_CHARACTER : c).append(';');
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
