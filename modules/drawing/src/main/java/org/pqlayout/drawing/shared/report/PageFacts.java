package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.surface.Theme;

/**
 * What each page holds: its edges, its share of the weight, its typical weight and its hubs. The
 * public methods take one of the {@link Layers} from 1; inside, page 0 is the left-out edges.
 */
public final class PageFacts {
  private static final int MOST_ROWS = 60;
  private static final int MOST_EXAMPLES = 4;

  /** Ties explain a page of at least so many edges, of which at least this share weigh the same. */
  private static final int LEAST_TIED_EDGES = 3;

  private static final double LEAST_TIED_SHARE = 2 / 3.0;

  private final Diagram diagram;
  private final Names names;
  private final PageWords words;
  private final int[][] edgesByPage;

  /** Null unless the pages are crews. */
  private final Jobs jobs;

  /** The weight of all edges between two nodes, or 0 where a share of it would mean nothing. */
  private final double totalWeight;

  private PageFacts(Diagram diagram) {
    this.diagram = diagram;
    names = new Names(diagram);
    words = PageWords.of(diagram);
    jobs = Jobs.of(diagram).orElse(null);
    edgesByPage = edgesByPage(diagram.layout());
    totalWeight = diagram.hasNumericWeights() && words.showsWeights() ? totalWeight(diagram) : 0;
  }

  /** Returns each page's edges, with the left-out ones at index 0. */
  static int[][] edgesByPage(PqLayout layout) {
    int[] filled = new int[layout.pageCount() + 1];
    int[][] edges = new int[filled.length][];
    Arrays.setAll(
        edges, page -> new int[page == 0 ? layout.leftOutCount() : layout.edgesOnPage(page)]);
    for (int edge = 0; edge < layout.graph().edgeCount(); edge++) {
      int page = layout.page(edge);
      if (!layout.graph().isLoop(edge)) {
        edges[page][filled[page]++] = edge;
      }
    }
    return edges;
  }

