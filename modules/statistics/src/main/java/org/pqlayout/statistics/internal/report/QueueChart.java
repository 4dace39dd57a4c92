package org.pqlayout.statistics.internal.report;

import static org.pqlayout.statistics.internal.report.Report.TEXTS;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.PagePalette;

/**
 * The queues in use along the spine, each a block in its page's colour. Where several gaps share a
 * pixel the busiest is drawn, so that no peak is lost.
 */
final class QueueChart {
  private static final int MOST_TICKS = 9;

  private QueueChart() {}

  /** Draws a layout that has at least one page. */
  static BufferedImage draw(PqLayout layout, QueuesInUse queues) {
    int pages = layout.pageCount();
    long gaps = queues.gapCount();
    int columns = (int) Math.min(gaps, Chart.PLOT_WIDTH);
    int[] drawn = new int[columns];
    Arrays.setAll(
        drawn,
        c -> queues.busiestGap((int) (c * gaps / columns), (int) ((c + 1) * gaps / columns)));
    boolean[][] used = queues.pagesAt(drawn);

    Chart chart = new Chart(pages, TEXTS.get("axis.position"), TEXTS.get("axis.queues"));
    for (int c = 0; c < columns; c++) {
      int stacked = 0;
      for (int page = 1; page <= pages; page++) {
        if (used[c][page]) {
          chart.fill(
              (double) c / columns,
              (c + 1.0) / columns,
              stacked,
              ++stacked,
              PagePalette.color(page, pages));
        }
      }
    }
    int nodes = layout.graph().nodeCount();
    int step = Chart.tickStep(nodes, MOST_TICKS);
    chart.tick(0, 1);
    for (int position = Math.max(2, step); position <= nodes; position += step) {
      chart.tick((position - 1.0) / gaps, position);
    }
    return chart.finish();
  }
}
