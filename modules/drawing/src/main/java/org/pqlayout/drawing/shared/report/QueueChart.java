package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.awt.geom.Path2D;
import java.util.Arrays;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.surface.Surface;

/**
 * The queues in use along the spine, each a block in its page's colour. Where several gaps share a
 * pixel the busiest is drawn, so that no peak is lost.
 */
final class QueueChart implements Chart {
  private static final int PIXELS_PER_TICK = 60;

  /** More pages than this are too thin to tell apart, and share blocks. */
  private static final int MOST_LAYERS = 40;

  private final PqLayout layout;
  private final QueuesInUse queues;

  QueueChart(PqLayout layout, QueuesInUse queues) {
    this.layout = layout;
    this.queues = queues;
  }

  @Override
  public String description() {
    return TEXTS.get("queues.alt", holders());
  }

  @Override
  public void paint(Surface surface, int width) {
    int pages = layout.pageCount();
    Plot plot = new Plot(surface, width, pages, Words::number);
    long gaps = queues.gapCount();
    int columns = (int) Math.min(gaps, plot.width());
    int[] drawn = new int[columns];
    Arrays.setAll(
        drawn,
        c -> queues.busiestGap((int) (c * gaps / columns), (int) ((c + 1) * gaps / columns)));
    boolean[][] used = queues.pagesAt(drawn);

    int[] stacked = new int[columns];
    int perLayer = (pages + MOST_LAYERS - 1) / MOST_LAYERS;
    for (int first = 1; first <= pages; first += perLayer) {
      Path2D layer = new Path2D.Double();
      for (int c = 0; c < columns; c++) {
        int below = stacked[c];
        for (int page = first; page < first + perLayer && page <= pages; page++) {
          stacked[c] += used[c][page] ? 1 : 0;
        }
        if (stacked[c] > below) {
          layer.append(
              plot.box((double) c / columns, (c + 1.0) / columns, below, stacked[c]), false);
        }
      }
      surface.fill(layer, PagePalette.color(first, pages));
    }
    int nodes = layout.graph().nodeCount();
    int step = Plot.tickStep(nodes, plot.width() / PIXELS_PER_TICK);
    plot.tick(0, 1);
    for (int position = Math.max(2, step); position <= nodes; position += step) {
      plot.tick((position - 1.0) / gaps, position);
    }
    plot.finish(
        TEXTS.get("axis.position"), PageWords.capitalised(TEXTS.get("axis.inUse", holders())));
  }

  private String holders() {
    return PageWords.structure(layout.rule()) + "s";
  }
}
