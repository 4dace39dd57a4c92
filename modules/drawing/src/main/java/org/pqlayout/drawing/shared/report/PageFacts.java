package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.surface.Theme;

/**
 * What each page holds: its edges, its share and range of the weights, and its busiest nodes. The
 * public methods take one of the {@link Layers} from 1; inside, page 0 is the left-out edges.
 */
public final class PageFacts {
  private static final int MOST_ROWS = 60;

  private final Diagram diagram;
  private final Names names;
  private final int[][] edgesByPage;

  /** The weight of all edges between two nodes, or 0 where a share of it would mean nothing. */
  private final double totalWeight;

  private PageFacts(Diagram diagram) {
    this.diagram = diagram;
    names = new Names(diagram);
    PqLayout layout = diagram.layout();
    int[] filled = new int[layout.pageCount() + 1];
    edgesByPage = new int[filled.length][];
    Arrays.setAll(
        edgesByPage, page -> new int[page == 0 ? layout.leftOutCount() : layout.edgesOnPage(page)]);
    for (int edge = 0; edge < layout.graph().edgeCount(); edge++) {
      int page = layout.page(edge);
      if (!layout.graph().isLoop(edge)) {
        edgesByPage[page][filled[page]++] = edge;
      }
    }
    boolean addsUp =
        diagram.hasNumericWeights() && arcs().allMatch(edge -> diagram.shownWeight(edge) >= 0);
    double total = addsUp ? arcs().mapToDouble(diagram::shownWeight).sum() : 0;
    totalWeight = Double.isFinite(total) ? total : 0;
  }

  /** Sorts the edges by page, in linear time. Each description then costs its page's edges. */
  public static PageFacts of(Diagram diagram) {
    return new PageFacts(diagram);
  }

  /** Returns the short form for a heading: "weight 3 to 17, most at Atlanta". */
  public String brief(int layer) {
    int page = layer % edgesByPage.length;
    return names.hubsOf(edgesByPage[page]).keySet().stream()
        .findFirst()
        .map(hub -> TEXTS.get("page.brief", weights(page), names.node(hub)))
        .orElse(weights(page));
  }

  /** Returns the long form for a tooltip. */
  public String sentence(int layer) {
    int page = layer % edgesByPage.length;
    String edges = Words.count(edgesByPage[page].length, "edge");
    String head =
        hasWeightShares()
            ? TEXTS.get("page.withShare", edges, weightShare(page), weights(page))
            : TEXTS.get("page.withoutShare", edges, weights(page));
    String hubs = hubs(page);
    return hubs.isEmpty() ? head : TEXTS.get("page.withHubs", head, hubs);
  }

  /** Writes the table of the pages. */
  void write(ReportView view) {
    int pages = diagram.layout().pageCount();
    List<List<String>> rows = new ArrayList<>();
    List<Color> swatches = new ArrayList<>();
    rows.add(row(Report.columns("page", "edges", "share", "weights", "hubs")));
    for (int page = 1; page <= Math.min(pages, MOST_ROWS); page++) {
      rows.add(row(page, TEXTS.get("count", page)));
      swatches.add(PagePalette.color(page, pages));
    }
    if (edgesByPage[0].length > 0) {
      rows.add(row(0, TEXTS.get("figure.LEFT_OUT")));
      swatches.add(Theme.LIGHT.guide());
    }
    view.table(rows, swatches);
    if (pages > MOST_ROWS) {
      view.paragraph(TEXTS.get("more", pages - MOST_ROWS));
    }
  }

  private List<String> row(int page, String name) {
    String edges = TEXTS.get("count", edgesByPage[page].length);
    return row(
        List.of(name, edges, hasWeightShares() ? weightShare(page) : "", range(page), hubs(page)));
  }

  private List<String> row(List<String> cells) {
    return hasWeightShares()
        ? cells
        : List.of(cells.get(0), cells.get(1), cells.get(3), cells.get(4));
  }

  private boolean hasWeightShares() {
    return totalWeight > 0;
  }

  private String weightShare(int page) {
    double weight = Arrays.stream(edgesByPage[page]).mapToDouble(diagram::shownWeight).sum();
    return Words.percent(Math.min(1, weight / totalWeight));
  }

  private String hubs(int page) {
    return names.hubs(edgesByPage[page]);
  }

  private String range(int page) {
    int[] edges = edgesByPage[page];
    int least = edges[0];
    int most = edges[0];
    for (int edge : edges) {
      least = diagram.shownWeight(edge) < diagram.shownWeight(least) ? edge : least;
      most = diagram.shownWeight(edge) > diagram.shownWeight(most) ? edge : most;
    }
    return least == most
        ? diagram.weightText(least)
        : TEXTS.get("span", diagram.weightText(least), diagram.weightText(most));
  }

  private String weights(int page) {
    return diagram.hasNumericWeights() ? TEXTS.get("page.weights", range(page)) : range(page);
  }

  private IntStream arcs() {
    return IntStream.range(0, diagram.layout().graph().edgeCount())
        .filter(edge -> !diagram.layout().graph().isLoop(edge));
  }
}
