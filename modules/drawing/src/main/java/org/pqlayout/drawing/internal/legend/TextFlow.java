package org.pqlayout.drawing.internal.legend;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.shared.surface.PlacedText;
import org.pqlayout.drawing.shared.surface.PlacedText.Anchor;
import org.pqlayout.drawing.shared.surface.Surface;

/** A legend's texts and swatches, which flow in lines that end just above a picture. */
public final class TextFlow {
  /** Something drawn in a line, from an x and around a y. */
  public interface Mark {
    void paint(Surface surface, double start, double middle);
  }

  /** The gap between a swatch and its caption. This and the other lengths are in units. */
  public static final double SMALL_GAP = 6;

  /** The gap between two items. */
  public static final double ITEM_GAP = 16;

  private static final double TITLE_SIZE = 19;
  private static final double TEXT_SIZE = 12;
  private static final double LINE_HEIGHT = 21;
  private static final double PRINTED_LINE_HEIGHT = 16;
  private static final double PRINTED_TITLE_SIZE = 14;
  private static final double SWATCH = 20;
  private static final double LEAST_WIDTH = 380;
  private static final int LONGEST_TITLE = 120;

  private final Rectangle2D picture;
  private final boolean isPrinted;
  private final double unit;
  private final ToDoubleFunction<String> textWidth;
  private final double lineHeight;
  private final double lineWidth;
  private final List<Mark> marks = new ArrayList<>();
  private double x;
  private double y;
  private double widest;

  /** Takes the length of a unit in the picture, and the width of a text at font size 1. */
  public TextFlow(
      Rectangle2D picture, boolean isPrinted, double unit, ToDoubleFunction<String> textWidth) {
    this.picture = picture;
    this.isPrinted = isPrinted;
    this.unit = unit;
    this.textWidth = textWidth;
    lineHeight = (isPrinted ? PRINTED_LINE_HEIGHT : LINE_HEIGHT) * unit;
    lineWidth = isPrinted ? picture.getWidth() : Math.max(picture.getWidth(), LEAST_WIDTH * unit);
  }

  /** Returns the rectangle of the lines that have been ended. */
  public Rectangle2D bounds() {
    return new Rectangle2D.Double(picture.getX(), picture.getY() - y - SMALL_GAP * unit, widest, y);
  }

  public void paint(Surface surface) {
    Rectangle2D box = bounds();
    surface.beginGroup("legend", null);
    marks.forEach(mark -> mark.paint(surface, box.getX(), box.getY()));
    surface.endGroup();
  }

  /** Writes a heading on a line of its own, unless it is blank. */
  public void title(String text, Color color) {
    String title = Words.shorten(Words.printable(text).strip(), LONGEST_TITLE);
    if (!title.isEmpty()) {
      if (isPrinted) {
        wrap(title, PRINTED_TITLE_SIZE, color);
      } else {
        text(title, TITLE_SIZE, color);
      }
      endLine();
      y += SMALL_GAP / 2 * unit;
    }
  }

  /** Writes a phrase, on the next line if it does not fit on this one. */
  public void item(String text, Color color) {
    makeRoom(0, text);
    write(text, color);
    advance(ITEM_GAP);
  }

  /** Draws a box of a height and a colour, with its caption. */
  public void swatch(Color color, double height, String caption, Color ink) {
    makeRoom(SWATCH + SMALL_GAP, caption);
    box(SWATCH, height, color);
    advance(SMALL_GAP);
    write(caption, ink);
    advance(ITEM_GAP);
  }

  public void box(double width, double height, Color color) {
    mark(
        width,
        (surface, start, middle) ->
            surface.fill(
                new Rectangle2D.Double(
                    start, middle - height * unit / 2, width * unit, height * unit),
                color));
  }

  /** Draws a mark here, and moves on by its width. */
  public void mark(double width, Mark mark) {
    double start = x;
    double middle = y + lineHeight / 2;
    marks.add((surface, left, top) -> mark.paint(surface, left + start, top + middle));
    advance(width);
  }

  /** Writes a text, and breaks it where it would pass the line's end: between words if it can. */
  public void write(String text, Color color) {
    wrap(text, TEXT_SIZE, color);
  }

  /** Returns the length of a line. */
  public double lineUnits() {
    return lineWidth / unit;
  }

  public void advance(double units) {
    x += units * unit;
  }

  /** Ends the line unless it has room for so many units and a text. */
  public void makeRoom(double units, String text) {
    if (x + units * unit + width(text, TEXT_SIZE) > lineWidth) {
      endLine();
    }
  }

  public void endLine() {
    if (x > 0) {
      x = 0;
      y += lineHeight;
    }
  }

  private void wrap(String text, double size, Color color) {
    String rest = text;
    while (x + width(rest, size) > lineWidth && rest.codePointCount(0, rest.length()) > 1) {
      int end = rest.length();
      while (end > rest.offsetByCodePoints(0, 1)
          && x + width(rest.substring(0, end), size) > lineWidth) {
        int space = rest.lastIndexOf(' ', end - 1);
        end = space > 0 ? space : rest.offsetByCodePoints(end, -1);
      }
      text(rest.substring(0, end), size, color);
      endLine();
      rest = rest.substring(end).strip();
    }
    text(rest, size, color);
  }

  private void text(String text, double size, Color color) {
    mark(
        width(text, size) / unit,
        (surface, start, middle) ->
            surface.text(
                new PlacedText(text, start, middle, size * unit, color, Anchor.START, false)));
    widest = Math.max(widest, x);
  }

  private double width(String text, double size) {
    return textWidth.applyAsDouble(text) * size * unit;
  }
}
