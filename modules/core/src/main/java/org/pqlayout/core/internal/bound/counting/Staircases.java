package org.pqlayout.core.internal.bound.counting;

/**
 * How many cells of a grid some pages can fill. The cells of one page rise like a staircase, so it
 * has at most one on each falling diagonal, and k pages have at most k(columns + rows − k).
 */
public final class Staircases {
  private Staircases() {}

  /** Returns the most cells that some pages fill, if they are no more than columns or rows. */
  static long covered(int columns, int rows, int pages) {
    return pages * ((long) columns + rows - pages);
  }

  /** Returns the fewest pages that can fill so many cells, which must not exceed the grid. */
  public static int needed(int columns, int rows, long cells) {
    int pages = 0;
    while (pages < Math.min(columns, rows) && covered(columns, rows, pages) < cells) {
      pages++;
    }
    return pages;
  }

  /** Returns the same before rounding up, by which a search can tell small gains. */
  static double neededSmoothly(int columns, int rows, double cells) {
    double half = (columns + rows) / 2.0;
    return half - Math.sqrt(Math.max(0, half * half - cells));
  }
}
