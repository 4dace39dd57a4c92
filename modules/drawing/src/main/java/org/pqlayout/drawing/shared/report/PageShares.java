package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.surface.Surface;

/** The share of the edges that a layout's 1, 2, 3, … fullest pages hold. */
final class PageShares implements Chart {
  private static final int PERCENT = 100;
  private static final int PIXELS_PER_TICK = 24;
  private static final double BAR_SHARE = 0.8;
  private static final double WIDEST_BAR = 0.12;

  private final int[] fullestFirst;
  private final String page;

  /** Of all edges between two nodes, so left-out ones keep the last share below 1. */
  private final double[] shares;

  PageShares(PqLayout layout) {
    page = PageWords.page(layout.rule());
    fullestFirst =
        IntStream.rangeClosed(1, layout.pageCount())
            .boxed()
            .sorted(Comparator.comparingInt(number -> -layout.edgesOnPage(number)))
            .mapToInt(Integer::intValue)
            .toArray();
    shares = new double[fullestFirst.length];
    double all = layout.graph().edgeCount() - layout.graph().loopCount();
    int held = 0;
    for (int i = 0; i < shares.length; i++) {
      held += layout.edgesOnPage(fullestFirst[i]);
      shares[i] = held / all;
    }
  }

  /** Names the shares of 1, 2, 4, 8, … pages, short of all. Needs two pages or more. */
  String sentence() {
    List<String> further =
        IntStream.iterate(2, pages -> pages < shares.length, pages -> 2 * pages)
            .mapToObj(
                pages -> TEXTS.get("shares.more", pages, Words.percent(shares[pages - 1]), page))
            .collect(Collectors.toList());
    return TEXTS.get("shares.first", Words.percent(shares[0]), String.join("", further), page);
  }

  @Override
  public String description() {
    return TEXTS.get("shares.alt", page);
  }

  @Override
  public void paint(Surface surface, int width) {
    int pages = shares.length;
    Plot plot = new Plot(surface, width, PERCENT, amount -> amount + "%");
    double halfBar = Math.min(BAR_SHARE / pages, WIDEST_BAR) / 2;
    int step = Plot.tickStep(pages, plot.width() / PIXELS_PER_TICK);
    for (int count = 1; count <= pages; count++) {
      double middle = (count - 0.5) / pages;
      surface.fill(
          plot.box(middle - halfBar, middle + halfBar, 0, PERCENT * shares[count - 1]),
          PagePalette.color(fullestFirst[count - 1], pages));
      if (count % step == 0) {
        plot.tick(middle, count);
      }
    }
    plot.finish(PageWords.capitalised(TEXTS.get("axis.pages", page)), TEXTS.get("axis.share"));
  }
}
