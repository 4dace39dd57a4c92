package org.pqlayout.drawing.internal.html;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.drawing.shared.GroupRun;
import org.pqlayout.drawing.shared.Labels;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.Timeline;
import org.pqlayout.drawing.shared.geometry.ArcGeometry;
import org.pqlayout.drawing.shared.geometry.Spine;
import org.pqlayout.drawing.shared.report.PageFacts;

/**
 * The layout and the geometry of both views, for the page's script. Nodes are listed by position.
 * On an even spine a height depends on the span alone, so one table of heights serves all edges.
 */
final class PageData {
  /** A browser draws this many arcs within seconds; more appear as the reader zooms in. */
  private static final int MOST_ARCS_IN_VIEW = 40_000;

  /** Stands for no limit, in fewer digits. */
  private static final double MOST_LIFT = 99;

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
    PageColors colors = new PageColors(spine);
    json.open(null);
    writeTexts();
    writeOptions(Timeline.viewFor(diagram, options));
    Optional<Timeline> timeline = Timeline.of(diagram);
    if (timeline.isPresent()) {
      new PageTimeline(timeline.get(), layout).write(json);
    }
    writeNodes(spine);
    writePages();
    writeGroups();
    colors.write(json);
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
            .withLabels(PictureOptions.Labels.NONE)
            .withEdgeLabels(PictureOptions.EdgeLabels.NONE)
            .withWidth("")
            .withLegend(false)
            .withLeftOut(true)
            .withPages(PageSelection.all());
    return ArcGeometry.of(
        diagram, bare, Spine.published(graph.nodeCount(), PictureOptions.Labels.NONE));
  }

  private void writeTexts() throws IOException {
    ResourceBundle texts =
        ResourceBundle.getBundle(PageData.class.getPackageName() + ".Bundle", Locale.ROOT);
    json.open("texts");
    for (String key : new TreeSet<>(texts.keySet())) {
      json.put(key, texts.getString(key));
    }
    json.close();
  }

  private void writeOptions(View view) throws IOException {
    json.open("options");
    json.put("view", view.name().toLowerCase(Locale.ROOT));
    json.put("rule", layout.rule().name().toLowerCase(Locale.ROOT));
    json.put("showsWeights", PageWords.of(diagram).showsWeights());
    json.put("labels", options.labels().name().toLowerCase(Locale.ROOT));
    json.put("edgeLabels", options.edgeLabels().name().toLowerCase(Locale.ROOT));
    json.put("isHeaviestFirst", diagram.isHeaviestFirst());
    json.put("vertical", options.isVertical());
    json.put("arcHeight", options.arcHeight());
    json.put("maxArcs", options.maxArcs());
    json.put("mostArrows", Layers.MOST_ARROWS);
    json.put("mostNamedArcs", Layers.MOST_NAMED_ARCS);
    json.close();
  }

  private void writeNodes(ArcGeometry geometry) throws IOException {
    json.open("nodes");
    json.put("spacing", graph.nodeCount() > 1 ? geometry.nodeAlong(1) : 1.0);
    json.putArray("label", graph.nodeCount(), position -> diagram.label(layout.nodeAt(position)));
    json.putArray("cutLabel", graph.nodeCount(), this::cutLabel);
    boolean hasOwnIds =
        IntStream.range(0, graph.nodeCount())
            .anyMatch(node -> !graph.id(node).equals(diagram.label(node)));
    json.putArray(
        "id", hasOwnIds ? graph.nodeCount() : 0, position -> graph.id(layout.nodeAt(position)));
    json.close();
  }

  /** Returns what is drawn in place of a label, or nothing if that is drawn whole. */
  private String cutLabel(int position) {
    String label = diagram.label(layout.nodeAt(position));
    String cut = Labels.cut(label);
    return cut.equals(label) || options.labels() == PictureOptions.Labels.ALL ? "" : cut;
  }

  private void writePages() throws IOException {
    int layers = Layers.count(layout);
    boolean isWholePlan =
        Timeline.viewFor(diagram, options) == View.TIMELINE && options.pages().isAll();
    PageFacts facts = PageFacts.of(diagram);
    json.open("pages");
    json.put("count", layout.pageCount());
    json.putArray("name", layers, PageWords.of(diagram)::name);
    json.putArray("brief", layers, layer -> layer == 0 ? "" : facts.brief(layer));
    json.putArray("facts", layers, layer -> layer == 0 ? "" : facts.sentence(layer));
    json.putArray("edges", layers, layer -> Layers.size(layout, layer));
    json.putArray(
        "on",
        layers,
        layer ->
            Layers.isChosen(layout, layer, options) || layer > layout.pageCount() && isWholePlan);
    json.close();
  }

  private void writeGroups() throws IOException {
    List<GroupRun> runs = GroupRun.of(diagram);
    json.open("groups");
    json.putArray("name", runs.size(), run -> runs.get(run).name);
    json.putArray("first", runs.size(), run -> runs.get(run).first);
    json.putArray("last", runs.size(), run -> runs.get(run).last);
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
    json.putArray("page", edges, geometry::layer);
    json.putArray(
        "name",
        IntStream.range(0, edges).anyMatch(edge -> !diagram.edgeLabel(edge).isEmpty()) ? edges : 0,
        diagram::edgeLabel);
    json.putArray("weight", edges, edge -> weight[edge]);
    json.putArray(
        "direction",
        IntStream.range(0, edges).anyMatch(diagram::isDirected) ? edges : 0,
        this::direction);
    json.putArray(
        "lift", graph.parallelEdgeCount() > 0 ? edges : 0, edge -> Math.round(geometry.lift(edge)));
    boolean isNested = layout.rule() == PageRule.STACK;
    json.putArray(
        "mostLift",
        isNested && graph.parallelEdgeCount() > 0 ? edges : 0,
        edge -> geometry.lift(edge) > 0 ? Math.min(MOST_LIFT, geometry.mostLift(edge)) : 0);
    json.putArray("shareOfCap", isNested ? edges : 0, geometry::shareOfCap);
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
    json.putArray("side", Layers.count(layout), geometry::side);
    json.putArray(
        "heightOfSpan", graph.nodeCount(), span -> geometry.heightOfSpan(geometry.nodeAlong(span)));
    json.put("thin", geometry.widthAt(0));
    json.put("thick", geometry.widthAt(1));
    json.putArray("opacity", Layers.count(layout), geometry::arcOpacity);
    json.putArray("reach", Layers.count(layout), geometry::reach);
    json.close();
  }
}
