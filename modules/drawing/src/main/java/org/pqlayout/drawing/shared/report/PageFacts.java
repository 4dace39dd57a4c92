package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;

/** What each page holds: its edges, its share and range of the weights, and its busiest nodes. */
public final class PageFacts {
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
    Arrays.setAll(edgesByPage, page -> new int[page == 0 ? 0 : layout.edgesOnPage(page)]);
    for (int edge = 0; edge < layout.graph().edgeCount(); edge++) {
      int page = layout.page(edge);
      if (page > 0) {
        edgesByPage[page][filled[page]++] = edge;
      }
    }
    boolean addsUp =
        Report.hasAmounts(diagram) && arcs().allMatch(edge -> diagram.shownWeight(edge) >= 0);
    double total = addsUp ? arcs().mapToDouble(diagram::shownWeight).sum() : 0;
    totalWeight = Double.isFinite(total) ? total : 0;
  }

  /** Sorts the edges by page, in linear time. Each description then costs its page's edges. */
  public static PageFacts of(Diagram diagram) {
    return new PageFacts(diagram);
  }

  /** Returns the short form for a heading: "214 edges, weights 3 to 17, most at Atlanta". */
  public String brief(int page) {
    int[] edges = edgesByPage[page];
    String head = Words.count(edges.length, "edge") + ", " + weights(page);
    return names.hubsOf(edges).keySet().stream()
        .findFirst()
        .map(hub -> TEXTS.get("page.brief", head, names.node(hub)))
        .orElse(head);
  }

  /** Returns the long form for a tooltip. */
  public String sentence(int page) {
    String edges = Words.count(edgesByPage[page].length, "edge");
    String head =
        hasWeightShares()
            ? TEXTS.get("page.withShare", edges, weightShare(page), weights(page))
            : TEXTS.get("page.withoutShare", edges, weights(page));
    String hubs = hubs(page);
    return hubs.isEmpty() ? head : TEXTS.get("page.withHubs", head, hubs);
  }

  boolean hasWeightShares() {
    return totalWeight > 0;
  }

  String weightShare(int page) {
    double weight = Arrays.stream(edgesByPage[page]).mapToDouble(diagram::shownWeight).sum();
    return Words.percent(Math.min(1, weight / totalWeight));
  }

  String hubs(int page) {
    return names.hubs(edgesByPage[page]);
  }

  String range(int page) {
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
    return Report.hasAmounts(diagram) ? TEXTS.get("page.weights", range(page)) : range(page);
  }

  private IntStream arcs() {
    return IntStream.range(0, diagram.layout().graph().edgeCount())
        .filter(edge -> !diagram.layout().graph().isLoop(edge));
  }
}
