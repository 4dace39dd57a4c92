package org.pqlayout.statistics.internal.report;

import static org.pqlayout.statistics.internal.report.Report.TEXTS;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** A plot of counts from 0 up, with its axes. Along it, 0 is the left edge and 1 the right. */
final class Chart {
  /** Fits Gephi's report window beside its scroll bar. */
  static final int WIDTH = 640;

  private static final int HEIGHT = 170;
  private static final int LEFT = 72;
  private static final int TOP = 12;
  private static final int PLOT_HEIGHT = 120;
  static final int PLOT_WIDTH = WIDTH - LEFT - 24;

  private static final int MOST_GRID_LINES = 5;
  private static final int TICK_LENGTH = 3;
  private static final int LINE_HEIGHT = 16;
  private static final Color INK = new Color(0x333333);
  private static final Color GRID = new Color(0xE2E2E2);

  private final BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
  private final Graphics2D graphics = image.createGraphics();
  private final int axisTop;

  Chart(int highest, String alongTitle, String countTitle) {
    int step = tickStep(highest, MOST_GRID_LINES);
    axisTop = (highest + step - 1) / step * step;
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, WIDTH, HEIGHT);
    for (int count = 0; count <= axisTop; count += step) {
      graphics.setColor(GRID);
      graphics.drawLine(LEFT, y(count), LEFT + PLOT_WIDTH, y(count));
      text(TEXTS.get("count", count), LEFT - 6, y(count) + 4, 1);
    }
    text(alongTitle, x(0.5), y(0) + 2 * LINE_HEIGHT, 0.5);
    graphics.rotate(-Math.PI / 2);
    text(countTitle, -(TOP + PLOT_HEIGHT / 2), LINE_HEIGHT, 0.5);
    graphics.rotate(Math.PI / 2);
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

  /** Fills a box, at least a pixel wide and high, between two places and two counts. */
  void fill(double from, double to, int low, int high, Color color) {
    int height = Math.max(1, y(low) - y(high));
    graphics.setColor(color);
    graphics.fillRect(x(from), y(low) - height, Math.max(1, x(to) - x(from)), height);
  }

  void tick(double along, int number) {
    text(TEXTS.get("count", number), x(along), y(0) + LINE_HEIGHT, 0.5);
    graphics.drawLine(x(along), y(0), x(along), y(0) + TICK_LENGTH);
  }

  BufferedImage finish() {
    graphics.setColor(INK);
    graphics.drawLine(LEFT, y(0), LEFT + PLOT_WIDTH, y(0));
    graphics.dispose();
    return image;
  }

  private void text(String text, int x, int y, double shareLeftOfX) {
    graphics.setColor(INK);
    graphics.drawString(
        text, x - (int) (graphics.getFontMetrics().stringWidth(text) * shareLeftOfX), y);
  }

  private static int x(double along) {
    return LEFT + (int) Math.round(along * PLOT_WIDTH);
  }

  private int y(int count) {
    return TOP + PLOT_HEIGHT - (int) Math.round((double) count * PLOT_HEIGHT / axisTop);
  }
}
