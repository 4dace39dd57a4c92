package org.pqlayout.statistics.internal.report;

import static org.pqlayout.statistics.internal.report.Report.TEXTS;

import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.PagePalette;

/** A bar of edges for each page, in the page's colour. */
final class PageChart {
  private static final int MOST_TICKS = 25;
  private static final double BAR_SHARE = 0.8;
  private static final double WIDEST_BAR = 0.12;

  private PageChart() {}

  /** Draws a layout that has at least one page. */
  static BufferedImage draw(PqLayout layout) {
    int pages = layout.pageCount();
    int fullest = IntStream.rangeClosed(1, pages).map(layout::edgesOnPage).max().orElseThrow();
    Chart chart = new Chart(fullest, TEXTS.get("axis.page"), TEXTS.get("axis.edges"));
    double halfBar = Math.min(BAR_SHARE / pages, WIDEST_BAR) / 2;
    int step = Chart.tickStep(pages, MOST_TICKS);
    for (int page = 1; page <= pages; page++) {
      double middle = (page - 0.5) / pages;
      chart.fill(
          middle - halfBar,
          middle + halfBar,
          0,
          layout.edgesOnPage(page),
          PagePalette.color(page, pages));
      if (page % step == 0) {
        chart.tick(middle, page);
      }
    }
    return chart.finish();
  }
}
