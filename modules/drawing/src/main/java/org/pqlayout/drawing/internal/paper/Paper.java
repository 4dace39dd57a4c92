package org.pqlayout.drawing.internal.paper;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.PictureOptions;

/** How large a picture's units are on paper, and how tall a figure may be. */
public final class Paper {
  /** At this scale the smallest text of a printed figure measures a little over 7 points. */
  public static final double POINTS_PER_UNIT = 0.7;

  /** The scale of a picture for the screen. */
  public static final double POINTS_PER_PIXEL = 0.75;

  private static final double POINTS_PER_MILLIMETRE = 72 / 25.4;

  /** The height of the text on an A4 or Letter sheet. */
  private static final double SHEET_MILLIMETRES = 250;

  private Paper() {}

  public static double units(double millimetres) {
    return millimetres * POINTS_PER_MILLIMETRE / POINTS_PER_UNIT;
  }

  /** Returns the height of a sheet that takes a figure so wide, both in millimetres. */
  public static double tallest(double width) {
    return Math.max(SHEET_MILLIMETRES, 1.5 * width);
  }

  /** Returns a sentence with the height of a printed figure, if that is too much for one sheet. */
  public static Optional<String> tooTall(PictureOptions options, Rectangle2D bounds) {
    double width = options.widthInMillimetres().orElse(0);
    double height = width * bounds.getHeight() / bounds.getWidth();
    return height > tallest(width)
        ? Optional.of("The figure is " + Words.number(Math.round(height)) + " mm tall.")
        : Optional.empty();
  }
}