  private static double totalWeight(Diagram diagram) {
    WeightedGraph graph = diagram.layout().graph();
    double total = 0;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      double weight = graph.isLoop(edge) ? 0 : diagram.shownWeight(edge);
      if (weight < 0) {
        return 0;
      }
      total += weight;
    }
    return Double.isFinite(total) ? total : 0;
  }

  /** Sorts the edges by page, in linear time. Each description then costs its page's edges. */
  public static PageFacts of(Diagram diagram) {
    return new PageFacts(diagram);
  }

  /**
   * Returns the short form for a heading: {@code median weight 5, range 3 to 17; 40% at node
   * "Atlanta"}, or for a crew {@code up to 3 at once, priority 1 to 4}.
   */
  public String brief(int layer) {
    int page = layer % edgesByPage.length;
    if (jobs != null) {
      return workload(edgesByPage[page]);
    }
    if (!words.showsWeights()) {
      return hub(page)
          .map(hub -> TEXTS.get("page.hub", share(hub, page), names.inSentence(hub.getKey())))
          .orElse("");
    }
    String weights = weights(page).phrase();
    return hub(page)
        .map(
            hub ->
                TEXTS.get("page.brief", weights, share(hub, page), names.inSentence(hub.getKey())))
        .orElse(weights);
  }

  private String workload(int[] held) {
    String load = TEXTS.get("crew.load", new Peak(diagram.layout(), held).height());
    return jobs.havePriorities() ? load + ", " + jobs.priorities(held) : load;
  }

  /**
   * Says so if ties explain pages that hold most of the edges, and if one node has most of a page.
   * Takes linear time.
   */
  List<String> explanations() {
    List<Supplier<String>> tied = new ArrayList<>();
    List<Supplier<String>> starred = new ArrayList<>();
    int pages = edgesByPage.length - 1;
    // Under any other limit, edges of equal weight can keep each other off a page.
    boolean tiesHelp = Report.isPlain(diagram.layout());
    long kept = 0;
    long onTiedPages = 0;
    for (int next = 1; next <= pages; next++) {
      int page = next;
      int[] edges = edgesByPage[page];
      kept += edges.length;
      if (tiesHelp && edges.length >= LEAST_TIED_EDGES) {
        int typical = majority(edges);
        double share = (double) tiedWith(typical, edges) / edges.length;
        if (share >= LEAST_TIED_SHARE) {
          tied.add(
              () ->
                  TEXTS.get("ties.page", page, Words.percent(share), diagram.weightText(typical)));
          onTiedPages += edges.length;
        }
      }
      Map.Entry<Integer, Integer> hub = hub(page).orElse(null);
      if (hub != null && 2 * hub.getValue() > edgesByPage[page].length) {
        starred.add(
            () ->
                TEXTS.get(
                    "hubs.page",
                    page,
                    share(hub, page),
                    names.inSentence(hub.getKey()),
                    words.page()));
      }
    }
    List<String> sentences = new ArrayList<>();
    if (2 * onTiedPages > kept) {
      sentences.add(TEXTS.get("ties", tied.size(), pages, examples(tied)));
    }
    if (!starred.isEmpty()) {
      sentences.add(TEXTS.get("hubs", starred.size(), pages, examples(starred), words.page()));
    }
    return sentences;
  }

  /** Returns an edge of the weight that most of them have, if any: the Boyer-Moore vote. */
  private int majority(int[] edges) {
    int leader = edges[0];
    int lead = 0;
    for (int edge : edges) {
      leader = lead == 0 ? edge : leader;
      lead += diagram.shownWeight(edge) == diagram.shownWeight(leader) ? 1 : -1;
    }
    return leader;
  }

  private int tiedWith(int one, int[] edges) {
    int count = 0;
    for (int edge : edges) {
      count += diagram.shownWeight(edge) == diagram.shownWeight(one) ? 1 : 0;
    }
    return count;
  }

  private static String examples(List<Supplier<String>> all) {
    String first =
        all.stream().limit(MOST_EXAMPLES).map(Supplier::get).collect(Collectors.joining(", "));
    return all.size() > MOST_EXAMPLES
        ? TEXTS.get("andMore", first + ",", all.size() - MOST_EXAMPLES)
        : first;
  }

  private Optional<Map.Entry<Integer, Integer>> hub(int page) {
    return names.hubsOf(edgesByPage[page]).entrySet().stream().findFirst();
  }

  private String share(Map.Entry<Integer, Integer> hub, int page) {
    return Words.percent((double) hub.getValue() / edgesByPage[page].length);
  }

  /** Returns the long form for a tooltip. */
  public String sentence(int layer) {
    int page = layer % edgesByPage.length;
    if (jobs != null) {
      String count = Words.count(edgesByPage[page].length, "job");
      return TEXTS.get("page.withoutShare", count, workload(edgesByPage[page]));
    }
    String edges = Words.count(edgesByPage[page].length, "edge");
    String head = edges + ".";
    if (hasWeightShares()) {
      head = TEXTS.get("page.withShare", edges, weightShare(page), weights(page).phrase());
    } else if (words.showsWeights()) {
      head = TEXTS.get("page.withoutShare", edges, weights(page).phrase());
    }
    String hubs = hubs(page);
    return hubs.isEmpty() ? head : TEXTS.get("page.withHubs", head, hubs);
  }

  /** Writes the table of the pages. */
  void write(ReportView view) {
    int pages = diagram.layout().pageCount();
    if (pages > 1) {
      explanations().forEach(view::paragraph);
    }
    List<List<String>> rows = new ArrayList<>();
    List<Color> swatches = new ArrayList<>();
    List<String> headings =
        new ArrayList<>(Report.columns("edges", "share", "typical", "weights", "hubs"));
    headings.add(0, PageWords.capitalised(words.page()));
    rows.add(row(headings));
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
    PageWeights weights = weights(page);
    return row(
        List.of(
            name,
            edges,
            hasWeightShares() ? weightShare(page) : "",
            weights.typical(),
            weights.range(),
            hubs(page)));
  }

  private List<String> row(List<String> cells) {
    if (!words.showsWeights()) {
      return List.of(cells.get(0), cells.get(1), cells.get(5));
    }
    return hasWeightShares()
        ? cells
        : List.of(cells.get(0), cells.get(1), cells.get(3), cells.get(4), cells.get(5));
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

  private PageWeights weights(int page) {
    return new PageWeights(diagram, edgesByPage[page]);
  }
}
