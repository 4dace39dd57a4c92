package org.pqlayout.drawing.internal.files;

import static org.pqlayout.drawing.shared.Texts.decimal;

import java.awt.geom.Rectangle2D;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.Texts;
import org.pqlayout.drawing.shared.surface.Surface;
import org.pqlayout.drawing.shared.surface.SvgSink;
import org.pqlayout.drawing.shared.surface.SvgSurface;
import org.pqlayout.drawing.shared.surface.Theme;

/** Streams a picture as an SVG file. It loads no font, so the file is the same on every machine. */
public final class SvgWriter implements SvgSink {
  private final Writer out;
  private final Deque<String> openElements = new ArrayDeque<>();

  /** Streams elements, and throws a failure of the writer unchecked. */
  public SvgWriter(Writer out) {
    this.out = out;
  }

  /** Writes the file and returns warnings. */
  public static List<String> write(Diagram diagram, PictureOptions options, OutputStream stream)
      throws IOException {
    Still picture = Still.of(diagram, options, Texts::width);
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    SvgWriter svg = new SvgWriter(out);
    Surface surface = new SvgSurface(svg);
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    List<String> warnings;
    try {
      svg.openDocument(
          picture.bounds,
          options.widthInMillimetres(),
          diagram.title().isBlank()
              ? "Layout with " + PageWords.of(diagram).structure() + "s"
              : diagram.title());
      warnings = picture.paint(surface);
      svg.close();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    out.flush();
    return warnings;
  }

  private void openDocument(Rectangle2D box, OptionalDouble millimetres, String title) {
    boolean isPrinted = millimetres.isPresent();
    String x = decimal(box.getX());
    String y = decimal(box.getY());
    String width = decimal(isPrinted ? box.getWidth() : Math.ceil(box.getWidth()));
    String height = decimal(Math.ceil(box.getHeight()));
    open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "width",
        isPrinted ? decimal(millimetres.getAsDouble()) + "mm" : width,
        "height",
        isPrinted
            ? decimal(millimetres.getAsDouble() * Math.ceil(box.getHeight()) / box.getWidth())
                + "mm"
            : height,
        "viewBox",
        String.join(" ", x, y, width, height),
        "font-family",
        "Helvetica, Arial, sans-serif");
    leaf("title", title);
    leaf(
        "rect",
        null,
        "x",
        x,
        "y",
        y,
        "width",
        width,
        "height",
        height,
        "fill",
        PagePalette.hex(Theme.LIGHT.background()));
  }

  @Override
  public void open(String name, String... attributes) {
    openElements.push(name);
    line(startTag(name, attributes).append('>'));
  }

  @Override
  public void close() {
    line("</" + openElements.pop() + ">");
  }

  @Override
  public void leaf(String name, String text, String... attributes) {
    line(
        startTag(name, attributes)
            .append(text == null ? "/>" : ">" + Texts.escape(text) + "</" + name + ">"));
  }

  private static StringBuilder startTag(String name, String... attributes) {
    StringBuilder tag = new StringBuilder("<").append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      if (attributes[i + 1] != null) {
        tag.append(' ')
            .append(attributes[i])
            .append("=\"")
            .append(Texts.escape(attributes[i + 1]))
            .append('"');
      }
    }
    return tag;
  }

  private void line(CharSequence text) {
    try {
      out.append(text).append('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
