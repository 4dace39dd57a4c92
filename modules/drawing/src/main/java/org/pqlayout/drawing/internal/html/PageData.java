package org.pqlayout.drawing.internal.html;

import java.awt.Color;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.geometry.Spine;

/**
 * The layout and the geometry of both views, for the page's script. Nodes are listed by position.
 * On an even spine a height depends on the span alone, so one table of heights serves all edges.
 */
final class PageData {
  /** A browser draws this many arcs within seconds; more appear as the reader zooms in. */
  private static final int MOST_ARCS_IN_VIEW = 40_000;

  private final Diagram diagram;
  private final PictureOptions options;
  private final PqLayout layout;
  private final WeightedGraph graph;
  private final Json json;

  PageData(Diagram diagram, PictureOptions options, Json json) {
    this.diagram = diagram;
    this.options = options.withMaxArcs(Math.min(options.maxArcs(), MOST_ARCS_IN_VIEW));
    this.layout = diagram.layout();
    this.graph = layout.graph();
    this.json = json;
  }

  void write() throws IOException {
    ArcGeometry spine = geometry(View.SPINE);
    json.open(null);
    writeOptions();
    writeNodes(spine);
    writePages();
    writeEdges(spine);
    writeView("spine", spine);
    writeView("rows", geometry(View.ROWS));
    int[] inversion = layout.largestInversion();
    int[] witness = diagram.result().map(LayoutResult::witness).orElse(new int[0]);
    json.putArray("inversion", inversion.length, i -> inversion[i]);
    json.putArray("witness", witness.length, i -> witness[i]);
    json.close();
  }

  /** The page keeps labels at one size while it zooms, so it adds their room itself. */
  private ArcGeometry geometry(View view) {
    PictureOptions bare =
        options
            .withView(view)
            .withVertical(false)
            .withLabels(Labels.NONE)
            .withPages(PageSelection.all());
    return ArcGeometry.of(diagram, bare, Spine.published(graph.nodeCount(), Labels.NONE));
  }

  private void writeOptions() throws IOException {
    json.open("options");
    json.put("view", options.view().name().toLowerCase(Locale.ROOT));
    json.put("labels", options.labels().name().toLowerCase(Locale.ROOT));
    json.put("vertical", options.isVertical());
    json.put("arcHeight", options.arcHeight());
    json.put("maxArcs", options.maxArcs());
    json.close();
  }

  private void writeNodes(ArcGeometry geometry) throws IOException {
    json.open("nodes");
    json.put("spacing", graph.nodeCount() > 1 ? geometry.nodeAlong(1) : 1.0);
    json.putArray("label", graph.nodeCount(), position -> diagram.label(layout.nodeAt(position)));
    json.putArray(
        "color",
        graph.nodeCount(),
        position -> {
          Color color = diagram.nodeColor(layout.nodeAt(position));
          return color == null ? "" : PagePalette.hex(color);
        });
    json.close();
  }

  private void writePages() throws IOException {
    int pages = layout.pageCount();
    json.open("pages");
    json.putArray("edges", pages + 1, layout::edgesOnPage);
    json.putArray("on", pages + 1, options.pages()::contains);
    json.putArray("light", pages + 1, page -> PagePalette.hex(PagePalette.color(page, pages)));
    json.putArray("dark", pages + 1, page -> PagePalette.hex(PagePalette.color(page, pages, true)));
    json.close();
  }

  /**
   * An edge's weight is an index: its rank, or for a self-loop, which has none, a place after the
   * ranks.
   */
  private void writeEdges(ArcGeometry geometry) throws IOException {
    int edges = graph.edgeCount();
    int[] weight = new int[edges];
    int[] example = new int[graph.distinctWeights() + graph.loopCount()];
    int nextLoop = graph.distinctWeights();
    for (int edge = 0; edge < edges; edge++) {
      weight[edge] = graph.isLoop(edge) ? nextLoop++ : graph.rank(edge);
      example[weight[edge]] = edge;
    }
    json.open("weights");
    json.putArray("text", example.length, i -> diagram.weightText(example[i]));
    json.putArray(
        "percentWidth", example.length, i -> Math.round(100 * geometry.relativeWidth(example[i])));
    json.close();
    json.open("edges");
    json.putArray("left", edges, layout::left);
    json.putArray("span", edges, edge -> layout.right(edge) - layout.left(edge));
    json.putArray("page", edges, layout::page);
    json.putArray("weight", edges, edge -> weight[edge]);
    json.putArray(
        "direction",
        IntStream.range(0, edges).anyMatch(diagram::isDirected) ? edges : 0,
        this::direction);
    json.putArray(
        "percentLowered",
        graph.parallelEdgeCount() > 0 ? edges : 0,
        edge -> Math.round(100 * (1 - geometry.fan(edge))));
    json.close();
  }

  /** Returns 0 for no arrow, 1 for one along the spine, and 2 for one against it. */
  private int direction(int edge) {
    if (!diagram.isDirected(edge)) {
      return 0;
    }
    return layout.position(graph.source(edge)) == layout.left(edge) ? 1 : 2;
  }

  private void writeView(String name, ArcGeometry geometry) throws IOException {
    json.open(name);
    json.putArray("baseline", layout.pageCount() + 1, geometry::baseline);
    json.putArray("side", layout.pageCount() + 1, geometry::side);
    json.putArray(
        "heightOfSpan", graph.nodeCount(), span -> geometry.heightOfSpan(geometry.nodeAlong(span)));
    json.put("top", geometry.bounds().getMinY());
    json.put("bottom", geometry.bounds().getMaxY());
    json.put("thin", geometry.widthAt(0));
    json.put("thick", geometry.widthAt(1));
    json.putArray("opacity", layout.pageCount() + 1, geometry::arcOpacity);
    json.putArray("reach", layout.pageCount() + 1, geometry::reach);
    json.close();
  }
}
