package org.pqlayout.drawing.shared.report;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntFunction;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.shared.surface.PlacedText;
import org.pqlayout.drawing.shared.surface.PlacedText.Anchor;
import org.pqlayout.drawing.shared.surface.Surface;
import org.pqlayout.drawing.shared.surface.Theme;

/** The axes of a chart of amounts from 0 up. Along it, 0 is the left edge and 1 the right. */
final class Plot {
  private static final int LEFT = 58;
  private static final int RIGHT = 18;
  private static final int TOP = 12;
  private static final int HEIGHT = 120;
  private static final int MOST_GRID_LINES = 5;
  private static final int TICK_LENGTH = 3;
  private static final int FONT_SIZE = 11;
  private static final int LINE_HEIGHT = 14;
  private static final Theme THEME = Theme.LIGHT;

  private final Surface surface;
  private final int width;
  private final int axisTop;

  Plot(Surface surface, int chartWidth, int highest, IntFunction<String> amountText) {
    this.surface = surface;
    width = chartWidth - LEFT - RIGHT;
    int step = tickStep(highest, MOST_GRID_LINES);
    axisTop = (highest + step - 1) / step * step;
    for (int amount = 0; amount <= axisTop; amount += step) {
      surface.stroke(new Line2D.Double(x(0), y(amount), x(1), y(amount)), THEME.guide(), 1);
      text(amountText.apply(amount), LEFT - 6, y(amount), Anchor.END, false);
    }
  }

  /** Returns the least of 1, 2, 5, 10, 20 and so on that spans the range in so many steps. */
  static int tickStep(int range, int mostSteps) {
    for (int power = 1; ; power *= 10) {
      for (int factor : new int[] {1, 2, 5}) {
        if ((long) power * factor * mostSteps >= range) {
          return power * factor;
        }
      }
    }
  }

  /** Returns the width between the axes' ends, in pixels. */
  int width() {
    return width;
  }

  /** Returns the box, at least a pixel wide, between two places and two amounts. */
  Rectangle2D box(double from, double to, double low, double high) {
    return new Rectangle2D.Double(x(from), y(high), Math.max(1, x(to) - x(from)), y(low) - y(high));
  }

  void tick(double along, int number) {
    text(Words.number(number), x(along), y(0) + LINE_HEIGHT - 2, Anchor.MIDDLE, false);
    line(x(along), y(0), x(along), y(0) + TICK_LENGTH);
  }

  void finish(String alongTitle, String amountTitle) {
    line(x(0), y(0), x(1), y(0));
    text(alongTitle, x(0.5), y(0) + 2 * LINE_HEIGHT, Anchor.MIDDLE, false);
    text(amountTitle, FONT_SIZE, TOP + HEIGHT / 2.0, Anchor.MIDDLE, true);
  }

  private void line(double x1, double y1, double x2, double y2) {
    surface.stroke(new Line2D.Double(x1, y1, x2, y2), THEME.ink(), 1);
  }

  private void text(String text, double x, double y, Anchor anchor, boolean turned) {
    surface.text(new PlacedText(text, x, y, FONT_SIZE, THEME.ink(), anchor, turned));
  }

  /** Whole pixels keep neighbouring boxes free of seams. */
  private double x(double along) {
    return LEFT + Math.round(along * width);
  }

  private double y(double amount) {
    return TOP + HEIGHT - Math.round(amount * HEIGHT / axisTop);
  }
}
