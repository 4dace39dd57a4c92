package org.pqlayout.drawing.shared.paint;

import java.util.Random;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;

/**
 * The edges that a still picture draws, page by page: all that are shown, or, past the options'
 * limit, the same share of each page and at least one. Selection sampling gives each edge of a page
 * the same chance in one pass, and a fixed seed gives the same picture each time.
 */
final class ArcSample {
  private final int[][] edgesByPage;
  private final int size;

  ArcSample(ArcGeometry geometry) {
    PqLayout layout = geometry.diagram().layout();
    long shown = Math.max(1, geometry.shownEdgeCount());
    long limit = Math.min(shown, geometry.options().maxArcs());
    edgesByPage = new int[Layers.count(layout)][];
    int[] unseen = new int[edgesByPage.length];
    int[] taken = new int[edgesByPage.length];
    int total = 0;
    long before = 0;
    for (int page = 0; page < edgesByPage.length; page++) {
      unseen[page] = geometry.shownEdgeCount(page);
      long share = (before + unseen[page]) * limit / shown - before * limit / shown;
      before += unseen[page];
      edgesByPage[page] = new int[(int) Math.max(Math.min(1, unseen[page]), share)];
      total += edgesByPage[page].length;
    }
    size = total;
    Random random = new Random(1);
    for (int edge = 0; edge < layout.graph().edgeCount(); edge++) {
      int page = geometry.layer(edge);
      if (geometry.isShown(edge)
          && random.nextInt(unseen[page]--) < edgesByPage[page].length - taken[page]) {
        edgesByPage[page][taken[page]++] = edge;
      }
    }
  }

  int[] edgesOn(int page) {
    return edgesByPage[page];
  }

  int size() {
    return size;
  }
}
